package org.lisawps.formats.sqlite;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lisawps.core.index.IntList;

/**
 * Fills an empty table of a SQLite file with rows, packing each leaf full and then building the tree above the leaves. It fires no
 * trigger and checks no constraint, and the table must have no index. Several fillers may take turns on one file.
 */
public final class TableFiller {
    /** An interior page spends at most this on a child: the offset of its cell, its number and its largest row id. */
    private static final int BYTES_PER_CHILD = Short.BYTES + Integer.BYTES + Varint.LONGEST_INT;

    private final PageAppender file;
    private final Pages pages;
    private final int root;
    private final byte[] page;
    private final ByteBuffer fields;
    private final ByteBuffer overflow;

    /** The finished pages of the level that is being built, each with the largest row id under it. */
    private final IntList numbers = new IntList();

    private final IntList largestIds = new IntList();
    private int cells;

    /** Where the cells of the current page start. They fill it from the end. */
    private int firstCell;

    private int lastId;

    /** Takes the table by its root page, as {@code sqlite_master} gives it. */
    public TableFiller(PageAppender file, int root) {
        this.file = file;
        this.root = root;
        pages = file.pages();
        page = new byte[pages.size()];
        fields = ByteBuffer.wrap(page);
        overflow = ByteBuffer.allocate(pages.size());
        firstCell = pages.usable();
    }

    /** Adds the row that a builder holds, and clears the builder. Each row id must be above 0 and above the one before. */
    public void add(int rowId, RecordBuilder row) throws IOException {
        if (rowId <= lastId) {
            throw new IllegalArgumentException("The row id " + rowId + " follows " + lastId);
        }
        ByteBuffer record = row.finish();
        int size = record.remaining();
        int local = pages.local(size);
        int cell = Varint.size(size) + Varint.size(rowId) + local + (local < size ? Integer.BYTES : 0);
        if (firstCell - cell < Pages.LEAF_HEADER + Short.BYTES * (cells + 1)) {
            appendPage(Pages.LEAF, lastId);
        }
        int at = Varint.write(rowId, page, Varint.write(size, page, addCell(Pages.LEAF_HEADER, cell)));
        record.get(page, at, local);
        if (record.hasRemaining()) {
            fields.putInt(at + local, file.next());
            spill(record);
        }
        lastId = rowId;
        row.clear();
    }

    /** Makes room for a cell in the current page, and gives its offset. */
    private int addCell(int header, int size) {
        firstCell -= size;
        fields.putShort(header + Short.BYTES * cells++, (short) firstCell);
        return firstCell;
    }

    /** Writes the rest of a record as a chain of overflow pages. */
    private void spill(ByteBuffer record) throws IOException {
        while (record.hasRemaining()) {
            int length = Math.min(record.remaining(), pages.usable() - Integer.BYTES);
            record.get(overflow.array(), Integer.BYTES, length);
            Arrays.fill(overflow.array(), Integer.BYTES + length, pages.size(), (byte) 0);
            overflow.putInt(0, record.hasRemaining() ? file.after(file.next()) : 0);
            file.append(overflow.array());
        }
    }

    private void appendPage(byte kind, int largestId) throws IOException {
        numbers.add(file.append(sealed(kind)));
        largestIds.add(largestId);
        Arrays.fill(page, (byte) 0);
        cells = 0;
        firstCell = pages.usable();
    }

    private byte[] sealed(byte kind) {
        fields.put(0, kind).putShort(Pages.CELL_COUNT_AT, (short) cells).putShort(Pages.FIRST_CELL_AT, (short)
                firstCell);
        return page;
    }

    /** Writes the last leaf and the levels above the leaves. The top page takes the place of the table's root. */
    public void finish() throws IOException {
        if (numbers.size() == 0) {
            file.replace(root, sealed(Pages.LEAF));
            return;
        }
        appendPage(Pages.LEAF, lastId);
        int mostChildren = (pages.usable() - Pages.INTERIOR_HEADER) / BYTES_PER_CHILD;
        while (true) {
            int[] children = numbers.toArray();
            int[] ids = largestIds.toArray();
            int parents = (children.length + mostChildren - 1) / mostChildren;
            if (parents == 1) {
                addChildren(children, ids, 0, children.length);
                file.replace(root, sealed(Pages.INTERIOR));
                return;
            }
            numbers.clear();
            largestIds.clear();
            // The children are shared out evenly, since SQLite takes a page with a single child for damaged.
            for (long parent = 0; parent < parents; parent++) {
                int end = (int) (children.length * (parent + 1) / parents);
                addChildren(children, ids, (int) (children.length * parent / parents), end);
                appendPage(Pages.INTERIOR, ids[end - 1]);
            }
        }
    }

    private void addChildren(int[] children, int[] ids, int from, int to) {
        for (int child = from; child < to - 1; child++) {
            int at = addCell(Pages.INTERIOR_HEADER, Integer.BYTES + Varint.size(ids[child]));
            fields.putInt(at, children[child]);
            Varint.write(ids[child], page, at + Integer.BYTES);
        }
        fields.putInt(Pages.LAST_CHILD_AT, children[to - 1]);
    }
}
