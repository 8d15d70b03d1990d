package org.lisawps.formats.postgis;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.store.ResultInfo;
import org.lisawps.formats.store.Sql;
import org.lisawps.formats.store.StorableTable;
import org.lisawps.formats.store.WkbWriter;
import org.locationtech.jts.geom.Geometry;

/** Writes a result as a PostGIS table with a spatial index, in one transaction: it appears whole or not at all. */
public final class PostgisWriter {
    private static final int BATCH = 1024;

    private PostgisWriter() {}

    /** The quoted name of a table, after that of its schema if it has one. */
    public static String qualified(@Nullable String schema, String table) {
        return (schema == null || schema.isBlank() ? "" : Sql.quoted(schema) + ".") + Sql.quoted(table);
    }

    /** Creates and fills the table. Its comment holds what a GeoPackage has in its metadata. */
    public static void write(
            Connection db, @Nullable String schema, String name, StorableTable table, ResultInfo info, Monitor monitor)
            throws IOException, SQLException {
        String target = qualified(schema, name);
        String keyIndex = "k" + name;
        db.setAutoCommit(false);
        try (Statement sql = db.createStatement();
                PreparedStatement quote = db.prepareStatement("SELECT quote_literal(?::text)")) {
            sql.execute("CREATE TABLE " + target + " (" + definition(table) + ", CONSTRAINT " + Sql.quoted(keyIndex)
                    + " PRIMARY KEY (" + table.keyColumn() + "))");
            insert(db, target, table, monitor);
            // This sorts the rows by their key. PostgreSQL fills gaps in earlier pages with later rows, and a WFS
            // serves rows as they lie.
            sql.execute("CLUSTER " + target + " USING " + Sql.quoted(keyIndex));
            sql.execute("CREATE INDEX ON " + target + " USING gist (" + table.geometryColumn() + ")");
            // COMMENT takes no parameter, so the database quotes the text.
            quote.setString(1, info.metadata());
            try (ResultSet quoted = quote.executeQuery()) {
                quoted.next();
                sql.setEscapeProcessing(false);
                sql.execute("COMMENT ON TABLE " + target + " IS " + quoted.getString(1));
            }
            sql.execute("ANALYZE " + target);
            db.commit();
        } finally {
            db.rollback();
            db.setAutoCommit(true);
        }
    }

    private static String definition(StorableTable table) {
        FeatureTable features = table.features();
        List<String> dimensions = features.geometryExamples().stream()
                .filter(Objects::nonNull)
                .map(Ordinates::of)
                .map(ordinates -> (ordinates.hasZ() ? "Z" : "") + (ordinates.hasM() ? "M" : ""))
                .distinct()
                .toList();
        String geometry = table.geometryColumn();
        StringBuilder sql = new StringBuilder(table.keyColumn() + " integer, " + geometry + " geometry");
        // A typed column cannot hold geometries with and without heights together.
        sql.append(
                dimensions.size() == 1
                        ? "(" + features.geometryType().getSimpleName() + dimensions.get(0) + ", " + table.epsg() + ")"
                        : " CONSTRAINT enforce_srid_" + geometry + " CHECK (ST_SRID(" + geometry + ") = " + table.epsg()
                                + ")");
        for (Column column : features.columns()) {
            sql.append(", ").append(Sql.quoted(column.name())).append(' ').append(type(column.type()));
        }
        return sql.toString();
    }

    private static String type(ColumnType type) {
        return switch (type) {
            case BOOLEAN -> "boolean";
            case INTEGER -> "bigint";
            case REAL -> "double precision";
            case DATE -> "date";
            case DATETIME -> "timestamptz";
            case BINARY -> "bytea";
            case TEXT -> "text";
        };
    }

    private static void insert(Connection db, String target, StorableTable table, Monitor monitor) throws SQLException {
        FeatureTable features = table.features();
        List<Column> columns = features.columns();
        String sql = "INSERT INTO " + target + " VALUES (?, ST_GeomFromWKB(?, " + table.epsg() + ")"
                + ", ?".repeat(columns.size()) + ")";
        try (PreparedStatement rows = db.prepareStatement(sql)) {
            for (int row = 0; row < features.size(); row++) {
                Geometry geometry = features.geometries().get(row);
                rows.setInt(1, row + 1);
                rows.setBytes(2, geometry == null ? null : WkbWriter.write(geometry, 0));
                for (int i = 0; i < columns.size(); i++) {
                    Object value = columns.get(i).uniform(row);
                    if (value instanceof String text && text.indexOf('\0') >= 0) {
                        throw new InputException(
                                FeatureTable.INPUT,
                                features.describe(row) + " has a NUL character in "
                                        + columns.get(i).name() + ", which PostgreSQL cannot store. Remove it.");
                    }
                    rows.setObject(i + 3, value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
                }
                rows.addBatch();
                if (row % BATCH == 0 || row == features.size() - 1) {
                    rows.executeBatch();
                    monitor.progress("Storing the layer", (row + 1.0) / features.size());
                }
            }
        }
    }
}
