/** The published results of a data directory. */
@NullMarked
package org.lisawps.standalone.layers;

import org.jspecify.annotations.NullMarked;
