package org.lisawps.formats.sqlite;

import java.io.IOException;

/** The pages of a SQLite file contradict each other or the file format. */
public final class DamagedDatabaseException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedDatabaseException() {
        super("the database is damaged");
    }
}
