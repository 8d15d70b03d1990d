/** What the OGC services share: requests, responses, errors, XML and filters. */
@NullMarked
package org.lisawps.standalone.ows;

import org.jspecify.annotations.NullMarked;
