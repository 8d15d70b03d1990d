/** GeoJSON, read and written as a stream. */
@NullMarked
package org.lisawps.formats.geojson;

import org.jspecify.annotations.NullMarked;
