package org.lisawps.formats.geopackage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.Crs;
import org.lisawps.formats.Json;
import org.lisawps.formats.JsonStreams;
import org.lisawps.formats.store.ResultHeader;
import org.lisawps.formats.store.ResultInfo;
import org.lisawps.formats.store.StoredResult;
import org.lisawps.formats.store.TimeSteps;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteConfig;

/** Reads a result that this or an earlier release stored. Any other file is an {@link IOException} that says why. */
public final class StoredResultReader {
    private static final String OUR_TABLE = "'" + GeoPackage.TABLE + "'";

    private StoredResultReader() {}

    /** Reads what describes the result, and none of its features. */
    public static ResultHeader header(Path file) throws IOException {
        return read(file, StoredResultReader::readHeader);
    }

    public static StoredResult read(Path file) throws IOException {
        return read(file, db -> {
            ResultHeader header = readHeader(db);
            String geometryColumn;
            try (ResultSet row =
                    one(db, "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = " + OUR_TABLE)) {
                geometryColumn = row.getString(1);
            }
            return new StoredResult(
                    header, FeatureRows.readStored(db, geometryColumn).build(header.crs()), geometryColumn);
        });
    }

    private static <T> T read(Path file, Query<T> query) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection = GeoPackage.open(file, config);
                Statement db = connection.createStatement()) {
            return query.run(db);
        } catch (SQLException | InputException | DateTimeParseException e) {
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
        if (version > ResultInfo.FORMAT_VERSION) {
            throw new IOException("it has format version " + metadata.path("formatVersion")
                    + ", and this release reads up to " + ResultInfo.FORMAT_VERSION + ". Upgrade lisa-wps.");
        }
        List<String> styles = new ArrayList<>();
        metadata.path("styles").forEach(style -> styles.add(style.asText()));
        try (ResultSet row = one(
                db,
                "SELECT identifier, description, srs_id, min_x, max_x, min_y, max_y FROM gpkg_contents"
                        + " WHERE table_name = " + OUR_TABLE)) {
            return new ResultHeader(
                    new ResultInfo(
                            row.getString(1),
                            row.getString(2),
                            styles,
                            JsonStreams.pretty(metadata.path("report")),
                            time(metadata.path("time")),
                            metadata.get(ResultInfo.ORIGIN)),
                    Crs.served("EPSG:" + row.getInt(3), "crs"),
                    new Envelope(row.getDouble(4), row.getDouble(5), row.getDouble(6), row.getDouble(7)));
        }
    }

    private static @Nullable TimeSteps time(JsonNode time) {
        List<Instant> starts = new ArrayList<>();
        time.path("starts").forEach(start -> starts.add(Instant.parse(start.asText())));
        return starts.isEmpty() ? null : new TimeSteps(time.path("column").asText(), starts);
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
