package org.lisawps.formats.sqlite;

/**
 * The numbers by which a record says what its values are. A record is the size of its header, such a number for each value, and then
 * the bytes of the values. The types 1 to 6 are whole numbers of growing width.
 */
final class SerialType {
    static final int NULL = 0;
    static final int WIDEST_WHOLE = 6;
    static final int REAL = 7;
    static final int ZERO = 8;
    static final int ONE = 9;

    /** A blob of n bytes has the type BLOB + 2 n, and a text TEXT + 2 n. */
    static final int BLOB = 12;

    static final int TEXT = 13;

    private static final int[] WIDTHS = {0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0};

    private SerialType() {}

    /** The number of bytes in a value of a type. */
    static int width(int type) {
        return type < BLOB ? WIDTHS[type] : (type - BLOB) / 2;
    }

    /** The narrowest type that holds a whole number. */
    static int ofWhole(long value) {
        if (value == 0 || value == 1) {
            return ZERO + (int) value;
        }
        int bytes = 1 + (Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value)) / Byte.SIZE;
        return bytes <= 4 ? bytes : bytes <= 6 ? 5 : WIDEST_WHOLE;
    }
}
