package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Goes through the rows of a table, by SQL or straight through the pages of its file. Columns are named by their {@link TableColumn}. */
interface RowCursor extends AutoCloseable {
    /** Moves to the next row, or returns false if there is none. */
    boolean next() throws IOException, SQLException;

    /** Gives null, a whole number, a Double, a String or bytes. */
    @Nullable
    Object value(TableColumn column) throws SQLException;

    /** The blob of the row's geometry from the position of a buffer to its limit, or null. Ask for it after the values. */
    @Nullable
    ByteBuffer geometry() throws SQLException;

    @Override
    void close() throws IOException, SQLException;
}
