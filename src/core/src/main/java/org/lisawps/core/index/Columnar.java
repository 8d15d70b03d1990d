package org.lisawps.core.index;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.lisawps.core.Sorting;

/** Picks from and joins the arrays in which a part keeps one value for each feature. */
public final class Columnar {
    private Columnar() {}

    public static int[] picked(int[] values, int[] slots) {
        int[] picked = new int[slots.length];
        for (int at = 0; at < slots.length; at++) {
            picked[at] = values[slots[at]];
        }
        return picked;
    }

    public static double[] picked(double[] values, int[] slots) {
        double[] picked = new double[slots.length];
        for (int at = 0; at < slots.length; at++) {
            picked[at] = values[slots[at]];
        }
        return picked;
    }

    /** The numbers from 0 to count - 1 that pass a test, in ascending order. It suits a test that most of them pass. */
    public static int[] where(int count, IntPredicate test) {
        int[] passing = new int[count];
        int size = 0;
        for (int number = 0; number < count; number++) {
            if (test.test(number)) {
                passing[size++] = number;
            }
        }
        return size == count ? passing : Arrays.copyOf(passing, size);
    }

    /** The arrays of some parts, one after another. */
    public static <T> int[] joinedInts(List<T> parts, Function<T, int[]> values) {
        List<int[]> arrays = parts.stream().map(values).toList();
        IntBuffer joined = IntBuffer.allocate(
                arrays.stream().mapToInt(array -> array.length).sum());
        arrays.forEach(joined::put);
        return joined.array();
    }

    /** The arrays of some parts, one after another. */
    public static <T> double[] joinedDoubles(List<T> parts, Function<T, double[]> values) {
        List<double[]> arrays = parts.stream().map(values).toList();
        DoubleBuffer joined = DoubleBuffer.allocate(
                arrays.stream().mapToInt(array -> array.length).sum());
        arrays.forEach(joined::put);
        return joined.array();
    }

    /** For so many items of varying length, where each starts when they are laid end to end, and then where the last ends. */
    public static int[] starts(int items, IntUnaryOperator length) {
        int[] starts = new int[items + 1];
        for (int item = 0; item < items; item++) {
            starts[item + 1] = Math.addExact(starts[item], length.applyAsInt(item));
        }
        return starts;
    }

    /** The item that holds a place, among items that have these {@link #starts}. */
    public static int itemAt(int[] starts, int place) {
        int item = 0;
        for (int step = Integer.highestOneBit(starts.length); step > 0; step /= 2) {
            item += item + step < starts.length && starts[item + step] <= place ? step : 0;
        }
        return item;
    }

    /** The slots in the ascending order of their numbers. */
    public static int[] ascending(int[] numbers) {
        return Sorting.order(numbers.length, slot -> numbers[slot]);
    }
}
