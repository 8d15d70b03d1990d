package org.lisawps.formats.sqlite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The values of the row that a {@link TableScanner} has reached, by the positions of their columns in the table. A column that was added
 * after the row was written is null here, whatever its default. So is the INTEGER PRIMARY KEY, for which the row id stands.
 */
public final class StoredRecord {
    private final int[] types;
    private final int[] starts;
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private int end;

    public StoredRecord(int columns) {
        types = new int[columns];
        starts = new int[columns];
    }

    /** Takes the record from the position of a buffer to its limit, and finds where its values lie. */
    void show(ByteBuffer record) throws DamagedDatabaseException {
        bytes = record;
        end = record.limit();
        long headerEnd = record.position() + Varint.read(record);
        if (headerEnd < record.position() || headerEnd > end) {
            throw new DamagedDatabaseException();
        }
        long at = headerEnd;
        for (int column = 0; column < types.length; column++) {
            long type = record.position() < headerEnd ? Varint.read(record) : SerialType.NULL;
            if (type < 0 || type > Integer.MAX_VALUE) {
                throw new DamagedDatabaseException();
            }
            types[column] = (int) type;
            starts[column] = (int) at;
            at += SerialType.width((int) type);
        }
        if (record.position() > headerEnd || at > end || (record.position() == headerEnd && at < end)) {
            throw new DamagedDatabaseException();
        }
    }

    /**
     * Gives null, a Long, a Double, a String or bytes.
     *
     * @param real whether the column has SQLite's affinity REAL, in which whole numbers stand for reals
     */
    public @Nullable Object value(int column, boolean real) {
        int type = types[column];
        int start = starts[column];
        if (type == SerialType.REAL) {
            double value = bytes.limit(end).order(ByteOrder.BIG_ENDIAN).getDouble(start);
            return Double.isNaN(value) ? null : value;
        } else if (type >= SerialType.BLOB) {
            return type % 2 == SerialType.BLOB % 2
                    ? Arrays.copyOfRange(bytes.array(), start, start + SerialType.width(type))
                    : new String(bytes.array(), start, SerialType.width(type), StandardCharsets.UTF_8);
        } else if (isNull(column)) {
            return null;
        }
        long whole = type >= SerialType.ZERO ? type - SerialType.ZERO : bytes.array()[start];
        for (int at = start + 1; at < start + SerialType.width(type); at++) {
            whole = whole << Byte.SIZE | (bytes.array()[at] & 0xFF);
        }
        return real ? (Object) (double) whole : (Object) whole;
    }

    /** SQLite reads the two types between ONE and BLOB, which no file should have, as null too. */
    private boolean isNull(int column) {
        return types[column] == SerialType.NULL || (types[column] > SerialType.ONE && types[column] < SerialType.BLOB);
    }

    /** The bytes of a value from the position of a buffer to its limit, or null. They are valid until anything else is read. */
    public @Nullable ByteBuffer bytes(int column) {
        return isNull(column)
                ? null
                : bytes.limit(starts[column] + SerialType.width(types[column])).position(starts[column]);
    }
}
