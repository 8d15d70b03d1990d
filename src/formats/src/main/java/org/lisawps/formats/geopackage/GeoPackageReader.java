package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.lisawps.core.InputException;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TempFolder;
import org.lisawps.formats.sheet.PointColumns;
import org.lisawps.formats.sqlite.DamagedDatabaseException;
import org.sqlite.SQLiteConfig;

/**
 * Reads one layer of a GeoPackage that may come from anyone. Views and computed columns are SQL, so they are
 * refused and never run. {@link StoredResultReader} reads the files that we stored ourselves.
 */
final class GeoPackageReader {
    private static final String LAYERS =
            "SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition"
                    + " FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id LIMIT 1000";

    private GeoPackageReader() {}

    static FeatureTable read(InputStream in, ReadGuard guard) throws IOException {
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("upload.gpkg");
            Files.copy(in, file);
            return read(file, guard);
        }
    }

    /** Reads a file without changing it, or creating anything beside it. */
    static FeatureTable read(Path file, ReadGuard guard) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
                Statement db = connection.createStatement()) {
            db.execute("PRAGMA trusted_schema = OFF");
            db.execute("PRAGMA cell_size_check = ON");
            Layer layer = choose(db, guard);
            requireTable(db, layer.table, guard);
            Crs crs = layer.system.isEmpty() ? null : Crs.named(layer.system, guard);
            FeatureTable table = FeatureRows.read(file, db, layer.table, layer.geometry, guard)
                    .build(crs);
            return layer.geometry.isEmpty() && guard.options().needsGeometry()
                    ? PointColumns.byName(table, guard)
                    : table;
        } catch (SQLException | DamagedDatabaseException e) {
            throw guard.error("the GeoPackage is damaged or cut short. Export the layer again.");
        }
    }

    /** Tables without geometry are offered if the user names a layer, wants no geometry, or has nothing else. */
    private static Layer choose(Statement db, ReadGuard guard) throws SQLException {
        List<Layer> layers = new ArrayList<>();
        List<Layer> attributes = attributeTables(db, guard);
        if (attributes.isEmpty() || exists(db, "gpkg_geometry_columns")) {
            layers.addAll(featureTables(db, guard));
        }
        if (layers.isEmpty()
                || guard.options().layer() != null
                || !guard.options().needsGeometry()) {
            layers.addAll(attributes);
        }
        if (layers.isEmpty()) {
            throw guard.error("the GeoPackage holds no layer of features. Send one that does.");
        }
        List<String> names = layers.stream().map(Layer::table).toList();
        return layers.get(names.indexOf(guard.chooseLayer(names)));
    }

    private static List<Layer> featureTables(Statement db, ReadGuard guard) throws SQLException {
        requireTable(db, "gpkg_geometry_columns", guard);
        requireTable(db, "gpkg_spatial_ref_sys", guard);
        List<Layer> layers = new ArrayList<>();
        try (ResultSet row = db.executeQuery(LAYERS)) {
            while (row.next()) {
                String system =
                        Crs.codeOrWkt(row.getString(3) + ":" + row.getString(4), String.valueOf(row.getString(5)));
                boolean undefined = system.matches("(?is)null|undefined|\\w+\\[\"undefined.*");
                layers.add(new Layer(
                        String.valueOf(row.getString(1)), String.valueOf(row.getString(2)), undefined ? "" : system));
            }
        }
        return layers;
    }

    /** The tables without geometry, apart from the one in which QGIS keeps styles. */
    private static List<Layer> attributeTables(Statement db, ReadGuard guard) throws SQLException {
        List<Layer> tables = new ArrayList<>();
        if (exists(db, "gpkg_contents")) {
            requireTable(db, "gpkg_contents", guard);
            try (ResultSet row = db.executeQuery("SELECT table_name FROM gpkg_contents"
                    + " WHERE data_type IN ('attributes', 'aspatial') AND table_name <> 'layer_styles' LIMIT 1000")) {
                while (row.next()) {
                    tables.add(new Layer(row.getString(1), "", ""));
                }
            }
        }
        return tables;
    }

    private static boolean exists(Statement db, String table) throws SQLException {
        try (ResultSet found = db.executeQuery("SELECT 1 FROM sqlite_master WHERE name = '" + table + "'")) {
            return found.next();
        }
    }

    /** Refuses a name that is not that of a plain table. A virtual table is known by having no root page. */
    private static void requireTable(Statement db, String name, ReadGuard guard) throws SQLException {
        try (PreparedStatement query = db.getConnection()
                .prepareStatement(
                        "SELECT 1 FROM sqlite_master WHERE type = 'table' AND rootpage > 0 AND name = ?1 COLLATE NOCASE"
                                + " AND (name NOT LIKE 'gpkg%' OR NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(?1) WHERE hidden))")) {
            query.setString(1, name);
            try (ResultSet found = query.executeQuery()) {
                if (!found.next()) {
                    throw guard.error(
                            "the database has no plain table " + InputException.excerpt(name)
                                    + ". It is no GeoPackage of features, or that is a view. Export the layer to a new GeoPackage.");
                }
            }
        }
    }

    /** The geometry column and the coordinate system are empty where the table has none. */
    private record Layer(String table, String geometry, String system) {}
}
