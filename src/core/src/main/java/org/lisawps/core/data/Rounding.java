package org.lisawps.core.data;

import java.io.Serializable;
import org.lisawps.core.Sorting;
import org.lisawps.core.index.FeatureSet;

/**
 * How far a column's values may be from the numbers that were meant. A double cannot hold 0.1, so 0.1 + 0.2 and 0.3
 * must count as equal; whole numbers are exact, and get no allowance.
 *
 * <p>A column is wide if some values lie over a billion times as far out as the rest differ, as a raster's code for no
 * data does. However often such values occur, they must not blur the differences among the rest.
 */
public final class Rounding implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final double RELATIVE = 2 * Math.ulp(1.0);
    private static final double LARGEST_EXACT = 0x1p52;
    private static final double WIDE = 0x1p30;
    /** Values that differ by less than this share of their size are one number, computed in two ways. */
    private static final double TWINS = 1e-13;

    private final double median;
    private final double typicalSize;
    private final double typicalOffset;
    private final double largestOffset;
    private final boolean exact;
    private final boolean wide;

    /** Takes finite values. */
    public Rounding(double[] values) {
        double[] sorted = Sorting.sorted(values);
        int last = sorted.length - 1;
        int tenth = sorted.length / 10;
        Bulk bulk = Bulk.of(sorted);
        wide = sorted[last] - sorted[0] > WIDE * bulk.spread;
        if (Math.max(bulk.middle - sorted[tenth], sorted[last - tenth] - bulk.middle) > WIDE * bulk.spread) {
            median = bulk.middle;
            typicalOffset = 8 * bulk.spread;
            typicalSize = Math.abs(median) + typicalOffset;
        } else {
            median = sorted[sorted.length / 2];
            typicalOffset = Math.max(median - sorted[tenth], sorted[last - tenth] - median);
            typicalSize = Math.max(Math.abs(sorted[tenth]), Math.abs(sorted[last - tenth]));
        }
        largestOffset = Math.max(median - sorted[0], sorted[last] - median);
        exact = areWhole(sorted);
    }

    private static boolean areWhole(double[] values) {
        for (double value : values) {
            if (value != Math.rint(value) || Math.abs(value) >= LARGEST_EXACT) {
                return false;
            }
        }
        return true;
    }

    /** One of the values, from the middle. Subtracting it removes a common offset with the least loss. */
    public double median() {
        return median;
    }

    /** How far from the median all but the outer tenths of the values lie. */
    public double typicalOffset() {
        return typicalOffset;
    }

    public double largestOffset() {
        return largestOffset;
    }

    public boolean isWide() {
        return wide;
    }

    /** What this value adds to the uncertainty of a sum, or of the difference between two sums. */
    public double allowance(double value) {
        return exact ? 0 : RELATIVE * Math.abs(value) + RELATIVE * typicalSize;
    }

    /**
     * The middle of the distinct values, and how far from it the nearest quarter of the others reach. A value counts once,
     * so a code moves neither. With fewer than three distinct values there is no bulk, and the spread is infinite.
     */
    private record Bulk(double middle, double spread) {
        static Bulk of(double[] sorted) {
            long[] distinct = new long[sorted.length / Long.SIZE + 1];
            int count = 0;
            double previous = Double.NaN;
            for (int at = 0; at < sorted.length; at++) {
                if (at == 0 || sorted[at] - previous > TWINS * Math.abs(sorted[at])) {
                    distinct[at / Long.SIZE] |= 1L << at;
                    count++;
                    previous = sorted[at];
                }
            }
            FeatureSet places = new FeatureSet(distinct, sorted.length);
            double middle = sorted[places.feature(count / 2)];
            if (count < 3) {
                return new Bulk(middle, Double.POSITIVE_INFINITY);
            }
            int step = Math.max(1, count / 8);
            return new Bulk(
                    middle,
                    Math.min(
                            middle - sorted[places.feature(count / 2 - step)],
                            sorted[places.feature(count / 2 + step)] - middle));
        }
    }
}
