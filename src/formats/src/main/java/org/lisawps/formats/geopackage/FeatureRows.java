package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TableBuilder;
import org.lisawps.formats.TypedValues;
import org.lisawps.formats.geometry.FlatWkb;
import org.lisawps.formats.geometry.WkbReader;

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

    private final ReadGuard guard;
    private final boolean stored;
    private final TableBuilder features;
    private final List<Attribute> attributes = new ArrayList<>();
    private final FlatShape flat = new FlatShape();
    private @Nullable TableColumn key;

    private FeatureRows(List<TableColumn> columns, String geometryColumn, boolean stored, ReadGuard guard) {
        this.guard = guard;
        this.stored = stored;
        features = new TableBuilder(guard);
        for (TableColumn column : columns) {
            if (column.isFormula()) {
                throw guard.error("the column " + InputException.excerpt(column.name())
                        + " is a formula, which is not run. Export the layer to a new file.");
            } else if (column.isKey()) {
                key = column;
            }
            if (!column.name().equalsIgnoreCase(geometryColumn)
                    && !(column.isKey() && ROW_NUMBER.matcher(column.name()).matches())) {
                ColumnType type = type(column.type());
                attributes.add(new Attribute(column, features.declare(column.name(), type), type));
            }
        }
    }

    /**
     * Reads a whole table from a file that nothing changes meanwhile. The id of a feature is its primary key. A key with a name of its
     * own, such as GEOID, is a column too.
     */
    static TableBuilder read(Path file, Statement db, String table, String geometryColumn, ReadGuard guard)
            throws IOException, SQLException {
        List<TableColumn> columns = TableColumn.of(db, table);
        FeatureRows rows = new FeatureRows(columns, geometryColumn, false, guard);
        Optional<RowCursor> direct = PageCursor.open(file, db, table, columns, geometryColumn, guard);
        return rows.readAll(direct.isPresent() ? direct.get() : new SqlCursor(db, table, columns, geometryColumn));
    }

    /** Does the same for a published layer, by SQL alone. Its infinite numbers are served as text. */
    static TableBuilder readStored(Statement db, String geometryColumn) throws IOException, SQLException {
        List<TableColumn> columns = TableColumn.of(db, GeoPackage.TABLE);
        return new FeatureRows(columns, geometryColumn, true, ReadGuard.local())
                .readAll(new SqlCursor(db, GeoPackage.TABLE, columns, geometryColumn));
    }

    private TableBuilder readAll(RowCursor cursor) throws IOException, SQLException {
        try (cursor) {
            while (cursor.next()) {
                readValues(cursor);
                addFeature(cursor);
            }
        } catch (MalformedFeatureException e) {
            throw guard.malformed("", e);
        }
        return features;
    }

    private void readValues(RowCursor row) throws SQLException {
        for (int i = 0; i < attributes.size(); i++) {
            Attribute attribute = attributes.get(i);
            Object value = value(row.value(attribute.column), attribute.type);
            Object finite = TypedValues.finite(value, attribute.name, guard);
            features.put(attribute.name, stored && finite == null && value != null ? value.toString() : finite);
        }
    }

    private void addFeature(RowCursor row) throws SQLException {
        Object id = key == null ? null : value(row.value(key), ColumnType.INTEGER);
        ByteBuffer blob = row.geometry();
        if (blob == null) {
            features.add(id, null);
        } else if (FlatWkb.read(GeometryBlob.skipHeader(blob), flat, guard)) {
            features.addFlat(id, flat);
        } else {
            features.add(id, WkbReader.read(blob, guard));
        }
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

    /** A column of the file with the name and the type that it has in the layer. */
    private record Attribute(TableColumn column, String name, ColumnType type) {}
}
