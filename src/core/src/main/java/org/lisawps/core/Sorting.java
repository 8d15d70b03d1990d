package org.lisawps.core;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Radix sorts, which go through an array a few times however long it is. On a large layer they are several times
 * faster than the JDK's sort. Short arrays are left to the JDK.
 */
public final class Sorting {
    private static final int BITS = 11;
    private static final int BUCKETS = 1 << BITS;
    private static final int FEW = 2000;

    /** A radix sort of doubles takes three copies of them, which beyond this many is too much memory. */
    private static final int MOST_FOR_RADIX = 8_000_000;

    private Sorting() {}

    public static void sort(long[] values) {
        sort(values, 0);
    }

    /** Sorts by the bits from the given one upwards. Values that agree in those bits keep their order. */
    private static void sort(long[] values, int lowestBit) {
        if (values.length < FEW) {
            Arrays.sort(values);
            return;
        }
        long[] from = values;
        long[] to = new long[values.length];
        for (int shift = lowestBit; shift < Long.SIZE; shift += BITS) {
            int[] starts = countDigits(from, shift);
            if (starts[digit(from[0], shift) + 1] < from.length) {
                for (int digit = 0; digit < BUCKETS; digit++) {
                    starts[digit + 1] += starts[digit];
                }
                distribute(from, shift, starts, to);
                long[] filled = to;
                to = from;
                from = filled;
            }
        }
        System.arraycopy(from, 0, values, 0, values.length);
    }

    /** In place d + 1, how many values have the digit d. */
    private static int[] countDigits(long[] values, int shift) {
        int[] counts = new int[BUCKETS + 1];
        for (long value : values) {
            counts[digit(value, shift) + 1]++;
        }
        return counts;
    }

    private static void distribute(long[] from, int shift, int[] starts, long[] to) {
        for (long value : from) {
            to[starts[digit(value, shift)]++] = value;
        }
    }

    private static int digit(long value, int shift) {
        return (int) ((value ^ Long.MIN_VALUE) >>> shift) & (BUCKETS - 1);
    }

    /** A sorted copy of the values, which must not include NaN. */
    public static double[] sorted(double[] values) {
        if (values.length > MOST_FOR_RADIX) {
            double[] copy = values.clone();
            Arrays.sort(copy);
            return copy;
        }
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = ordered(Double.doubleToRawLongBits(values[i]));
        }
        sort(keys);
        double[] sorted = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            sorted[i] = Double.longBitsToDouble(ordered(keys[i]));
        }
        return sorted;
    }

    /**
     * Maps the bits of a double to a long that sorts as the double does, by reversing the order of the negative
     * numbers. Applying it twice gives the bits back.
     */
    private static long ordered(long bits) {
        return bits ^ (bits >> 63 >>> 1);
    }

    /** A key for {@link #order} that sorts as the value does in single precision. */
    public static int key(double value) {
        int bits = Float.floatToRawIntBits((float) value);
        return bits ^ (bits >> 31 >>> 1);
    }

    /**
     * The numbers from 0 to count - 1, in the order of their keys. Numbers with equal keys stay in ascending order.
     */
    public static int[] order(int count, IntUnaryOperator key) {
        long[] pairs = new long[count];
        Arrays.setAll(pairs, i -> (long) key.applyAsInt(i) << Integer.SIZE | i);
        sort(pairs, Integer.SIZE);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) pairs[i]);
        return order;
    }
}
