/** Registers the processes with GeoServer, for WPS and for rendering transformations. */
@NullMarked
package org.lisawps.geoserver;

import org.jspecify.annotations.NullMarked;
