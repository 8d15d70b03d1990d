/** Shapefiles. The libraries that read them on Maven Central each bring a database along, so this is our own. */
@NullMarked
package org.lisawps.formats.shapefile;

import org.jspecify.annotations.NullMarked;
