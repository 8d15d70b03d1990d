/** Spatial indexes on plain arrays. */
@NullMarked
package org.lisawps.core.index;

import org.jspecify.annotations.NullMarked;
