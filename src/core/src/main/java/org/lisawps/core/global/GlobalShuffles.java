package org.lisawps.core.global;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.MapShuffles;
import org.lisawps.core.inference.TailCounts;

/**
 * The permutation test of Moran's I, Geary's c and Getis and Ord's G for one variable. Each permutation shuffles all
 * values over all features, and one pass over the links serves all three statistics.
 */
public record GlobalShuffles(GlobalFormulas weights, Variable variable) {
    /** The observed Moran's I, Geary's c and G, in that order. */
    public List<GlobalStatistic> statistics() {
        return List.of(weights.moran(variable), weights.geary(variable), weights.getisOrd(variable));
    }

    /**
     * Shuffles all values over all features. The counts are in the order of {@link #statistics}.
     *
     * @param enough the shuffles stop once both tails of every statistic hold so many
     */
    public TailCounts permute(MapShuffles engine, int enough) {
        double allowance = allowance();
        double[] allowances = {allowance, 2 * allowance, allowance * (1 + Math.abs(variable.meanScore()))};
        return engine.countShuffles(weights.size, this::newEvaluator, allowances, enough);
    }

    /** Does what {@link #permute} does, for Moran's I alone. */
    TailCounts permuteMoran(MapShuffles engine, int enough) {
        return engine.countShuffles(
                weights.size,
                () -> newEvaluator().andThen(values -> Arrays.copyOf(values, 1)),
                new double[] {allowance()},
                enough);
    }

    /** How far rounding can move z'Wz. A shuffle that comes this near to the observed value counts as a tie. */
    private double allowance() {
        double largest = variable.z().stream().map(Math::abs).max().orElse(0);
        double slack = variable.slack().stream().max().orElse(0);
        // In a typical shuffle, the absolute values of the terms of a sum add up to about this.
        double terms = weights.s0
                + IntStream.range(0, weights.size)
                        .mapToDouble(weights::margin)
                        .map(Math::abs)
                        .sum();
        return 8 * terms * (slack + Math.ulp(largest) * Math.sqrt(weights.size));
    }

    /**
     * Makes a function for one thread. It takes a permutation, and gives for each statistic the sum T that {@link
     * GlobalFormulas} defines, less a constant. Each statistic rises with its T.
     */
    private Function<int[], double[]> newEvaluator() {
        double[] z = new double[weights.size];
        return order -> {
            double linear = 0;
            double squares = 0;
            for (int i = 0; i < z.length; i++) {
                z[i] = variable.z(order[i]);
                linear += weights.margin(i) * z[i];
                squares += weights.margin(i) * z[i] * z[i];
            }
            double cross = weights.product(z, z);
            return new double[] {cross, squares - 2 * cross, cross + variable.meanScore() * linear};
        };
    }
}
