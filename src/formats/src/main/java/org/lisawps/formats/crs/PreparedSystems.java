package org.lisawps.formats.crs;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.InflaterInputStream;
import org.geotools.api.referencing.cs.AxisDirection;
import org.jspecify.annotations.Nullable;

/**
 * What {@link KnownSystem} answers for the systems of the catalog, worked out beforehand, so that a run need not wait a
 * second for GeoTools' database.
 *
 * <p>The answers hold only for the GeoTools that they were made with. So the table is a resource of the standalone jar,
 * which brings that GeoTools. In any other host nothing is found here.
 *
 * <p>The table maps a code to the line of a {@link PreparedSystem}, and the {@link #key} of a .prj to a code. It also maps
 * the {@link #prjKey} of a code to the .prj that is written for it. Its
 * lines are sorted and cut into blocks, so that a search unpacks only one. A block is its last key, its length, and
 * then its deflated lines. {@code PreparedSystemsWriter} makes the file.
 */
final class PreparedSystems {
    static final String RESOURCE = "prepared-systems.bin";

    private static final Map<String, String> FOUND = new ConcurrentHashMap<>();

    private PreparedSystems() {}

    /** Finds a code in any spelling, or WKT that describes a system as the catalog does. */
    static Optional<PreparedSystem> find(String text) {
        String code = text.contains("[")
                ? value(key(text).orElse(null))
                : CrsNames.code(text).orElse(null);
        String line = value(code);
        return line == null ? Optional.empty() : Optional.of(new PreparedSystem(text, line));
    }

    /**
     * All that {@link Identification} goes by in WKT that claims no code and has no datum shift. Numbers are rounded to
     * about a centimetre on the ground, since programs write them with different numbers of digits.
     */
    static Optional<String> key(String wkt) {
        Description described;
        try {
            described = wkt.length() > KnownSystem.LONGEST_WKT
                    ? null
                    : Description.parse(wkt).orElse(null);
        } catch (RuntimeException e) {
            return Optional.empty();
        }
        if (described == null
                || described.code() != null
                || !described.globe().toWgs84().isEmpty()) {
            return Optional.empty();
        }
        Globe globe = described.globe();
        StringJoiner key = new StringJoiner(" ")
                .add(Names.key(described.name()))
                .add(Names.key(globe.name()))
                .add(Names.key(globe.datum()))
                .add(length(globe.semiMajor()))
                .add(length(globe.semiMinor()))
                .add(ratio(globe.meridian()))
                .add(ratio(globe.degreesPerUnit()));
        if (described.isGeographic()) {
            return Optional.of(key.toString());
        }
        Projection projection = described.projection();
        if (projection == null) {
            return Optional.empty();
        }
        key.add(projection.method().name()).add(ratio(described.metresPerUnit()));
        for (AxisDirection axis : projection.axes()) {
            key.add(axis.name());
        }
        for (Map.Entry<Parameter, Double> value : projection.values().entrySet()) {
            key.add(value.getKey().name())
                    .add(value.getKey().isLength() ? length(value.getValue()) : ratio(value.getValue()));
        }
        return Optional.of(key.toString());
    }

    private static String length(double metres) {
        return Long.toString(Math.round(metres * 100));
    }

    private static String ratio(double angleOrFactor) {
        return Long.toString(Math.round(angleOrFactor * 1e9));
    }

    static String prjKey(String code) {
        return ".prj " + code;
    }

    static @Nullable String value(@Nullable String key) {
        return key == null ? null : FOUND.computeIfAbsent(key, PreparedSystems::search);
    }

    private static @Nullable String search(String key) {
        try (InputStream table = PreparedSystems.class.getResourceAsStream(RESOURCE)) {
            return table == null ? null : search(table, key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value of a key in a table. An empty key ends the table. */
    static @Nullable String search(InputStream table, String key) throws IOException {
        DataInputStream blocks = new DataInputStream(new BufferedInputStream(table));
        for (String last = blocks.readUTF(); !last.isEmpty(); last = blocks.readUTF()) {
            byte[] block = new byte[blocks.readInt()];
            blocks.readFully(block);
            if (key.compareTo(last) <= 0) {
                try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(block))) {
                    String lines = new String(inflated.readAllBytes(), StandardCharsets.UTF_8);
                    int start = lines.indexOf("\n" + key + "\t");
                    return start < 0 ? null : lines.substring(start + key.length() + 2, lines.indexOf('\n', start + 1));
                }
            }
        }
        return null;
    }
}
