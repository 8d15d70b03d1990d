/** WPS 1.0.0, driven by the descriptions of a GeoTools process factory. */
@NullMarked
package org.lisawps.standalone.wps;

import org.jspecify.annotations.NullMarked;
