package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.sqlite.StoredRecord;
import org.lisawps.formats.sqlite.TableScanner;

/** Reads the rows of an ordinary table straight from the pages of its file. It gives what {@link SqlCursor} would. */
final class PageCursor implements RowCursor {
    private final FileChannel file;
    private final TableScanner scanner;
    private final StoredRecord record;

    /** The position of the geometry column, or -1 if there is none. */
    private final int geometry;

    private PageCursor(Path path, long root, int columns, int geometry, ReadGuard guard) throws IOException {
        this.geometry = geometry;
        record = new StoredRecord(columns);
        file = FileChannel.open(path);
        try {
            scanner = new TableScanner(file, root, guard::expectBytes);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /**
     * Gives nothing for a table whose pages do not tell its values: one with a default or a formula, with a primary key other than its
     * row id, or in a file whose text is UTF-16.
     */
    static Optional<RowCursor> open(
            Path file, Statement db, String table, List<TableColumn> columns, String geometryColumn, ReadGuard guard)
            throws IOException, SQLException {
        int geometry = columns.stream()
                .filter(column -> !geometryColumn.isEmpty() && column.name().equalsIgnoreCase(geometryColumn))
                .mapToInt(TableColumn::position)
                .findFirst()
                .orElse(-1);
        if (!columns.stream().allMatch(TableColumn::isPlain) || (geometry < 0 && !geometryColumn.isEmpty())) {
            return Optional.empty();
        }
        try (PreparedStatement query = db.getConnection()
                .prepareStatement("SELECT rootpage FROM sqlite_master WHERE type = 'table' AND name = ?1 COLLATE NOCASE"
                        + " AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?1) WHERE origin = 'pk')"
                        + " AND (SELECT encoding FROM pragma_encoding) = 'UTF-8'")) {
            query.setString(1, table);
            try (ResultSet found = query.executeQuery()) {
                return found.next()
                        ? Optional.of(new PageCursor(file, found.getLong(1), columns.size(), geometry, guard))
                        : Optional.empty();
            }
        }
    }

    @Override
    public boolean next() throws IOException {
        return scanner.next(record);
    }

    @Override
    public @Nullable Object value(TableColumn column) {
        return column.isKey() ? Long.valueOf(scanner.rowId()) : record.value(column.position(), column.holdsReals());
    }

    @Override
    public @Nullable ByteBuffer geometry() {
        return geometry < 0 ? null : record.bytes(geometry);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
