/** How often the tests find what is not there, and miss what is. */
@NullMarked
package org.lisawps.benchmark.calibration;

import org.jspecify.annotations.NullMarked;
