/** A layer in memory, and the ways into and out of it. */
@NullMarked
package org.lisawps.formats;

import org.jspecify.annotations.NullMarked;
