package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnNames;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Presentation;
import org.lisawps.formats.TempFolder;
import org.lisawps.formats.sqlite.PageAppender;
import org.lisawps.formats.store.ResultInfo;
import org.lisawps.formats.store.Sql;
import org.lisawps.formats.store.StorableTable;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteConfig;

/** Writes a table as a GeoPackage 1.2 with a spatial index, either to hand out or to store as a published layer. */
public final class GeoPackageWriter {
    private static final ColumnNames.Demands NAMES = new ColumnNames.Demands(false, 255, Set.of());

    static final String TASK = "Storing the layer";

    private static final int MOST_COLUMNS = 1990;
    private static final int UNDEFINED_SRS = -1;

    /** The id that the file gives to a coordinate system without a code. */
    private static final int OWN_SRS = 100_000;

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
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("result.gpkg");
            fill(file, schemaToHandOut(file, table, presentation), false, monitor);
            Files.copy(file, out);
        }
    }

    /** Does the same into a new file, which saves the copy. After a failure or a cancellation the caller must delete the file. */
    static void write(FeatureTable table, Presentation presentation, Path file, Monitor monitor) throws IOException {
        FeaturePages features;
        // SQLite works in a folder of ours, because the user's may be on a network share whose locks it cannot use.
        try (TempFolder folder = TempFolder.create();
                OutputStream out = Files.newOutputStream(file)) {
            Path schema = folder.path().resolve("schema.gpkg");
            features = schemaToHandOut(schema, table, presentation);
            Files.copy(schema, out);
        }
        fill(file, features, false, monitor);
    }

    private static FeaturePages schemaToHandOut(Path file, FeatureTable table, Presentation presentation)
            throws IOException {
        ColumnNames names = new ColumnNames(table.withIdColumn().columns(), NAMES);
        String description = names.changes().isEmpty() ? "" : "Renamed columns: " + String.join(", ", names.changes());
        return schema(file, db -> {
            GeoPackageWriter writer = new GeoPackageWriter(
                    db, table.withColumns(names.columns()), presentation.name(), names.free("fid"), names.free("geom"));
            writer.layer(presentation.name(), description);
            Presentation.Style style = presentation.style();
            if (style != null) {
                writer.style(style.withColumnsRenamed(names::newName));
            }
            return writer;
        });
    }

    /** Writes a layer that is named "result" and has no style. */
    public static void write(FeatureTable table, OutputStream out, Monitor monitor) throws IOException {
        write(table, Presentation.PLAIN, out, monitor);
    }

    /** Stores a result in a new or empty file. After a failure or a cancellation the caller must delete the file. */
    public static void write(Path file, StorableTable table, ResultInfo info, Monitor monitor) throws IOException {
        FeaturePages features = schema(file, db -> {
            GeoPackageWriter writer = new GeoPackageWriter(
                    db, table.features(), GeoPackage.TABLE, table.keyColumn(), table.geometryColumn());
            writer.layer(info.title(), info.description());
            writer.metadata(info);
            return writer;
        });
        fill(file, features, true, monitor);
    }

    /** Has SQLite write all but the features and their index, and gives what will add those. */
    private static FeaturePages schema(Path file, Schema schema) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        try (Connection db = GeoPackage.open(file, config)) {
            db.setAutoCommit(false);
            GeoPackageWriter writer = schema.write(db);
            db.commit();
            return new FeaturePages(db, writer.tableName, writer.geometryColumn, writer.features, writer.srs);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static void fill(Path file, FeaturePages features, boolean durable, Monitor monitor) throws IOException {
        try (PageAppender pages = new PageAppender(file)) {
            features.write(pages, monitor);
            pages.finish(durable);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static IOException failure(Exception cause) {
        return new IOException(
                "the GeoPackage could not be written: "
                        + Objects.requireNonNullElseGet(cause.getMessage(), cause::toString),
                cause);
    }

    private void layer(String title, String description) throws IOException, SQLException {
        if (features.columns().size() > MOST_COLUMNS) {
            throw new InputException(
                    FeatureTable.INPUT, "a GeoPackage holds at most " + MOST_COLUMNS + " columns. Remove some.");
        }
        script("tables.sql");
        contents(title, description);
        script("index.sql");
        if (features.size() > 0) {
            insert("INSERT INTO sqlite_sequence VALUES (?, ?)", tableName, features.size());
        }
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

    private void insert(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = db.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    /** Makes the tables of a new file, and fills those that describe the layer. */
    private interface Schema {
        GeoPackageWriter write(Connection db) throws IOException, SQLException;
    }
}
