package org.lisawps.formats;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The values of a column, in little memory. A number takes no object of its own, and a text that repeats is mostly kept
 * once.
 */
public final class ValueList extends AbstractList<@Nullable Object> implements RandomAccess {
    private static final byte NULL = 0;
    private static final byte WHOLE = 1;
    private static final byte REAL = 2;
    private static final byte OBJECT = 3;
    private static final int RECENT = 64;

    /** Values lie in blocks of 2 to this power, so that a growing list copies none but those of its first block. */
    private static final int BLOCK_BITS = 12;

    private static final int BLOCK = 1 << BLOCK_BITS;

    private final ArrayList<Object> objects = new ArrayList<>();
    private byte[][] kinds = {{}};

    /** For each row, the bits of its number, or else the position of its value among the objects. */
    private long[][] bits = {{}};

    /** For each hash, the position among the objects of the latest text that had it. This finds most repeats. */
    private int[] recent = new int[0];

    /** Has the bit of each kind that a value has. */
    private int kindsSeen;

    private int size;

    /** Adds a value. Only the reader that makes the list may call this. */
    public void append(@Nullable Object value) {
        if (value instanceof Long whole) {
            append(WHOLE, whole);
        } else if (value instanceof Double real) {
            append(REAL, Double.doubleToRawLongBits(real));
        } else {
            append(value == null ? NULL : OBJECT, value == null ? 0 : placeOf(value));
        }
    }

    private void append(byte kind, long content) {
        int block = size >> BLOCK_BITS;
        int at = size % BLOCK;
        if (block == kinds.length || at == kinds[block].length) {
            makeRoom(block);
        }
        kinds[block][at] = kind;
        bits[block][at] = content;
        kindsSeen |= 1 << kind;
        size++;
    }

    private void makeRoom(int block) {
        if (block == 0) {
            kinds[0] = Arrays.copyOf(kinds[0], Math.min(BLOCK, 2 * size + 1));
            bits[0] = Arrays.copyOf(bits[0], kinds[0].length);
            return;
        }
        kinds = Arrays.copyOf(kinds, block + 1);
        bits = Arrays.copyOf(bits, block + 1);
        kinds[block] = new byte[BLOCK];
        bits[block] = new long[BLOCK];
    }

    private int placeOf(Object value) {
        if (objects.size() > RECENT && (value instanceof String || value instanceof Boolean)) {
            if (recent.length == 0) {
                recent = new int[RECENT];
            }
            int slot = value.hashCode() & (RECENT - 1);
            if (value.equals(objects.get(recent[slot]))) {
                return recent[slot];
            }
            recent[slot] = objects.size();
        }
        objects.add(value);
        return objects.size() - 1;
    }

    /** Frees the room that was kept for further objects. */
    ValueList trimmed() {
        objects.trimToSize();
        return this;
    }

    private byte kind(int row) {
        return kinds[Objects.checkIndex(row, size) >> BLOCK_BITS][row % BLOCK];
    }

    private long bits(int row) {
        return bits[row >> BLOCK_BITS][row % BLOCK];
    }

    @Override
    public @Nullable Object get(int row) {
        return switch (kind(row)) {
            case NULL -> null;
            case WHOLE -> Long.valueOf(bits(row));
            case REAL -> Double.valueOf(Double.longBitsToDouble(bits(row)));
            default -> objects.get((int) bits(row));
        };
    }

    /** The value in a row, which must be a number or null, with NaN for null. */
    double real(int row) {
        return switch (kind(row)) {
            case NULL -> Double.NaN;
            case WHOLE -> (double) bits(row);
            case REAL -> Double.longBitsToDouble(bits(row));
            default -> ((Number) objects.get((int) bits(row))).doubleValue();
        };
    }

    /** Whether every value is null. */
    boolean isBlank() {
        return (kindsSeen & ~(1 << NULL)) == 0;
    }

    /** The type of the values if all that are not null are whole numbers, or all are doubles. Otherwise it is null. */
    @Nullable
    ColumnType plainType() {
        int kindsOfValues = kindsSeen & ~(1 << NULL);
        return kindsOfValues == 1 << WHOLE ? ColumnType.INTEGER : kindsOfValues == 1 << REAL ? ColumnType.REAL : null;
    }

    /** A list that cannot be changed. One that keeps its numbers without objects is not wrapped, so that they can be read so. */
    static List<@Nullable Object> readOnly(List<@Nullable Object> values) {
        return values instanceof ValueList || values instanceof RealView
                ? values
                : Collections.unmodifiableList(values);
    }

    @Override
    public int size() {
        return size;
    }
}
