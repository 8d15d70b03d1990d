/** Columns of numbers made ready for analysis: usable rows, z-scores, rates and principal components. */
@NullMarked
package org.lisawps.core.data;

import org.jspecify.annotations.NullMarked;
