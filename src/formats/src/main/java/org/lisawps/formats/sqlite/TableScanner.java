package org.lisawps.formats.sqlite;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Goes through the rows of a table of a SQLite file, in the order of their row ids. The table must have row ids, the text of the file
 * must be UTF-8, and nothing may change the file meanwhile. The file may come from anyone: whatever is wrong with its pages gives a
 * {@link DamagedDatabaseException}, after work and memory in proportion to its size.
 */
public final class TableScanner {
    /** SQLite reads no deeper tree than this. */
    private static final int DEEPEST = 20;

    private final PageReader file;
    private final Pages pages;
    private final IntConsumer longRecord;

    /** The pages from the root down to the current one, and for each the next cell to visit. */
    private final List<ByteBuffer> path = new ArrayList<>();

    private final int[] nextCells = new int[DEEPEST];
    private final ByteBuffer overflow;
    private ByteBuffer joined = ByteBuffer.allocate(0);
    private int depth = -1;
    private long rowId;
    private long bytesRead;

    /**
     * Takes the table by its root page, as {@code sqlite_master} gives it. The caller closes the file.
     *
     * @param longRecord is told the size of a record before memory is taken for it, and may throw to refuse it
     */
    public TableScanner(FileChannel file, long root, IntConsumer longRecord) throws IOException {
        this.file = new PageReader(file);
        this.longRecord = longRecord;
        pages = this.file.pages();
        overflow = ByteBuffer.allocate(pages.size());
        descend(root);
    }

    private void descend(long number) throws IOException {
        if (++depth == DEEPEST) {
            throw new DamagedDatabaseException();
        } else if (depth == path.size()) {
            path.add(ByteBuffer.allocate(pages.size()));
        }
        file.read(number, path.get(depth).array());
        nextCells[depth] = 0;
    }

    /** Moves to the next row and shows it in a record, or returns false if there is none. */
    public boolean next(StoredRecord to) throws IOException {
        try {
            while (depth >= 0) {
                ByteBuffer page = path.get(depth).limit(pages.usable()).order(ByteOrder.BIG_ENDIAN);
                int cells = Short.toUnsignedInt(page.getShort(Pages.CELL_COUNT_AT));
                int cell = nextCells[depth]++;
                byte kind = page.get(0);
                if ((kind != Pages.LEAF && kind != Pages.INTERIOR) || (cells == 0 && depth > 0)) {
                    throw new DamagedDatabaseException();
                } else if (kind == Pages.LEAF && cell < cells) {
                    to.show(record(page.position(offset(page, Pages.LEAF_HEADER, cell, cells))));
                    return true;
                } else if (kind == Pages.INTERIOR && cell <= cells) {
                    int child = cell == cells ? Pages.LAST_CHILD_AT : offset(page, Pages.INTERIOR_HEADER, cell, cells);
                    descend(Integer.toUnsignedLong(page.getInt(child)));
                } else {
                    depth--;
                }
            }
            return false;
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new DamagedDatabaseException();
        }
    }

    private static int offset(ByteBuffer page, int header, int cell, int cells) throws DamagedDatabaseException {
        int offset = Short.toUnsignedInt(page.getShort(header + Short.BYTES * cell));
        if (offset < header + Short.BYTES * cells) {
            throw new DamagedDatabaseException();
        }
        return offset;
    }

    /** Reads the cell at the position of a leaf, and gives its record from the position of a buffer to its limit. */
    private ByteBuffer record(ByteBuffer cell) throws IOException {
        long size = Varint.read(cell);
        long previous = rowId;
        rowId = Varint.read(cell);
        if (size < 1
                || size > Math.min(Pages.LONGEST_RECORD, file.fileBytes() - bytesRead)
                || (bytesRead > 0 && rowId <= previous)) {
            throw new DamagedDatabaseException();
        }
        bytesRead += size;
        int local = pages.local((int) size);
        if (local > cell.remaining()) {
            throw new DamagedDatabaseException();
        } else if (local == size) {
            return cell.limit(cell.position() + local);
        }
        if (size > joined.capacity()) {
            longRecord.accept((int) size);
            joined = ByteBuffer.allocate(
                    (int) Math.max(size, Math.min(Pages.LONGEST_RECORD, 3L * joined.capacity() / 2)));
        }
        joined.clear().limit((int) size).put(0, cell, cell.position(), local).position(local);
        for (int next = cell.getInt(cell.position() + local); joined.hasRemaining(); next = overflow.getInt(0)) {
            file.read(Integer.toUnsignedLong(next), overflow.array());
            joined.put(overflow.array(), Integer.BYTES, Math.min(joined.remaining(), pages.usable() - Integer.BYTES));
        }
        return joined.flip();
    }

    public long rowId() {
        return rowId;
    }
}
