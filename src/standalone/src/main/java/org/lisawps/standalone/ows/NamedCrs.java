package org.lisawps.standalone.ows;

import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.lisawps.core.InputException;
import org.lisawps.formats.Crs;
import org.locationtech.jts.geom.Envelope;

/** A coordinate system as a request or a document names it, with the axis order that this spelling implies. */
public record NamedCrs(String name, Crs crs, boolean northFirst) {
    /** The WFS rule, as GeoServer has it: URNs and definition URLs follow the authority, the rest put x first. */
    public static NamedCrs wfs(String name, String parameter) {
        String lower = name.toLowerCase(Locale.ROOT);
        return of(name, parameter, lower.startsWith("urn:") || lower.contains("/def/crs/"));
    }

    public static NamedCrs urn(Crs crs) {
        return wfs("urn:ogc:def:crs:EPSG::" + crs.epsg(), "srsName");
    }

    public static NamedCrs of(String name, String parameter, boolean authorityOrder) {
        Crs crs = Crs.parse(name, parameter);
        if (crs.epsg() == null) {
            throw OwsException.invalid(
                    parameter, InputException.excerpt(name) + " has no EPSG code. Use one such as EPSG:3857.");
        }
        try {
            boolean swapped = authorityOrder
                    && name.toUpperCase(Locale.ROOT).contains("EPSG")
                    && crs.isOnEarth()
                    && CRS.getAxisOrder(CRS.decode("EPSG:" + crs.epsg(), false)) == CRS.AxisOrder.NORTH_EAST;
            return new NamedCrs(name, crs, swapped);
        } catch (FactoryException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads the two corners of a box, written in this axis order, into one with x east. */
    public Envelope box(List<String> numbers, String parameter) {
        try {
            double[] at = numbers.stream().mapToDouble(Double::parseDouble).toArray();
            if (at.length == 4 && at[0] <= at[2] && at[1] <= at[3] && Double.isFinite(at[2] - at[0] + at[3] - at[1])) {
                return northFirst ? new Envelope(at[1], at[3], at[0], at[2]) : new Envelope(at[0], at[2], at[1], at[3]);
            }
        } catch (NumberFormatException e) {
            throw notABox(numbers, parameter);
        }
        throw notABox(numbers, parameter);
    }

    private static OwsException notABox(List<String> numbers, String parameter) {
        return OwsException.invalid(
                parameter,
                InputException.excerpt(String.join(",", numbers))
                        + " is not a box. Give four numbers: the lower corner, then the upper.");
    }
}
