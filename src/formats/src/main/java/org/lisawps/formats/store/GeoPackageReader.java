package org.lisawps.formats.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;

/** Reads a result that this or an earlier release stored. Any other file is an {@link IOException} that says why. */
public final class GeoPackageReader {
    private static final String OUR_TABLE = "'" + GeoPackage.TABLE + "'";

    private GeoPackageReader() {}

    public static ResultHeader header(Path file) throws IOException {
        return read(file, GeoPackageReader::readHeader);
    }

    public static StoredResult read(Path file) throws IOException {
        return read(file, db -> {
            ResultHeader header = readHeader(db);
            String geometryColumn;
            try (ResultSet row =
                    one(db, "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = " + OUR_TABLE)) {
                geometryColumn = row.getString(1);
            }
            return new StoredResult(header, readFeatures(db, geometryColumn, header.crs()), geometryColumn);
        });
    }

    private static <T> T read(Path file, Query<T> query) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection = GeoPackage.open(file, config);
                Statement db = connection.createStatement()) {
            return query.run(db);
        } catch (SQLException | DateTimeParseException | InputException e) {
            throw new IOException("it is damaged, or is not a lisa-wps result.", e);
        }
    }

    private static ResultHeader readHeader(Statement db) throws IOException, SQLException {
        JsonNode metadata;
        try (ResultSet row = one(
                db, "SELECT metadata FROM gpkg_metadata WHERE md_standard_uri = '" + GeoPackage.METADATA_URI + "'")) {
            metadata = Json.MAPPER.readTree(row.getString(1));
        }
        int version = metadata.path("formatVersion").asInt(Integer.MAX_VALUE);
        if (version > GeoPackage.FORMAT_VERSION) {
            throw new IOException("it has format version " + metadata.path("formatVersion")
                    + ", and this release reads up to " + GeoPackage.FORMAT_VERSION + ". Upgrade lisa-wps.");
        }
        List<String> styles = new ArrayList<>();
        metadata.path("styles").forEach(style -> styles.add(style.asText()));
        try (ResultSet row = one(
                db,
                "SELECT identifier, description, srs_id, min_x, max_x, min_y, max_y FROM gpkg_contents"
                        + " WHERE table_name = " + OUR_TABLE)) {
            return new ResultHeader(
                    new ResultInfo(row.getString(1), row.getString(2), styles, Json.pretty(metadata.path("report"))),
                    Crs.parse("EPSG:" + row.getInt(3), "crs"),
                    new Envelope(row.getDouble(4), row.getDouble(5), row.getDouble(6), row.getDouble(7)));
        }
    }

    private static FeatureTable readFeatures(Statement db, String geometryColumn, Crs crs)
            throws IOException, SQLException {
        List<Column> columns = new ArrayList<>();
        List<List<@Nullable Object>> values = new ArrayList<>();
        StringJoiner select = new StringJoiner(", ").add("rowid").add(GeoPackage.quoted(geometryColumn));
        try (ResultSet row =
                db.executeQuery("SELECT name, type FROM pragma_table_info(" + OUR_TABLE + ") WHERE NOT pk")) {
            while (row.next()) {
                if (!row.getString(1).equals(geometryColumn)) {
                    values.add(new ArrayList<>());
                    columns.add(new Column(row.getString(1), type(row.getString(2)), values.get(values.size() - 1)));
                    select.add(GeoPackage.quoted(row.getString(1)));
                }
            }
        }
        List<@Nullable Object> ids = new ArrayList<>();
        List<@Nullable Geometry> geometries = new ArrayList<>();
        try (ResultSet row = db.executeQuery("SELECT " + select + " FROM " + GeoPackage.TABLE + " ORDER BY rowid")) {
            while (row.next()) {
                ids.add(row.getLong(1));
                byte[] blob = row.getBytes(2);
                geometries.add(blob == null ? null : GeometryBlob.decode(blob));
                for (int i = 0; i < columns.size(); i++) {
                    values.get(i).add(value(row, i + 3, columns.get(i).type()));
                }
            }
        }
        return new FeatureTable(ids, geometries, columns, crs, List.of());
    }

    /** Takes all of GeoPackage's types, since a GIS may have added a column. */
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

    private static @Nullable Object value(ResultSet row, int index, ColumnType type) throws SQLException {
        if (row.getObject(index) == null) {
            return null;
        }
        return switch (type) {
            case BOOLEAN -> row.getBoolean(index);
            case INTEGER -> row.getLong(index);
            case REAL -> row.getDouble(index);
            case DATE -> LocalDate.parse(row.getString(index));
            case DATETIME -> Instant.parse(row.getString(index));
            case BINARY -> row.getBytes(index);
            case TEXT -> row.getString(index);
        };
    }

    private static ResultSet one(Statement db, String sql) throws SQLException {
        ResultSet row = db.executeQuery(sql);
        if (!row.next()) {
            throw new SQLException("a required row is missing");
        }
        return row;
    }

    private interface Query<T> {
        T run(Statement db) throws IOException, SQLException;
    }
}
