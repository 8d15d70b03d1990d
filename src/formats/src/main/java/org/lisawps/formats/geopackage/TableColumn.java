package org.lisawps.formats.geopackage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lisawps.formats.store.Sql;

/**
 * A column as SQLite describes it.
 *
 * @param position among the columns of its table, from 0
 * @param type as it was declared, in capitals
 * @param isKey whether it is the INTEGER PRIMARY KEY, or the first column of the key and an integer
 * @param isFormula whether it is computed each time that it is read
 * @param isPlain whether it has neither a formula, even a stored one, nor a default
 * @param holdsReals whether SQLite reads the whole numbers in it as reals
 */
record TableColumn(
        int position, String name, String type, boolean isKey, boolean isFormula, boolean isPlain, boolean holdsReals) {
    private static final int VIRTUAL = 2;

    static List<TableColumn> of(Statement db, String table) throws SQLException {
        List<TableColumn> columns = new ArrayList<>();
        try (ResultSet column = db.executeQuery("PRAGMA table_xinfo(" + Sql.quoted(table) + ")")) {
            while (column.next()) {
                String type = String.valueOf(column.getString("type")).toUpperCase(Locale.ROOT);
                columns.add(new TableColumn(
                        columns.size(),
                        column.getString("name"),
                        type,
                        column.getInt("pk") == 1 && type.equals("INTEGER"),
                        column.getInt("hidden") == VIRTUAL,
                        column.getInt("hidden") == 0 && column.getString("dflt_value") == null,
                        hasRealAffinity(type)));
            }
        }
        return columns;
    }

    /** The rule is that of section 3.1 of "Datatypes in SQLite". */
    private static boolean hasRealAffinity(String type) {
        return Stream.of("INT", "CHAR", "CLOB", "TEXT", "BLOB").noneMatch(type::contains)
                && Stream.of("REAL", "FLOA", "DOUB").anyMatch(type::contains);
    }
}
