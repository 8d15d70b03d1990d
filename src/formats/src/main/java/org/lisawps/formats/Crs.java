package org.lisawps.formats;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.locationtech.jts.geom.Envelope;
import si.uom.SI;

/**
 * A coordinate reference system whose x is east and whose y is north, whatever order its authority gives the axes.
 *
 * @param epsg its EPSG code, if it has one
 */
public record Crs(
        CoordinateReferenceSystem definition, @Nullable Integer epsg) {
    private static final int WGS84 = 4326;
    private static final Set<Integer> WEB_MERCATOR = Set.of(3857, 3785, 900913, 102100, 102113);
    private static final Pattern EPSG_NAME =
            Pattern.compile("(?:.*EPSG(?:.*[:/#])?\\s*)?(\\d{1,9})", Pattern.CASE_INSENSITIVE);
    private static final Pattern CRS84_NAME = Pattern.compile("(.*[:/])?(CRS:?84H?|WGS ?84)");

    /** WGS 84 longitude and latitude. */
    public static Crs lonLat() {
        return parse("EPSG:" + WGS84, "crs");
    }

    /**
     * Reads an EPSG code in any of its spellings, CRS84, or WKT.
     *
     * @param input the input that an error names
     */
    public static Crs parse(String text, String input) {
        String name = text.strip();
        try {
            if (name.contains("[")) {
                return of(CRS.parseWKT(name));
            }
            if (CRS84_NAME.matcher(name.toUpperCase(Locale.ROOT)).matches()) {
                return lonLat();
            }
            Matcher code = EPSG_NAME.matcher(name);
            if (code.matches()) {
                return new Crs(CRS.decode("EPSG:" + code.group(1), true), Integer.valueOf(code.group(1)));
            }
            return of(CRS.decode(name, true));
        } catch (FactoryException e) {
            throw new InputException(
                    input,
                    InputException.excerpt(name) + " is not a known coordinate reference system. Name it by its EPSG"
                            + " code, such as EPSG:4326, or give its WKT.");
        }
    }

    /** The system of data whose coordinates are already east first. */
    public static Crs of(CoordinateReferenceSystem definition) {
        try {
            if (CRS.equalsIgnoreMetadata(definition, DefaultGeographicCRS.WGS84)) {
                return lonLat();
            }
            Integer code = CRS.lookupEpsgCode(definition, false);
            return code == null ? new Crs(definition, null) : new Crs(CRS.decode("EPSG:" + code, true), code);
        } catch (FactoryException e) {
            return new Crs(definition, null);
        }
    }

    /** {@code EPSG:n}, or else the WKT: either way text that {@link #parse} reads. */
    public String name() {
        return epsg == null ? wkt() : "EPSG:" + epsg;
    }

    public String wkt() {
        return definition.toString().replaceAll("\\s*\\R\\s*", "");
    }

    public boolean isWgs84() {
        return Objects.equals(epsg, WGS84);
    }

    public boolean isGeographic() {
        return horizontal() instanceof GeographicCRS;
    }

    /** Whether this is geographic with angles in degrees, as against the grads of a few old systems. */
    public boolean isInDegrees() {
        return isGeographic()
                && Math.abs(unit().asType(Angle.class).getConverterTo(SI.RADIAN).convert(180.0) - Math.PI) < 1e-9;
    }

    public boolean isWebMercator() {
        return epsg != null && WEB_MERCATOR.contains(epsg);
    }

    /** The length of one coordinate unit; null unless this is a map projection. */
    public @Nullable Double metresPerUnit() {
        return horizontal() instanceof ProjectedCRS
                ? unit().asType(Length.class).getConverterTo(SI.METRE).convert(1.0)
                : null;
    }

    /** Whether places in this system have a longitude and a latitude, as against an arbitrary plane. */
    public boolean isOnEarth() {
        return isGeographic() || horizontal() instanceof ProjectedCRS;
    }

    /** A box in this system as one in WGS 84; the whole world where it has no place on earth. */
    public Envelope toLonLat(Envelope box) {
        Envelope world = new Envelope(-180, 180, -90, 90);
        if (!isOnEarth()) {
            return world;
        }
        try {
            Envelope moved = new ReferencedEnvelope(box, horizontal()).transform(DefaultGeographicCRS.WGS84, true, 20);
            Envelope clipped = world.intersection(moved);
            return clipped.isNull() || !Double.isFinite(clipped.getArea()) ? world : clipped;
        } catch (TransformException | FactoryException e) {
            return world;
        }
    }

    /** This system without its vertical axis. */
    public CoordinateReferenceSystem horizontal() {
        SingleCRS horizontal = CRS.getHorizontalCRS(definition);
        return horizontal == null ? definition : horizontal;
    }

    private Unit<?> unit() {
        return horizontal().getCoordinateSystem().getAxis(0).getUnit();
    }
}
