package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnNames;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Presentation;
import org.lisawps.formats.TempFolder;
import org.lisawps.formats.store.ResultInfo;
import org.lisawps.formats.store.Sql;
import org.lisawps.formats.store.StorableTable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;

/** Writes a table as a GeoPackage 1.2 with a spatial index, either to hand out or to store as a published layer. */
public final class GeoPackageWriter {
    private static final ColumnNames.Demands NAMES = new ColumnNames.Demands(false, 255, Set.of());

    static final String TASK = "Storing the layer";

    private static final int ROWS_PER_REPORT = 1024;
    private static final int MOST_COLUMNS = 1990;
    private static final int UNDEFINED_SRS = -1;

    /** The id that the file gives to a coordinate system without a code. */
    private static final int OWN_SRS = 100_000;

    private static final DateTimeFormatter MILLISECONDS =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private final Connection db;
    private final FeatureTable features;
    private final String tableName;
    private final String keyColumn;
    private final String geometryColumn;
    private final int srs;

    private GeoPackageWriter(
            Connection db, FeatureTable features, String tableName, String keyColumn, String geometryColumn) {
        this.tableName = tableName;
        this.db = db;
        this.features = features;
        this.keyColumn = keyColumn;
        this.geometryColumn = geometryColumn;
        Crs crs = features.crs();
        srs = crs == null ? UNDEFINED_SRS : srsId(crs);
    }

    private static int srsId(Crs crs) {
        String code = crs.code();
        return code == null ? OWN_SRS : Integer.parseInt(StringUtils.substringAfter(code, ':'));
    }

