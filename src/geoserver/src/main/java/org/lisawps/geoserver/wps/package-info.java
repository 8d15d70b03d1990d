/** What makes GeoServer's WPS treat our requests as the standalone server does. Loaded only with the WPS extension. */
@NullMarked
package org.lisawps.geoserver.wps;

import org.jspecify.annotations.NullMarked;
