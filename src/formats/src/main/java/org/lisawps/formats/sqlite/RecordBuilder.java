package org.lisawps.formats.sqlite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.FeatureTable;

/**
 * Gathers the values of one row after another for a {@link TableFiller}. Add one value for each column of the table, in their order.
 * The column that is the INTEGER PRIMARY KEY takes null, since the row id stands for it. No value is converted to its column's type.
 */
public final class RecordBuilder {
    /** SQLite stores a real as a whole number where that saves room, which is below this size. */
    private static final double WHOLE_REALS = 1L << 47;

    private final byte[] types;

    /** The values start here. The room before them is for the header, whose size is known only at the end. */
    private final int valuesStart;

    private ByteBuffer bytes;
    private int typesEnd;

    public RecordBuilder(int columns) {
        types = new byte[Varint.LONGEST_INT * columns];
        valuesStart = Varint.LONGEST_INT + types.length;
        bytes = ByteBuffer.allocate(2 * valuesStart).position(valuesStart);
    }

    /** Adds null, a boolean, a long, a double, a text or bytes. */
    public void add(@Nullable Object value) {
        if (value == null) {
            start(SerialType.NULL);
        } else if (value instanceof Double real) {
            addReal(real);
        } else if (value instanceof String text) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            start(lengthened(SerialType.TEXT, utf8.length)).put(utf8);
        } else if (value instanceof byte[] blob) {
            addBlob(blob.length).put(blob);
        } else {
            addWhole(value instanceof Boolean yes ? (yes ? 1 : 0) : ((Number) value).longValue());
        }
    }

    public void addWhole(long value) {
        int type = SerialType.ofWhole(value);
        start(type);
        for (int shift = Byte.SIZE * (SerialType.width(type) - 1); shift >= 0; shift -= Byte.SIZE) {
            bytes.put((byte) (value >> shift));
        }
    }

    /** Adds a value of a column of reals. As in SQLite, NaN becomes null. */
    public void addReal(double value) {
        if (Double.isNaN(value)) {
            start(SerialType.NULL);
        } else if (Math.abs(value) < WHOLE_REALS && value == Math.rint(value)) {
            addWhole((long) value);
        } else {
            start(SerialType.REAL).order(ByteOrder.BIG_ENDIAN).putDouble(value);
        }
    }

    /** Adds a blob, and gives the buffer into which the caller must put exactly so many bytes, in an order that it sets. */
    public ByteBuffer addBlob(int size) {
        return start(lengthened(SerialType.BLOB, size));
    }

    private static int lengthened(int type, int size) {
        return type + 2 * Math.min(size, Pages.LONGEST_RECORD + 1);
    }

    /** Notes the type of a value, and makes room for its bytes. */
    private ByteBuffer start(int type) {
        typesEnd = Varint.write(type, types, typesEnd);
        int width = SerialType.width(type);
        if (width > bytes.remaining()) {
            long needed = (long) bytes.position() + width;
            if (needed > Pages.LONGEST_RECORD) {
                throw new InputException(
                        FeatureTable.INPUT,
                        "a feature takes over 1 GB, which a GeoPackage cannot hold. Simplify or split it.");
            }
            bytes = ByteBuffer.allocate((int) Math.min(Pages.LONGEST_RECORD, needed + needed / 2))
                    .put(bytes.flip());
        }
        return bytes;
    }

    /** The finished record, from the position of the buffer to its limit. Call {@link #clear} before the next row. */
    ByteBuffer finish() {
        // The size of the header counts the bytes that state it.
        int header = typesEnd + Varint.size(typesEnd + Varint.size(typesEnd));
        int start = valuesStart - header;
        System.arraycopy(types, 0, bytes.array(), Varint.write(header, bytes.array(), start), typesEnd);
        return bytes.flip().position(start);
    }

    void clear() {
        typesEnd = 0;
        bytes.clear().position(valuesStart);
    }
}
