package org.lisawps.core.local;

import java.util.Arrays;
import org.lisawps.core.InputException;
import org.lisawps.core.inference.Rounding;
import org.lisawps.core.weights.Neighbors;

/**
 * A column of finite values that vary, with its z-scores (n - 1 in the variance). The median is taken off before
 * anything is summed, so that values near 1e9 which differ by units lose nothing.
 */
final class Variable {
    private static final double LARGEST = 1e150;
    private static final double EPSILON = Math.ulp(1.0);

    final double[] x;
    final double[] z;

    /** Per value, the size below which its z-score is rounding error. */
    private final double[] noise;

    private final double total;
    private final double totalNoise;

    Variable(double[] values) {
        x = values;
        Rounding rounding = new Rounding(values);
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (largest > LARGEST) {
            throw new InputException(
                    "column",
                    "a value of size " + largest
                            + " is too large to be a measurement. If it stands for no data, replace"
                            + " it with null; otherwise rescale the column.");
        }
        Moments moments = Moments.of(values, rounding.median());
        if (moments.spread <= rounding.allowance(rounding.median())) {
            throw new InputException(
                    "column",
                    "every usable feature has the value " + rounding.median()
                            + ", so nothing is high or low. Choose a column that varies.");
        }
        double deviation = moments.spread / Math.sqrt(values.length - 1.0);
        z = new double[values.length];
        noise = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double centred = values[i] - rounding.median();
            noise[i] = (rounding.allowance(values[i]) + 2 * EPSILON * (Math.abs(centred) + Math.abs(moments.mean)))
                    / deviation;
            z[i] = zeroWithin((centred - moments.mean) / deviation, noise[i]);
        }
        total = Arrays.stream(values).sum();
        totalNoise = Arrays.stream(values).map(rounding::allowance).sum();
    }

    int size() {
        return x.length;
    }

    /** The sum of all values less this one; exactly 0 where only rounding keeps it from 0. */
    double totalLess(double value) {
        return zeroWithin(total - value, totalNoise);
    }

    /** The sum of the z-scores of a feature's neighbours. */
    double neighborSum(int feature, Neighbors neighbors) {
        return zeroWithin(neighbors.sum(feature, z), neighbors.sum(feature, noise));
    }

    /**
     * The z-score of the sum of a feature's neighbours, among all ways to draw as many from the other n - 1 features.
     * NaN where every draw gives the same sum.
     */
    double conditionalScore(int feature, Neighbors neighbors) {
        double others = size() - 1.0;
        int k = neighbors.count(feature);
        double squares = others - z[feature] * z[feature] * size() / others;
        double excess = neighborSum(feature, neighbors) + k * z[feature] / others;
        if (squares < others / 2) {
            // This feature holds most of the variance, so the subtraction above kept few digits. Start from the data.
            double[] rest = new double[size() - 1];
            Arrays.setAll(rest, i -> x[i < feature ? i : i + 1]);
            Rounding rounding = new Rounding(rest);
            Moments moments = Moments.of(rest, rounding.median());
            if (moments.spread <= rounding.allowance(rounding.median())) {
                return Double.NaN;
            }
            double[] scaled = Arrays.stream(x)
                    .map(value -> (value - rounding.median() - moments.mean) / moments.spread)
                    .toArray();
            squares = 1;
            excess = neighbors.sum(feature, scaled);
        }
        return score(excess, k, others, squares);
    }

    /**
     * The z-score of a sum of values drawn without replacement.
     *
     * @param excess the sum less its expectation
     * @param squares the pool's sum of squared deviations
     */
    static double score(double excess, int drawn, double pool, double squares) {
        double variance = squares / pool * drawn * (pool - drawn) / (pool - 1);
        return variance > 0 ? excess / Math.sqrt(variance) : Double.NaN;
    }

    double skewness() {
        double n = size();
        return Arrays.stream(z).map(score -> score * score * score).sum() / n * Math.pow(n / (n - 1), 1.5);
    }

    private static double zeroWithin(double value, double noise) {
        return Math.abs(value) <= noise ? 0 : value;
    }

    /** The mean of values less an origin, and the root of their summed squared deviations. */
    private record Moments(double mean, double spread) {
        static Moments of(double[] values, double origin) {
            double mean = Arrays.stream(values).map(value -> value - origin).sum() / values.length;
            double[] deviations =
                    Arrays.stream(values).map(value -> value - origin - mean).toArray();
            // Scaled by a power of two, so that the squares of tiny values do not vanish.
            int exponent = Math.getExponent(
                    Arrays.stream(deviations).map(Math::abs).max().orElse(0));
            double squares = Arrays.stream(deviations)
                    .map(deviation -> Math.scalb(deviation, -exponent))
                    .map(scaled -> scaled * scaled)
                    .sum();
            return new Moments(mean, Math.scalb(Math.sqrt(squares), exponent));
        }
    }
}
