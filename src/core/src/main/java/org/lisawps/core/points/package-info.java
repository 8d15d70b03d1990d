/** From points to counts in areas. */
@NullMarked
package org.lisawps.core.points;

import org.jspecify.annotations.NullMarked;
