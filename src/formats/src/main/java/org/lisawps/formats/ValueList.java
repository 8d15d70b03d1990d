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
final class ValueList extends AbstractList<@Nullable Object> implements RandomAccess {
    private static final byte NULL = 0;
    private static final byte WHOLE = 1;
    private static final byte REAL = 2;
    private static final byte OBJECT = 3;
    private static final int RECENT = 64;

    private final ArrayList<Object> objects = new ArrayList<>();
    private byte[] kinds = new byte[0];

    /** For each row, the bits of its number, or else the position of its value among the objects. */
    private long[] bits = new long[0];

    /** For each hash, the position among the objects of the latest text that had it. This finds most repeats. */
    private int[] recent = new int[0];

    /** Has the bit of each kind that a value has, apart from NULL. */
    private int kindsSeen;

    private int size;

    void append(@Nullable Object value) {
        if (size == kinds.length) {
            resize(size + size / 2 + 1);
        }
        if (value instanceof Long whole) {
            kinds[size] = WHOLE;
            bits[size] = whole;
        } else if (value instanceof Double real) {
            kinds[size] = REAL;
            bits[size] = Double.doubleToRawLongBits(real);
        } else if (value != null) {
            kinds[size] = OBJECT;
            bits[size] = placeOf(value);
        }
        kindsSeen |= value == null ? 0 : 1 << kinds[size];
        size++;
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

    /** Frees the room that was kept for further values. */
    ValueList trimmed() {
        resize(size);
        objects.trimToSize();
        return this;
    }

    private void resize(int capacity) {
        kinds = Arrays.copyOf(kinds, capacity);
        bits = Arrays.copyOf(bits, capacity);
    }

    @Override
    public @Nullable Object get(int row) {
        return switch (kinds[Objects.checkIndex(row, size)]) {
            case NULL -> null;
            case WHOLE -> Long.valueOf(bits[row]);
            case REAL -> Double.valueOf(Double.longBitsToDouble(bits[row]));
            default -> objects.get((int) bits[row]);
        };
    }

    /** Whether every value is null. */
    boolean isBlank() {
        return kindsSeen == 0;
    }

    /** The type of these values if they are all whole numbers or all doubles, which takes no look at them. Otherwise it is null. */
    @Nullable
    ColumnType plainType() {
        return kindsSeen == 1 << WHOLE ? ColumnType.INTEGER : kindsSeen == 1 << REAL ? ColumnType.REAL : null;
    }

    /** A list that cannot be changed. It is the list itself if that is of this class, so that its type can still be asked. */
    static List<@Nullable Object> readOnly(List<@Nullable Object> values) {
        return values instanceof ValueList ? values : Collections.unmodifiableList(values);
    }

    @Override
    public int size() {
        return size;
    }
}
