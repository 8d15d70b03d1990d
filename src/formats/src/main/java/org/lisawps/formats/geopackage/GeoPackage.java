package org.lisawps.formats.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** What the reader and the writer of a stored result agree on. {@code docs/storage.md} describes the format. */
public final class GeoPackage {
    /** The name of the one feature table. */
    public static final String TABLE = "result";

    /** The value of {@code md_standard_uri} that marks our entry in {@code gpkg_metadata}. */
    static final String METADATA_URI = "urn:lisa-wps:result";

    private GeoPackage() {}

    static Connection open(Path file, SQLiteConfig config) throws SQLException {
        // The file is named by its URI, so that a question mark in a folder's name is not taken for the start of
        // options.
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    /** The first page of a table that exists. */
    static int rootPage(Connection db, String table) throws SQLException {
        try (PreparedStatement query =
                db.prepareStatement("SELECT rootpage FROM sqlite_master WHERE type = 'table' AND name = ?")) {
            query.setString(1, table);
            try (ResultSet found = query.executeQuery()) {
                return found.getInt(1);
            }
        }
    }
}
