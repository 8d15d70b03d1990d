package org.lisawps.formats.geopackage;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TableBuilder;
import org.lisawps.formats.TypedValues;
import org.lisawps.formats.geometry.FlatWkb;
import org.lisawps.formats.geometry.WkbReader;
import org.lisawps.formats.store.Sql;

/** Reads the rows of a GeoPackage's feature table. SQLite lets any column hold any type, so each value keeps its own. */
final class FeatureRows {
    /** The names that GDAL, QGIS and we give a key that only numbers the rows. */
    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)(ogc_)?fid(_\\d+)?");

    private static final int LONGEST_TIME = 64;
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .optionalStart()
            .appendOffset("+HH:MM", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private FeatureRows() {}

    /**
     * Reads the whole table. The id of a feature is its primary key. A key with a name of its own, such as GEOID, is a column too.
     *
     * @param stored whether this is a published layer, whose infinite numbers are served as text
     */
    static FeatureTable read(
            Statement db, String table, String geometryColumn, @Nullable Crs crs, boolean stored, ReadGuard guard)
            throws SQLException {
        TableBuilder features = new TableBuilder(guard);
        List<String> names = new ArrayList<>();
        List<ColumnType> types = new ArrayList<>();
        FlatShape flat = new FlatShape();
        String key = "NULL";
        StringJoiner select =
                new StringJoiner(", ").add(geometryColumn.isEmpty() ? "NULL" : Sql.quoted(geometryColumn));
        try (ResultSet column = db.executeQuery("PRAGMA table_xinfo(" + Sql.quoted(table) + ")")) {
            while (column.next()) {
                String name = column.getString("name");
                String type = String.valueOf(column.getString("type")).toUpperCase(Locale.ROOT);
                if (column.getInt("hidden") == 2) {
                    throw guard.error("the column " + InputException.excerpt(name)
                            + " is a formula, which is not run. Export the layer to a new file.");
                }
                boolean isKey = column.getInt("pk") == 1 && type.equals("INTEGER");
                if (isKey) {
                    key = Sql.quoted(name);
                }
                if (!name.equalsIgnoreCase(geometryColumn)
                        && !(isKey && ROW_NUMBER.matcher(name).matches())) {
                    types.add(type(type));
                    names.add(features.declare(name, type(type)));
                    select.add(Sql.quoted(name));
                }
            }
        }
        try (ResultSet row =
                db.executeQuery("SELECT " + key + ", " + select + " FROM " + Sql.quoted(table) + " NOT INDEXED")) {
            while (row.next()) {
                for (int i = 0; i < names.size(); i++) {
                    Object value = value(row.getObject(i + 3), types.get(i));
                    Object finite = TypedValues.finite(value, names.get(i), guard);
                    features.put(names.get(i), stored && finite == null && value != null ? value.toString() : finite);
                }
                byte[] blob = row.getBytes(2);
                Object id = value(row.getObject(1), ColumnType.INTEGER);
                ByteBuffer wkb = blob == null ? null : GeometryBlob.skipHeader(ByteBuffer.wrap(blob));
                if (wkb != null && FlatWkb.read(wkb, flat, guard)) {
                    features.addFlat(id, flat);
                } else {
                    features.add(id, wkb == null ? null : WkbReader.read(wkb, guard));
                }
            }
        } catch (MalformedFeatureException e) {
            throw guard.malformed("", e);
        }
        return features.build(crs);
    }

    private static ColumnType type(String declared) {
        return switch (declared) {
            case "BOOLEAN" -> ColumnType.BOOLEAN;
            case "TINYINT", "SMALLINT", "MEDIUMINT", "INT", "INTEGER" -> ColumnType.INTEGER;
            case "FLOAT", "DOUBLE", "REAL" -> ColumnType.REAL;
            case "DATE" -> ColumnType.DATE;
            case "DATETIME" -> ColumnType.DATETIME;
            default -> declared.startsWith("BLOB") ? ColumnType.BINARY : ColumnType.TEXT;
        };
    }

    private static @Nullable Object value(@Nullable Object stored, ColumnType type) {
        if (stored instanceof Integer || stored instanceof Long) {
            long whole = ((Number) stored).longValue();
            return type == ColumnType.BOOLEAN && (whole == 0 || whole == 1) ? (Object) (whole == 1) : (Object) whole;
        }
        return stored instanceof String text && (type == ColumnType.DATE || type == ColumnType.DATETIME)
                ? time(text, type)
                : stored;
    }

    /** Reads a date or a time as ISO 8601 or SQLite writes it. Any other text stays text, and empty text is null. */
    private static @Nullable Object time(String text, ColumnType type) {
        if (text.length() > LONGEST_TIME) {
            return text;
        }
        String iso = text.strip().replace(' ', 'T').replace('/', '-').replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            if (iso.indexOf('T') < 0) {
                return iso.isEmpty()
                        ? null
                        : type == ColumnType.DATE
                                ? LocalDate.parse(iso)
                                : LocalDate.parse(iso).atStartOfDay();
            }
            TemporalAccessor time = TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
            return time instanceof OffsetDateTime zoned && zoned.getOffset().equals(ZoneOffset.UTC)
                    ? zoned.toInstant()
                    : time;
        } catch (DateTimeParseException e) {
            return text;
        }
    }
}
