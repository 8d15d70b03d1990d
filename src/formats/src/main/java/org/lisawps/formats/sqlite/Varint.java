package org.lisawps.formats.sqlite;

import java.nio.ByteBuffer;

/**
 * SQLite's whole numbers of variable length. Each byte holds seven bits, the highest first, and has its top bit set if more follow. A
 * ninth byte holds eight.
 */
final class Varint {
    /** The most bytes that an int takes, if it is not negative. */
    static final int LONGEST_INT = 5;

    private Varint() {}

    static long read(ByteBuffer in) {
        long value = 0;
        for (int read = 0; read < 8; read++) {
            byte next = in.get();
            value = value << 7 | (next & 0x7F);
            if (next >= 0) {
                return value;
            }
        }
        return value << 8 | (in.get() & 0xFF);
    }

    /** The number of bytes that a value takes, which must not be negative. */
    static int size(int value) {
        return 1 + (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value | 1)) / 7;
    }

    /** Writes a value that is not negative, and gives the index after it. */
    static int write(int value, byte[] to, int at) {
        int next = at;
        for (int shift = 7 * (size(value) - 1); shift > 0; shift -= 7) {
            to[next++] = (byte) (value >>> shift | 0x80);
        }
        to[next] = (byte) (value & 0x7F);
        return next + 1;
    }
}
