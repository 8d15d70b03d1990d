/** Statistics of a whole map: Moran's I, Geary's c, Getis and Ord's G, and the correlogram. */
@NullMarked
package org.lisawps.core.global;

import org.jspecify.annotations.NullMarked;
