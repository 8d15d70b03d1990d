package org.lisawps.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lisawps.formats.ReadGuard;

/** Reading the pages gives what SQL gives, or else leaves the table to SQL. */
class RowCursorTest {
    private static final String ROWS =
            "INSERT INTO t (k, geom, a, b) VALUES (7, x'0102', 3, 4), (-2, NULL, 2.5, '5'), (900, x'', 'text', x'00'),"
                    + " (1, x'03', NULL, 1e300), (2, x'04', -0.0, 9007199254740993)";

    @TempDir
    Path folder;

    private static List<String> read(RowCursor cursor, List<TableColumn> columns) throws Exception {
        List<String> cells = new ArrayList<>();
        try (cursor) {
            while (cursor.next()) {
                for (TableColumn column : columns) {
                    Object value = column.name().equals("geom") ? null : cursor.value(column);
                    cells.add(
                            value instanceof byte[] bytes
                                    ? Arrays.toString(bytes)
                                    : value instanceof String ? "'" + value : "" + value);
                }
                ByteBuffer blob = cursor.geometry();
                cells.add(
                        blob == null
                                ? "none"
                                : Arrays.toString(Arrays.copyOfRange(blob.array(), blob.position(), blob.limit())));
            }
        }
        return cells;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            true  | UTF-8  | (k INTEGER PRIMARY KEY, geom POINT, a REAL, b DOUBLE PRECISION) |
            true  | UTF-8  | (a FLOAT, b MEDIUMINT, geom BLOB, k integer, PRIMARY KEY (k)) |
            true  | UTF-8  | (k INT, geom, a TEXT(9), b FLOATING POINT) |
            true  | UTF-8  | (k INTEGER PRIMARY KEY, geom, a DATE, b NUMERIC UNIQUE) | ALTER TABLE t ADD COLUMN c REAL
            true  | UTF-8  | (k INTEGER PRIMARY KEY, z, geom, a, b) | ALTER TABLE t DROP COLUMN z
            false | UTF-8  | (k INTEGER PRIMARY KEY, geom, a, b) | ALTER TABLE t ADD COLUMN c REAL DEFAULT 5
            false | UTF-8  | (k INTEGER PRIMARY KEY DESC, geom, a, b) |
            false | UTF-8  | (geom, a, b, k INTEGER PRIMARY KEY) WITHOUT ROWID |
            false | UTF-8  | (k INTEGER, geom, a, b, PRIMARY KEY (k, b)) |
            false | UTF-8  | (k INTEGER PRIMARY KEY, geom, a, c AS (k + 1) STORED, b) |
            false | UTF-16 | (k INTEGER PRIMARY KEY, geom, a, b) |
            """)
    void bothCursorsAgree(boolean byPages, String encoding, String definition, String change) throws Exception {
        Path file = folder.resolve("db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement db = connection.createStatement()) {
            db.execute("PRAGMA encoding = '" + encoding + "'");
            db.execute("CREATE TABLE t " + definition);
            db.execute(ROWS);
            if (change != null) {
                db.execute(change);
            }
            List<TableColumn> columns = TableColumn.of(db, "T");
            Optional<RowCursor> pages = PageCursor.open(file, db, "T", columns, "GEOM", ReadGuard.local());
            assertThat(pages.isPresent()).isEqualTo(byPages);
            if (byPages) {
                assertThat(read(pages.get(), columns))
                        .isNotEmpty()
                        .isEqualTo(read(new SqlCursor(db, "T", columns, "GEOM"), columns));
            }
        }
    }
}
