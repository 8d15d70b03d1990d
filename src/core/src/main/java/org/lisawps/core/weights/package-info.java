/** Who neighbours whom. */
@NullMarked
package org.lisawps.core.weights;

import org.jspecify.annotations.NullMarked;
