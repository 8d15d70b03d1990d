/** Local statistics, and the analysis that takes one from geometries and values to classes. */
@NullMarked
package org.lisawps.core.local;

import org.jspecify.annotations.NullMarked;
