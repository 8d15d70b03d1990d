/** Spatial weights as GAL and GWT text. */
@NullMarked
package org.lisawps.formats.weights;

import org.jspecify.annotations.NullMarked;
