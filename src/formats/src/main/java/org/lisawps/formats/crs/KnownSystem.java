package org.lisawps.formats.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import si.uom.SI;

/**
 * All that is known of a coordinate system, once its name or its WKT has been read.
 *
 * @param code as in {@code EPSG:2056} or {@code ESRI:102003}
 * @param source the WKT that it was read from
 */
public record KnownSystem(
        CoordinateReferenceSystem definition,
        @Nullable String code,
        @Nullable String source,
        Standing standing) implements SystemFacts {
    static final int LONGEST_WKT = 20_000;
    private static final String WGS84 = "EPSG:4326";

    /** GeoTools is trusted with this code, since PROJ 9.8 is 745 m from the worked example in EPSG's Guidance Note 7-2. */
    private static final String BELGE_LAMBERT_72 = "EPSG:31300";

    /** Who can put the coordinates of a system in their place. */
    public enum Standing {
        /** The definition is what the host's GeoTools has for the code. */
        HOSTS,
        /** The definition is our own, so the host would not know the code, or would misplace it. */
        OURS,
        /** The projection cannot be computed, and the definition is a plane in its unit. */
        UNPLACED
    }

    /** Reads a code in any spelling, or WKT in any dialect. Anything else gives nothing. */
    public static Optional<KnownSystem> read(String text) {
        try {
            if (text.contains("[")) {
                return text.length() > LONGEST_WKT ? Optional.empty() : ofWkt(text);
            }
            Optional<String> code = CrsNames.code(text);
            if (code.isPresent()) {
                return ofCode(code.get());
            }
            // Other forms of name are refused, because GeoTools would read a definition from wherever they point.
            return text.matches("[A-Za-z]\\w{0,20}:\\w{1,20}")
                    ? Optional.of(of(CRS.decode(text, true)))
                    : Optional.empty();
        } catch (FactoryException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<KnownSystem> ofCode(String code) {
        if (code.equals(WGS84) || code.equals(BELGE_LAMBERT_72)) {
            return ofHost(code);
        }
        // Esri's codes are often called EPSG's.
        Optional<Catalog.Entry> listed = Catalog.find(code)
                .or(() -> Catalog.find(code.replace("EPSG", "ESRI"))
                        .filter(entry -> Integer.parseInt(code.substring(5)) > Short.MAX_VALUE));
        if (listed.isEmpty()) {
            return ofHost(code.replace("ESRI", "EPSG"));
        }
        Catalog.Entry entry = listed.get();
        // Esri has given up its own codes for the systems that EPSG has since taken in, such as the state planes.
        if (entry.code().startsWith("ESRI:") && !entry.current()) {
            entry = entry.description().flatMap(Identification::of).orElse(entry);
        }
        return Optional.of(listed(entry, null));
    }

    private static Optional<KnownSystem> ofHost(String code) {
        return Definitions.ofHost(code)
                .map(system -> system instanceof CompoundCRS compound
                        ? ofCompound(compound, code)
                        : new KnownSystem(system, code, null, Standing.HOSTS));
    }

    /** A system with heights is checked by its horizontal part, which GeoTools may also have left with north first. */
    private static KnownSystem ofCompound(CompoundCRS compound, String code) {
        List<CoordinateReferenceSystem> parts = new ArrayList<>(compound.getCoordinateReferenceSystems());
        KnownSystem flat = parts.get(0).getIdentifiers().stream()
                .findFirst()
                .flatMap(id -> ofCode("EPSG:" + id.getCode()))
                .orElse(null);
        if (flat == null
                || (flat.standing == Standing.HOSTS
                        && firstAxis(flat.definition).equals(firstAxis(compound)))) {
            return new KnownSystem(compound, code, null, Standing.HOSTS);
        }
        parts.set(0, flat.definition);
        return new KnownSystem(
                new DefaultCompoundCRS(compound.getName().getCode(), parts.toArray(CoordinateReferenceSystem[]::new)),
                code,
                null,
                flat.standing == Standing.UNPLACED ? Standing.UNPLACED : Standing.OURS);
    }

    private static KnownSystem listed(Catalog.Entry entry, @Nullable String source) {
        return Placement.of(entry)
                .map(placed -> new KnownSystem(
                        placed.definition(), entry.code(), source, placed.isHosts() ? Standing.HOSTS : Standing.OURS))
                .orElseGet(() -> new KnownSystem(
                        Definitions.plane(
                                entry.name(),
                                entry.description()
                                        .map(Description::metresPerUnit)
                                        .orElse(1.0)),
                        entry.code(),
                        source,
                        Standing.UNPLACED));
    }

    private static Optional<KnownSystem> ofWkt(String wkt) throws FactoryException {
        Description described = Description.parse(wkt).orElse(null);
        if (described == null) {
            CoordinateReferenceSystem other = CRS.parseWKT(wkt);
            return hostsCode(other)
                    .flatMap(KnownSystem::ofHost)
                    .or(() -> Optional.of(new KnownSystem(other, null, wkt, Standing.OURS)));
        }
        Optional<Catalog.Entry> entry = Identification.of(described);
        if (entry.isPresent()) {
            return Optional.of(listed(entry.get(), wkt));
        }
        Optional<? extends CoordinateReferenceSystem> own = described.isGeographic()
                ? Optional.of(Definitions.geographic(described.globe()))
                : Definitions.projected(described);
        return own.map(system -> new KnownSystem(system, null, wkt, Standing.OURS))
                .or(() -> Optional.of(new KnownSystem(
                        Definitions.plane(described.name(), described.metresPerUnit()), null, wkt, Standing.UNPLACED)));
    }

    /** The system of a layer that the host has read itself. */
    public static KnownSystem of(CoordinateReferenceSystem definition) {
        if (CRS.equalsIgnoreMetadata(definition, DefaultGeographicCRS.WGS84)) {
            return ofHost(WGS84).orElseThrow();
        }
        return hostsCode(definition)
                .flatMap(code -> ofCode(code).map(system -> system.withAxesOfHost(code)))
                .or(() -> read(definition.toString().replaceAll("\\s*\\R\\s*", ""))
                        .filter(system -> system.standing != Standing.UNPLACED))
                .orElseGet(() -> new KnownSystem(definition, null, null, Standing.OURS));
    }

    private static Optional<String> hostsCode(CoordinateReferenceSystem definition) {
        try {
            return Optional.ofNullable(CRS.lookupEpsgCode(definition, false)).map(number -> "EPSG:" + number);
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    /**
     * The system that an EPSG code means in a stored layer, or in a request to WMS or WFS. It keeps that code, and the
     * axes that GeoTools gives it, since layers were published so.
     */
    public static Optional<KnownSystem> served(String name) {
        return CrsNames.code(name)
                .filter(code -> code.startsWith("EPSG:"))
                .flatMap(code -> ofCode(code)
                        .map(system -> system.withAxesOfHost(code))
                        .map(system -> new KnownSystem(system.definition, code, null, system.standing)));
    }

    /** This system, or else the host's of that code if that has other axes or is the only one with a place. */
    private KnownSystem withAxesOfHost(String hostsCode) {
        if (standing == Standing.HOSTS) {
            return this;
        }
        return ofHost(hostsCode)
                .filter(host -> standing == Standing.UNPLACED
                        || (firstAxis(host.definition).equals(AxisDirection.WEST)
                                && !firstAxis(definition).equals(AxisDirection.WEST)))
                .orElse(this);
    }

    /** Whether the authority has the two axes in the other order than this definition has. */
    public boolean swapsAxes() {
        if (code == null) {
            return false;
        }
        Optional<Catalog.Entry> listed = standing == Standing.HOSTS ? Optional.empty() : Catalog.find(code);
        return listed.map(Catalog.Entry::swapsAxes)
                .orElseGet(() -> Definitions.inAuthorityOrder(code)
                        .filter(official -> !firstAxis(official).equals(firstAxis(definition)))
                        .isPresent());
    }

    private static AxisDirection firstAxis(CoordinateReferenceSystem system) {
        return system.getCoordinateSystem().getAxis(0).getDirection();
    }

    @Override
    public String name() {
        return definition.getName().getCode();
    }

    @Override
    public Coordinates coordinates() {
        if (horizontal() instanceof GeographicCRS) {
            double halfTurn =
                    unit().asType(Angle.class).getConverterTo(SI.RADIAN).convert(180.0);
            return Math.abs(halfTurn - Math.PI) < 1e-9 ? Coordinates.DEGREES : Coordinates.OTHER_ANGLES;
        }
        return horizontal() instanceof ProjectedCRS ? Coordinates.PROJECTED : Coordinates.OTHER;
    }

    @Override
    public @Nullable Double metresPerUnit() {
        return horizontal() instanceof ProjectedCRS || standing == Standing.UNPLACED
                ? unit().asType(Length.class).getConverterTo(SI.METRE).convert(1.0)
                : null;
    }

    /** This system without its vertical axis. */
    public CoordinateReferenceSystem horizontal() {
        SingleCRS horizontal = CRS.getHorizontalCRS(definition);
        return horizontal == null ? definition : horizontal;
    }

    private Unit<?> unit() {
        return horizontal().getCoordinateSystem().getAxis(0).getUnit();
    }

    /** Transforms a box to WGS 84. A box that has no place on earth gives the whole world. */
    public Envelope toLonLat(Envelope box) {
        Envelope world = new Envelope(-180, 180, -90, 90);
        if (coordinates() == Coordinates.OTHER) {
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

    @Override
    public KnownSystem defined() {
        return this;
    }

    @Override
    public String wkt() {
        if (code == null && source != null) {
            return source;
        }
        Optional<String> listed = standing == Standing.HOSTS ? Optional.empty() : listedEsriWkt();
        return listed.orElseGet(() -> definition.toString().replaceAll("\\s*\\R\\s*", ""));
    }

    @Override
    public String esriWkt() {
        if (source != null && EsriWkt.isEsri(source)) {
            return source;
        }
        SingleCRS horizontal = CRS.getHorizontalCRS(definition);
        if (horizontal != null && definition.getCoordinateSystem().getDimension() > 2) {
            return of(horizontal).esriWkt();
        }
        String wkt = wkt();
        return listedEsriWkt()
                .or(() -> Description.parse(wkt).flatMap(EsriWkt::of))
                .orElse(wkt);
    }

    private Optional<String> listedEsriWkt() {
        return Optional.ofNullable(code).flatMap(Catalog::find).flatMap(entry -> {
            Placement placed = Placement.of(entry).orElse(null);
            if (placed != null && !placed.isHosts() && placed.description().isEmpty()) {
                // The catalog's text does not place this system, since Esri's dialect cannot name its axes.
                return Optional.empty();
            }
            // Where PROJ knows no Esri name for a projection it writes EPSG's, and GDAL 3.6 misreads variant A.
            boolean rewrite =
                    entry.wkt().contains("\"False easting\"") || entry.wkt().contains("Stereographic_Variant_A");
            return Optional.ofNullable(placed)
                    .flatMap(Placement::description)
                    .or(entry::description)
                    .filter(description -> rewrite)
                    .flatMap(EsriWkt::of)
                    .or(() -> Optional.of(entry.wkt()).filter(wkt -> !wkt.isEmpty()));
        });
    }
}
