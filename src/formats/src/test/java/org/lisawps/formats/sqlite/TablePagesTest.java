package org.lisawps.formats.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SQLite itself is the judge: it must read what the filler writes, and the scanner must read what it writes. */
class TablePagesTest {
    private static final List<Object> VALUES = Arrays.asList(
            null,
            0L,
            1L,
            -1L,
            127L,
            128L,
            -128L,
            -129L,
            32_767L,
            32_768L,
            1L << 23,
            -(1L << 23),
            1L << 31,
            -(1L << 31) - 1,
            (1L << 47) - 1,
            1L << 47,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            0.5,
            -1e300,
            Double.POSITIVE_INFINITY,
            "",
            "Zürich 東京 😀",
            "a\0b");

    @TempDir
    Path folder;

    private Connection open() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("db"));
    }

    private int create(int pageSize, String columns) throws SQLException {
        try (Connection db = open();
                Statement sql = db.createStatement()) {
            sql.execute("PRAGMA page_size = " + pageSize);
            sql.execute("CREATE TABLE t (" + columns + ")");
            return sql.executeQuery("SELECT rootpage FROM sqlite_master").getInt(1);
        }
    }

    private void fill(int root, List<List<Object>> rows) throws IOException {
        try (PageAppender file = new PageAppender(folder.resolve("db"))) {
            TableFiller table = new TableFiller(file, root);
            RecordBuilder record =
                    new RecordBuilder(rows.isEmpty() ? 1 : rows.get(0).size());
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).forEach(record::add);
                table.add(1 + 131 * row, record);
            }
            table.finish();
            file.finish(false);
        }
    }

    /** Bytes are compared as text, and whole numbers as longs. */
    private static Object comparable(Object value) {
        return value instanceof byte[] bytes
                ? "bytes " + HexFormat.of().formatHex(bytes)
                : value instanceof Integer whole ? (Object) (long) whole : value;
    }

    private static List<List<Object>> comparable(List<List<Object>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(value -> comparable(value)).toList())
                .toList();
    }

    private List<List<Object>> readBySql() throws SQLException {
        List<List<Object>> rows = new ArrayList<>();
        try (Connection db = open();
                Statement sql = db.createStatement()) {
            assertThat(sql.executeQuery("PRAGMA integrity_check").getString(1)).isEqualTo("ok");
            ResultSet row = sql.executeQuery("SELECT * FROM t");
            while (row.next()) {
                List<Object> values = new ArrayList<>();
                for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                    values.add(comparable(row.getObject(column)));
                }
                rows.add(values);
            }
        }
        return rows;
    }

    private List<List<Object>> scan(int root, int columns) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        try (FileChannel file = FileChannel.open(folder.resolve("db"))) {
            TableScanner table = new TableScanner(file, root, size -> {});
            StoredRecord record = new StoredRecord(columns);
            while (table.next(record)) {
                rows.add(IntStream.range(0, columns)
                        .mapToObj(column -> comparable(record.value(column, false)))
                        .toList());
            }
        }
        return rows;
    }

    private static byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    /** A blob of every length up to three pages meets each way in which a record can overflow. */
    @ParameterizedTest
    @CsvSource({"512, 1600, 1", "4096, 1800, 7", "65536, 150, 1301"})
    void recordsOfEveryLengthComeBack(int pageSize, int count, int step) throws Exception {
        List<List<Object>> rows = IntStream.range(0, count)
                .mapToObj(row -> Arrays.asList(VALUES.get(row % VALUES.size()), bytes(row * step)))
                .toList();
        int root = create(pageSize, "a, b");
        fill(root, rows);
        assertThat(readBySql()).isEqualTo(comparable(rows));
        assertThat(scan(root, 2)).isEqualTo(comparable(rows));
    }

    /** With one row on a leaf and 45 children on an interior page, the tree gains a level at 2, 46 and 2,026 rows. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 45, 46, 47, 2025, 2026})
    void sqliteFindsEachRowByItsIdAndCanChangeTheTree(int count) throws Exception {
        List<List<Object>> rows = IntStream.range(0, count)
                .mapToObj(row -> List.<Object>of((long) row, bytes(300)))
                .toList();
        int root = create(512, "a, b");
        fill(root, rows);
        assertThat(readBySql()).isEqualTo(comparable(rows));
        try (Connection db = open();
                Statement sql = db.createStatement()) {
            assertThat(sql.executeQuery(
                                    "SELECT count(*) FROM t CROSS JOIN t AS found ON found.rowid = 1 + 131 * t.a AND found.a = t.a")
                            .getInt(1))
                    .isEqualTo(count);
            sql.execute("INSERT INTO t (rowid, a, b) SELECT -rowid, a, randomblob(a % 1500) FROM t");
            sql.execute("DELETE FROM t WHERE a % 3 = 0");
            sql.execute("UPDATE t SET b = randomblob(700) WHERE a % 5 = 0");
            sql.execute("ALTER TABLE t ADD COLUMN c");
            sql.execute("UPDATE t SET c = 'late' WHERE a % 2 = 0");
        }
        assertThat(scan(root, 3)).isEqualTo(readBySql());
    }

    /** The header of such a record takes more than 127 bytes, and so two to state its size. */
    @ParameterizedTest
    @ValueSource(ints = {126, 127, 128, 1990})
    void wideRowsComeBack(int columns) throws Exception {
        List<List<Object>> rows = List.of(IntStream.range(0, columns)
                .mapToObj(i -> VALUES.get(i % VALUES.size()))
                .toList());
        int root =
                create(4096, IntStream.range(0, columns).mapToObj(i -> "c" + i).collect(Collectors.joining(",")));
        fill(root, rows);
        assertThat(readBySql()).isEqualTo(rows);
        assertThat(scan(root, columns)).isEqualTo(rows);
    }

    @Test
    void realsComeBackAsTheyDoFromAnInsert() throws Exception {
        List<Object> reals =
                List.of(0.0, -0.0, 1.0, -3.0, 0x1p47, 0x1p47 - 1, -0x1p47, 1e18, 0.1, Double.NaN, Double.MIN_VALUE);
        fill(create(4096, "a DOUBLE"), reals.stream().map(List::of).toList());
        try (Connection db = open();
                PreparedStatement insert = db.prepareStatement("INSERT INTO t VALUES (?)")) {
            for (Object real : reals) {
                insert.setObject(1, real);
                insert.execute();
            }
        }
        List<List<Object>> both = readBySql();
        assertThat(both.subList(0, reals.size())).isEqualTo(both.subList(reals.size(), both.size()));
    }

    /** The file is lengthened by a hole, which takes no room on the disk. SQLite refuses a chain that holds its locking page. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void thePageThatSqliteLocksStaysEmpty(int pagesBefore) throws Exception {
        int root = create(4096, "a");
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("db").toFile(), "rw")) {
            file.setLength((1L << 30) - 4096L * (pagesBefore - 1));
        }
        List<List<Object>> rows = Collections.nCopies(4, List.of(bytes(11_000)));
        fill(root, rows);
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("db").toFile(), "r");
                Connection db = open();
                Statement sql = db.createStatement()) {
            byte[] locked = new byte[4096];
            file.seek(1L << 30);
            file.readFully(locked);
            assertThat(locked).containsOnly(0);
            assertThat(sql.executeQuery("SELECT count(*) FROM t WHERE a = x'"
                                    + HexFormat.of().formatHex(bytes(11_000)) + "'")
                            .getInt(1))
                    .isEqualTo(4);
        }
    }

    @Test
    void aTreeThatLoopsIsRefused() throws Exception {
        int root = create(512, "a");
        fill(root, Collections.nCopies(10, List.of(bytes(300))));
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("db").toFile(), "rw")) {
            file.seek(512L * (root - 1) + Pages.LAST_CHILD_AT);
            file.writeInt(root);
        }
        assertThatThrownBy(() -> scan(root, 1)).isInstanceOf(DamagedDatabaseException.class);
    }

    /** Where SQLite's own check finds the damaged file sound, the scanner must read what SQLite reads. */
    @Test
    void damageIsRefusedOrReadAsSqliteReadsIt() throws Exception {
        int root = create(512, "a, b");
        fill(
                root,
                IntStream.range(0, 30)
                        .mapToObj(row -> Arrays.<Object>asList((long) row << row, bytes(row * row % 700)))
                        .toList());
        byte[] sound = Files.readAllBytes(folder.resolve("db"));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = sound.clone();
            int page = 1 + random.nextInt(sound.length / 512 - 1);
            damaged[512 * page + random.nextInt(random.nextBoolean() ? 16 : 512)] = (byte) random.nextInt(256);
            Files.write(folder.resolve("db"), damaged);
            List<List<Object>> bySql;
            try {
                bySql = readBySql();
            } catch (SQLException | AssertionError e) {
                bySql = null;
            }
            try {
                List<List<Object>> scanned = scan(root, 2);
                assertThat(bySql == null || scanned.equals(bySql))
                        .as("trial %d", trial)
                        .isTrue();
            } catch (DamagedDatabaseException e) {
                assertThat(bySql).as("trial %d", trial).isNull();
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
