/** Side-by-side timings. */
@NullMarked
package org.lisawps.benchmark;

import org.jspecify.annotations.NullMarked;
