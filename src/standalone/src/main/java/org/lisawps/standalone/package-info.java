/** The command line, and the server that it starts. */
@NullMarked
package org.lisawps.standalone;

import org.jspecify.annotations.NullMarked;
