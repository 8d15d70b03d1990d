package org.lisawps.formats.crs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What most runs need to know of a coordinate system. It can be known without a definition that GeoTools computes with. */
public sealed interface SystemFacts permits KnownSystem, PreparedSystem {
    /** Reads a code in any spelling, or WKT in any dialect. Anything else gives nothing. */
    static Optional<? extends SystemFacts> read(String text) {
        Optional<PreparedSystem> prepared = PreparedSystems.find(text);
        return prepared.isPresent() ? prepared : KnownSystem.read(text);
    }

    /** Its code with its authority, as in {@code EPSG:2056} or {@code ESRI:102003}, if it has one. */
    @Nullable
    String code();

    /** What its definition calls it. */
    String name();

    KnownSystem.Standing standing();

    Coordinates coordinates();

    /** The length of one coordinate unit in metres. It is null unless this is a map projection. */
    @Nullable
    Double metresPerUnit();

    /** The system as WKT. If it has no code, this is the text that it came as. */
    String wkt();

    /** The text for a .prj: the one that it came from, or else Esri's dialect as far as that can express it. */
    String esriWkt();

    /** The system with its definition. The first call may take a second, in which GeoTools opens its database. */
    KnownSystem defined();

    /** What x and y are. */
    enum Coordinates {
        /** Longitude and latitude in degrees. */
        DEGREES,
        /** Longitude and latitude in another unit, such as grads. */
        OTHER_ANGLES,
        /** Lengths in a map projection that can be computed. */
        PROJECTED,
        /** Anything that cannot be turned into a longitude and a latitude. */
        OTHER
    }
}