    /**
     * Writes a file to hand out, in any CRS or none, and leaves the stream open. Its description lists any renamed
     * columns.
     */
    public static void write(FeatureTable table, Presentation presentation, OutputStream out, Monitor monitor)
            throws IOException {
        ColumnNames names = new ColumnNames(table.withIdColumn().columns(), NAMES);
        String description = names.changes().isEmpty() ? "" : "Renamed columns: " + String.join(", ", names.changes());
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("result.gpkg");
            try (Connection db = open(file, SQLiteConfig.SynchronousMode.OFF)) {
                GeoPackageWriter writer = new GeoPackageWriter(
                        db,
                        table.withColumns(names.columns()),
                        presentation.name(),
                        names.free("fid"),
                        names.free("geom"));
                writer.layer(presentation.name(), description, monitor);
                Presentation.Style style = presentation.style();
                if (style != null) {
                    writer.style(style.withColumnsRenamed(names::newName));
                }
                db.commit();
            } catch (SQLException e) {
                throw failure(e);
            }
            Files.copy(file, out);
        }
    }

    /** Writes a layer that is named "result" and has no style. */
    public static void write(FeatureTable table, OutputStream out, Monitor monitor) throws IOException {
        write(table, Presentation.PLAIN, out, monitor);
    }

    /** Stores a result in a new or empty file. After a failure or a cancellation the caller must delete the file. */
    public static void write(Path file, StorableTable table, ResultInfo info, Monitor monitor) throws IOException {
        try (Connection db = open(file, SQLiteConfig.SynchronousMode.FULL)) {
            GeoPackageWriter writer = new GeoPackageWriter(
                    db, table.features(), GeoPackage.TABLE, table.keyColumn(), table.geometryColumn());
            writer.layer(info.title(), info.description(), monitor);
            writer.metadata(info);
            db.commit();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static Connection open(Path file, SQLiteConfig.SynchronousMode mode) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(mode);
        Connection db = GeoPackage.open(file, config);
        db.setAutoCommit(false);
        return db;
    }

    private static IOException failure(SQLException cause) {
        return new IOException("the GeoPackage could not be written: " + cause.getMessage(), cause);
    }

    private void layer(String title, String description, Monitor monitor) throws IOException, SQLException {
        if (features.columns().size() > MOST_COLUMNS) {
            throw new InputException(
                    FeatureTable.INPUT, "a GeoPackage holds at most " + MOST_COLUMNS + " columns. Remove some.");
        }
        script("tables.sql");
        monitor.progress(TASK, 0);
        contents(title, description);
        features(monitor);
        script("index.sql");
    }

    /**
     * Runs one of the SQL scripts beside this class. The names of the two columns are ours, and {@link Presentation} allows no quote in that of the table, so none needs escaping.
     */
    private void script(String name) throws IOException, SQLException {
        try (InputStream in = Objects.requireNonNull(GeoPackageWriter.class.getResourceAsStream(name));
                Statement statement = db.createStatement()) {
            String script = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{geom}", geometryColumn)
                    .replace("{fid}", keyColumn)
                    .replace("{table}", tableName);
            for (String sql : script.split("\\R{2,}", -1)) {
                statement.execute(sql);
            }
        }
    }

    private void contents(String title, String description) throws SQLException {
        for (Crs crs : List.of(Crs.lonLat(), Objects.requireNonNullElse(features.crs(), Crs.lonLat()))) {
            int code = srsId(crs);
            insert(
                    "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                    crs.definitionName(),
                    code,
                    crs.code() == null ? "NONE" : StringUtils.substringBefore(crs.name(), ':'),
                    code,
                    crs.wkt());
        }
        Envelope box = features.paddedBounds();
        insert(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y, max_x, max_y,"
                        + " srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?)",
                tableName,
                title,
                description,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                srs);
        Ordinates ordinates = new Ordinates();
        features.geometryExamples().stream().filter(Objects::nonNull).forEach(geometry -> geometry.apply(ordinates));
        String geometryType = features.geometryType().getSimpleName().toUpperCase(Locale.ROOT);
        int optional = 2;
        insert(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
                tableName,
                geometryColumn,
                geometryType,
                srs,
                ordinates.hasZ() ? optional : 0,
                ordinates.hasM() ? optional : 0);

        StringBuilder sql = new StringBuilder("CREATE TABLE " + Sql.quoted(tableName) + " (" + keyColumn
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, " + geometryColumn + " " + geometryType);
        for (Column column : features.columns()) {
            String type =
                    switch (column.type()) {
                        case BINARY -> "BLOB";
                        case REAL -> "DOUBLE";
                        default -> column.type().name();
                    };
            sql.append(", ").append(Sql.quoted(column.name())).append(' ').append(type);
        }
        insert(sql.append(')').toString());
    }

    /** Stores the default style of the layer where QGIS looks for it. */
    private void style(Presentation.Style style) throws IOException, SQLException {
        script("styles.sql");
        insert(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML,"
                        + " styleSLD, useAsDefault, description) VALUES ('', '', ?, ?, ?, ?, ?, 1, ?)",
                tableName,
                geometryColumn,
                style.name(),
                style.qml(),
                style.sld(),
                style.description());
    }

    private void metadata(ResultInfo info) throws IOException, SQLException {
        insert(
                "INSERT INTO gpkg_metadata VALUES (1, 'dataset', ?, 'application/json', ?)",
                GeoPackage.METADATA_URI,
                info.metadata());
        insert(
                "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, 1)",
                tableName);
    }

    private void features(Monitor monitor) throws SQLException {
        List<Column> columns = features.columns();
        FlatShape flat = new FlatShape();
        Envelope box = new Envelope();
        SpatialIndex index = new SpatialIndex(features.size());
        @Nullable Object[] values = new Object[2 + columns.size()];
        try (RowInserter rows = new RowInserter(db, Sql.quoted(tableName), values.length)) {
            for (int row = 0; row < features.size(); row++) {
                if (row % ROWS_PER_REPORT == 0) {
                    monitor.progress(TASK, 0.9 * row / features.size());
                }
                values[0] = row + 1;
                Geometry geometry = null;
                if (features.shapes().lend(row, flat)) {
                    ByteBuffer blob = ByteBuffer.allocate(GeometryBlob.size(flat));
                    GeometryBlob.encode(flat, flat.box(box), srs, blob);
                    values[1] = blob.array();
                    index.add(row + 1, box);
                } else {
                    geometry = features.geometries().get(row);
                    values[1] = geometry == null ? null : GeometryBlob.encode(geometry, srs);
                }
                for (int i = 0; i < columns.size(); i++) {
                    values[i + 2] = stored(columns.get(i).uniformWithZone(row));
                }
                rows.add(values);
                if (geometry != null && !geometry.isEmpty()) {
                    index.add(row + 1, geometry.getEnvelopeInternal());
                }
            }
            rows.finish();
        }
        index.write(db, "rtree_" + tableName + "_" + geometryColumn, monitor.part(0.9, 1));
    }

    private static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof Instant instant && instant.equals(instant.truncatedTo(ChronoUnit.MILLIS))) {
            return MILLISECONDS.format(instant);
        }
        return value instanceof Temporal ? ColumnType.text(value) : value;
    }

    private void insert(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = db.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }
}
