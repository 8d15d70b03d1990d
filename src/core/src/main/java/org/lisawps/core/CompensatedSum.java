package org.lisawps.core;

/**
 * A running sum by Kahan's method, which carries the rounding error of each addition into the next. For finite terms it has
 * the same bits as the sum of a {@code DoubleStream}, and several such sums can share one loop. Not part of the stable API.
 */
public final class CompensatedSum {
    private double sum;
    private double excess;

    public static double of(double[] terms) {
        CompensatedSum total = new CompensatedSum();
        for (double term : terms) {
            total.add(term);
        }
        return total.value();
    }

    public void add(double term) {
        double corrected = term - excess;
        double next = sum + corrected;
        excess = next - sum - corrected;
        sum = next;
    }

    public double value() {
        return sum - excess;
    }
}
