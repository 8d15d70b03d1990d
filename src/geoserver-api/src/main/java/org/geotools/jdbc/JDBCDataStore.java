package org.geotools.jdbc;

import java.io.IOException;
import java.sql.Connection;
import org.geotools.api.data.Transaction;

/** Signatures only. */
public final class JDBCDataStore {
    public native Connection getConnection(Transaction transaction) throws IOException;

    public native String getDatabaseSchema();
}
