package org.lisawps.formats.geopackage;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.store.Sql;

/** Reads the rows of any table by SQL. It is the plain form of {@link PageCursor}. */
final class SqlCursor implements RowCursor {
    private final ResultSet row;

    /** Takes an empty name for the geometry column if the table has none. */
    SqlCursor(Statement db, String table, List<TableColumn> columns, String geometryColumn) throws SQLException {
        StringJoiner select =
                new StringJoiner(", ").add(geometryColumn.isEmpty() ? "NULL" : Sql.quoted(geometryColumn));
        columns.forEach(column ->
                select.add(column.name().equalsIgnoreCase(geometryColumn) ? "NULL" : Sql.quoted(column.name())));
        row = db.executeQuery("SELECT " + select + " FROM " + Sql.quoted(table) + " NOT INDEXED");
    }

    @Override
    public boolean next() throws SQLException {
        return row.next();
    }

    @Override
    public @Nullable Object value(TableColumn column) throws SQLException {
        return row.getObject(2 + column.position());
    }

    @Override
    public @Nullable ByteBuffer geometry() throws SQLException {
        byte[] blob = row.getBytes(1);
        return blob == null ? null : ByteBuffer.wrap(blob);
    }

    @Override
    public void close() throws SQLException {
        row.close();
    }
}
