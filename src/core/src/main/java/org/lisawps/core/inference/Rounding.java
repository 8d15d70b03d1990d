package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.Sorting;

/**
 * How far a column's values may be from the numbers that were meant. A double cannot hold 0.1, so 0.1 + 0.2 and 0.3
 * must count as equal; whole numbers are exact, and get no allowance.
 */
public final class Rounding {
    private static final double RELATIVE = 2 * Math.ulp(1.0);
    private static final double LARGEST_EXACT = 0x1p52;

    private final double median;
    private final double typicalSize;
    private final double typicalOffset;
    private final boolean exact;

    /** Takes finite values. */
    public Rounding(double[] values) {
        double[] sorted = Sorting.sorted(values);
        int tenth = sorted.length / 10;
        median = sorted[sorted.length / 2];
        // Not the largest value: one huge outlier must not blur the differences among the rest.
        typicalSize = Math.max(Math.abs(sorted[tenth]), Math.abs(sorted[sorted.length - 1 - tenth]));
        typicalOffset = Math.max(median - sorted[tenth], sorted[sorted.length - 1 - tenth] - median);
        exact = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT);
    }

    /** One of the values, from the middle. Subtracting it removes a common offset with the least loss. */
    public double median() {
        return median;
    }

    /** How far from the median all but the outer tenths of the values lie. */
    public double typicalOffset() {
        return typicalOffset;
    }

    /** What this value adds to the uncertainty of a sum, or of the difference between two sums. */
    public double allowance(double value) {
        return exact ? 0 : RELATIVE * Math.abs(value) + RELATIVE * typicalSize;
    }
}
