package org.lisawps.core.global;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.MapShuffles;
import org.lisawps.core.inference.ShuffledMaps;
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
        return engine.countShuffles(variable.z().toArray(), this::sums, allowances, enough);
    }

    /** Does what {@link #permute} does, for Moran's I alone. */
    TailCounts permuteMoran(MapShuffles engine, int enough) {
        return engine.countShuffles(
                variable.z().toArray(),
                maps -> Arrays.stream(weights.products(maps))
                        .mapToObj(cross -> new double[] {cross})
                        .toArray(double[][]::new),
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
     * Gives, for each copy of the map and each statistic, the sum T that {@link GlobalFormulas} defines, less a constant. Each
     * statistic rises with its T.
     */
    private double[][] sums(ShuffledMaps maps) {
        double[] cross = weights.products(maps);
        double[][] sums = new double[ShuffledMaps.COPIES][];
        // Two copies at a time keep the processor busy while it waits for the additions.
        for (int copy = 0; copy < sums.length; copy += 2) {
            double linear = 0;
            double squares = 0;
            double nextLinear = 0;
            double nextSquares = 0;
            for (int i = 0; i < weights.size; i++) {
                double margin = weights.margin(i);
                double z = maps.at(i, copy);
                double next = maps.at(i, copy + 1);
                linear += margin * z;
                squares += margin * z * z;
                nextLinear += margin * next;
                nextSquares += margin * next * next;
            }
            sums[copy] = sums(cross[copy], linear, squares);
            sums[copy + 1] = sums(cross[copy + 1], nextLinear, nextSquares);
        }
        return sums;
    }

    private double[] sums(double cross, double linear, double squares) {
        return new double[] {cross, squares - 2 * cross, cross + variable.meanScore() * linear};
    }
}
