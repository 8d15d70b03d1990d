/** Tables as GeoTools feature collections, and back. */
@NullMarked
package org.lisawps.formats.geotools;

import org.jspecify.annotations.NullMarked;
