/** Results as layers of GeoServer's catalog. */
@NullMarked
package org.lisawps.geoserver.catalog;

import org.jspecify.annotations.NullMarked;
