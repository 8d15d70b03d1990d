/** What the server does for the page at its root. The page itself is in the resources of this package. */
@NullMarked
package org.lisawps.standalone.page;

import org.jspecify.annotations.NullMarked;
