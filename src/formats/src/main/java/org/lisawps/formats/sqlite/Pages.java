package org.lisawps.formats.sqlite;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.apache.commons.io.IOUtils;

/**
 * The layout of a SQLite file, as far as reading and writing share it.
 *
 * <p>The file is a row of pages of one size, numbered from 1. A table is a tree of pages. A leaf holds a cell for each row: the size
 * of its record, its row id, and the record. An interior page holds a cell for each child but the last: the child's number and its
 * largest row id. The cells fill a page from its end, and their offsets follow its header. What does not fit of a long record goes to a
 * chain of overflow pages, each of which starts with the number of the next.
 */
final class Pages {
    static final int FILE_HEADER = 100;
    static final int PAGE_COUNT_AT = 28;

    static final byte LEAF = 13;
    static final byte INTERIOR = 5;
    static final int LEAF_HEADER = 8;
    static final int INTERIOR_HEADER = 12;
    static final int CELL_COUNT_AT = 3;
    static final int FIRST_CELL_AT = 5;
    static final int LAST_CHILD_AT = 8;

    /** SQLite reads no longer record than this. */
    static final int LONGEST_RECORD = 1_000_000_000;

    private static final int PAGE_SIZE_AT = 16;
    private static final int RESERVED_AT = 20;

    private final int size;
    private final int usable;

    /** Reads the header of a file that SQLite has already accepted. */
    Pages(FileChannel file) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(FILE_HEADER);
        IOUtils.readFully(file.position(0), header);
        int stated = Short.toUnsignedInt(header.getShort(PAGE_SIZE_AT));
        size = stated == 1 ? 1 << 16 : stated;
        usable = size - Byte.toUnsignedInt(header.get(RESERVED_AT));
    }

    int size() {
        return size;
    }

    /** The bytes of a page, less any that an extension of SQLite has reserved at its end. */
    int usable() {
        return usable;
    }

    /** Where a page starts in the file. */
    long start(long page) {
        return (page - 1) * size;
    }

    /** How many bytes of a record stay in its leaf. The formula is that of section 1.6 of the file format. */
    int local(int recordBytes) {
        int most = usable - 35;
        if (recordBytes <= most) {
            return recordBytes;
        }
        int least = (usable - 12) * 32 / 255 - 23;
        int fillingTheChain = least + (recordBytes - least) % (usable - Integer.BYTES);
        return fillingTheChain <= most ? fillingTheChain : least;
    }
}
