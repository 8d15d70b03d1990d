package org.lisawps.formats;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.crs.KnownSystem;
import org.lisawps.formats.crs.SystemFacts;
import org.locationtech.jts.geom.Envelope;

/**
 * The coordinate reference system of a layer. Its x is east and its y is north, whatever order its authority gives the
 * axes. The few systems with an axis to the west, such as EPSG:5513, have their axes as GDAL has them.
 */
public final class Crs implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int WGS84 = 4326;
    private static final String EPSG = "EPSG:";
    private static final Set<Integer> WEB_MERCATOR = Set.of(3857, 3785, 900913, 102100, 102113);

    private final transient SystemFacts system;

    private Crs(SystemFacts system) {
        this.system = system;
    }

    /** WGS 84 longitude and latitude. */
    public static Crs lonLat() {
        return parse(EPSG + WGS84, "crs");
    }

    /**
     * Reads a code of EPSG or Esri in any of its spellings, CRS84, or WKT in any version and dialect.
     *
     * @param input the input that an error names
     */
    public static Crs parse(String text, String input) {
        String name = StringUtils.stripStart(text, "\uFEFF").strip();
        return new Crs(SystemFacts.read(name)
                .orElseThrow(() -> new InputException(
                        input,
                        InputException.excerpt(name) + " is not a known coordinate reference system. Name it by its"
                                + " EPSG code, such as EPSG:4326, or give its WKT.")));
    }

    /**
     * Reads the name of a system in a stored layer, or in a request to WMS or WFS. An EPSG code stays what it is, and
     * has the axes that GeoTools gives it.
     */
    public static Crs served(String name, String input) {
        return KnownSystem.served(name.strip()).map(Crs::new).orElseGet(() -> parse(name, input));
    }

    /**
     * Reads the system that a file names. An unknown one gives null and a warning, not an error, so that the user can
     * still supply it in the crs input.
     */
    public static @Nullable Crs named(String text, ReadGuard guard) {
        try {
            Crs crs = parse(text, "crs");
            crs.doubt().ifPresent(doubt -> guard.warn(FormatWarning.UNKNOWN_CRS, doubt));
            return crs;
        } catch (InputException e) {
            guard.warn(
                    FormatWarning.UNKNOWN_CRS,
                    "The data names " + InputException.excerpt(text)
                            + ", which is not a known coordinate reference system,"
                            + " and was not used. Give an EPSG code in the crs input.");
            return null;
        }
    }

    /**
     * Picks the text to read, where a file has both WKT and a code such as {@code ESRI:102003}. It is the code if that
     * is EPSG's or Esri's, unless it is unknown and the WKT may tell more.
     */
    public static String codeOrWkt(String code, String wkt) {
        boolean official = code.matches("(?i)(EPSG|ESRI):.*");
        return official && (!wkt.contains("[") || SystemFacts.read(code).isPresent()) ? code : wkt;
    }

    /** Wraps the system of data whose coordinates are already east first, and looks up its code. */
    public static Crs of(CoordinateReferenceSystem definition) {
        return new Crs(KnownSystem.of(definition));
    }

    /** What a user must be told if this is a projection that we cannot compute. */
    public Optional<String> doubt() {
        return isUnplaced()
                ? Optional.of("The projection of " + InputException.excerpt(title()) + " cannot be computed here, so"
                        + " the layer has no place on earth. It is analysed as a plane and keeps its coordinate system."
                        + " To publish it, or to combine it with a layer in another system, reproject it first.")
                : Optional.empty();
    }

    /**
     * Whether GML that names this system with this spelling has y first. URNs and definition URLs follow the axis order
     * of the authority, and all other spellings put x first.
     */
    public boolean isNorthFirstIn(String spelling) {
        String lower = spelling.toLowerCase(Locale.ROOT);
        return (lower.contains("epsg") || lower.contains("esri"))
                && !lower.contains("crs84")
                && (lower.startsWith("urn:") || lower.contains("/def/crs/"))
                && system.defined().swapsAxes();
    }

    /** The system as GeoTools computes with it. */
    public CoordinateReferenceSystem definition() {
        return system.defined().definition();
    }

    /** Its code with its authority, as in {@code EPSG:2056} or {@code ESRI:102003}, if it has one. */
    public @Nullable String code() {
        return system.code();
    }

    /** Its EPSG code, if it has one. */
    public @Nullable Integer epsg() {
        String code = code();
        return code != null && code.startsWith(EPSG) ? Integer.valueOf(code.substring(EPSG.length())) : null;
    }

    /** Its code as a URN, if it has one. */
    public @Nullable String urn() {
        String code = code();
        return code == null ? null : "urn:ogc:def:crs:" + code.replace(":", "::");
    }

    /** Its code, or its WKT if it has none. {@link #parse} reads either. */
    public String name() {
        return Objects.requireNonNullElseGet(code(), this::wkt);
    }

    /** Its code, or else what its WKT calls it. */
    public String title() {
        return Objects.requireNonNullElse(code(), definitionName());
    }

    /** What its definition calls it, as in {@code WGS 84}. */
    public String definitionName() {
        return system.name();
    }

    /** The system as WKT. If it has no code, this is the text that it came as. */
    public String wkt() {
        return system.wkt();
    }

    /** The text for a .prj, in Esri's dialect. An arbitrary plane has none. */
    public Optional<String> prj() {
        return isOnEarth() || isUnplaced() ? Optional.of(system.esriWkt()) : Optional.empty();
    }

    /** Whether the host's WMS and WFS know this system by its EPSG code, and put it in the right place. */
    public boolean canBeServed() {
        return epsg() != null && system.standing() == KnownSystem.Standing.HOSTS;
    }

    private boolean isUnplaced() {
        return system.standing() == KnownSystem.Standing.UNPLACED;
    }

    public boolean isWgs84() {
        return Objects.equals(epsg(), WGS84);
    }

    public boolean isGeographic() {
        return isInDegrees() || system.coordinates() == SystemFacts.Coordinates.OTHER_ANGLES;
    }

    /** Whether this is geographic with angles in degrees, as against the grads of a few old systems. */
    public boolean isInDegrees() {
        return system.coordinates() == SystemFacts.Coordinates.DEGREES;
    }

    public boolean isWebMercator() {
        Integer epsg = epsg();
        return epsg != null && WEB_MERCATOR.contains(epsg);
    }

    /** The length of one coordinate unit in metres. It is null unless this is a map projection. */
    public @Nullable Double metresPerUnit() {
        return system.metresPerUnit();
    }

    /** Whether places in this system have a longitude and a latitude, as against an arbitrary plane. */
    public boolean isOnEarth() {
        return system.coordinates() != SystemFacts.Coordinates.OTHER;
    }

    /** Transforms a box from this system to WGS 84. A box that has no place on earth gives the whole world. */
    public Envelope toLonLat(Envelope box) {
        return system.defined().toLonLat(box);
    }

    /** This system without its vertical axis. */
    public CoordinateReferenceSystem horizontal() {
        return system.defined().horizontal();
    }

    /** Only the name is sent to another machine. */
    private Object writeReplace() {
        return new Sent(name());
    }

    private record Sent(String name) implements Serializable {
        private Object readResolve() {
            return parse(name, "crs");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crs crs && name().equals(crs.name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
