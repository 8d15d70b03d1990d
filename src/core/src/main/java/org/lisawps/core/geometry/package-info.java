/**
 * What the rest of the library needs of shapes and JTS lacks. {@link org.lisawps.core.geometry.Antimeridian} mends
 * lon/lat shapes that cross the edge of the map. {@link org.lisawps.core.geometry.ShapeStore} holds the geometries of a layer as plain
 * arrays, and {@link org.lisawps.core.geometry.FlatShape} shows one of them without making objects.
 */
@NullMarked
package org.lisawps.core.geometry;

import org.jspecify.annotations.NullMarked;
