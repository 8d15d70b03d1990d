package org.lisawps.formats.store;

import org.lisawps.formats.Crs;
import org.locationtech.jts.geom.Envelope;

/** What a list of layers needs to know of a stored result, without its features. Its CRS has an EPSG code. */
public record ResultHeader(ResultInfo info, Crs crs, Envelope bounds) {}
