/** From a statistic to a p-value: the permutation engine, the tail rules and the corrections. */
@NullMarked
package org.lisawps.core.inference;

import org.jspecify.annotations.NullMarked;
