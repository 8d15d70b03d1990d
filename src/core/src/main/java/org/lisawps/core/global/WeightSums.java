package org.lisawps.core.global;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.lisawps.core.CompensatedSum;
import org.lisawps.core.data.Variable;

/**
 * The few sums of the standardised weights from which the moments of the global statistics follow. {@link GlobalFormulas} names
 * them, and has the derivation.
 *
 * @param cubes the sum of the third powers of the weights
 * @param fourths the sum of their fourth powers
 * @param marginSquares the sum of d^2
 */
record WeightSums(int size, double s0, double s1, double s2, double cubes, double fourths, double marginSquares)
        implements Serializable {
    /** A difference that is below this share of its terms is rounding error, and is taken as 0. */
    private static final double CANCELLED = 1e-12;

    /** A skewness or an excess kurtosis up to this moves a two-tailed p-value of 0.05 by less than a tenth of itself. */
    private static final double NEARLY_NORMAL = 0.2;

    /** Takes the weight t that each feature gives and gets, and the sums that do not follow from those. */
    static WeightSums of(double[] totals, double s1, double cubes, double fourths) {
        double s0 = CompensatedSum.of(totals) / 2;
        CompensatedSum s2 = new CompensatedSum();
        CompensatedSum marginSquares = new CompensatedSum();
        for (double total : totals) {
            double margin = margin(total, s0, totals.length);
            s2.add(total * total);
            marginSquares.add(margin * margin);
        }
        return new WeightSums(totals.length, s0, s1, s2.value(), cubes, fourths, marginSquares.value());
    }

    /** The margin d of a feature that gives and gets this total weight. */
    static double margin(double total, double s0, int size) {
        double margin = total - 2 * s0 / size;
        return Math.abs(margin) <= CANCELLED * s0 / size ? 0 : margin;
    }

    /** A difference that cannot be negative, or 0 if it is only the rounding error of terms of the given size. */
    private static double positive(double difference, double terms) {
        return difference > CANCELLED * terms ? difference : 0;
    }

    /** Moran's I of a variable whose z'Wz is known. */
    GlobalStatistic moran(Variable variable, double product) {
        double n = size;
        double expectation = -1 / (n - 1);
        double normal = (n * n * s1 - n * s2 + 3 * s0 * s0) / (s0 * s0 * (n * n - 1)) - expectation * expectation;
        return GlobalStatistic.of(
                expectation, n / s0 / (n - 1), product + s0 / n, variance(variable, 1, z -> 0), Math.max(0, normal));
    }

    /**
     * Whether Moran's I has so little skewness and kurtosis over all shuffles that the normal curve gives its tails.
     *
     * <p>The figures are those of z'Wz for independent values. Its third cumulant is the squared third moment of the values
     * times four times the sum of the cubed weights, plus eight times the trace of W cubed. That trace is at most the largest
     * eigenvalue times half of S1, and the eigenvalue is about S2 / 4 S0. The fourth cumulant is led by the squared fourth
     * moment times eight times the sum of the weights to the fourth.
     */
    boolean isMoranNearlyNormal(Variable variable) {
        double third = 0;
        double fourth = 0;
        for (int feature = 0; feature < size; feature++) {
            double z = variable.zInLayer(feature);
            third += z * z * z / size;
            fourth += z * z * z * z / size;
        }
        double skewness = (4 * third * third * cubes + s2 / s0 * s1) / Math.pow(s1, 1.5);
        double kurtosis = 8 * fourth * fourth * fourths / (s1 * s1);
        return skewness <= NEARLY_NORMAL && kurtosis <= NEARLY_NORMAL;
    }

    /**
     * The variance of T over all permutations, by step 3 of the derivation.
     *
     * @param cross c in the derivation
     * @param effect the function e in the derivation
     */
    double variance(Variable variable, double cross, DoubleUnaryOperator effect) {
        double n = size;
        CompensatedSum effects = new CompensatedSum();
        CompensatedSum fourthPowers = new CompensatedSum();
        CompensatedSum squaresOfG = new CompensatedSum();
        for (int feature = 0; feature < size; feature++) {
            double z = variable.zInLayer(feature);
            double g = z * z - (n - 1) / n;
            effects.add(effect.applyAsDouble(z));
            fourthPowers.add(z * z * z * z);
            squaresOfG.add(g * g);
        }
        double effectSquares = effectSquares(variable, cross, effect, effects.value() / n);
        double fourth = fourthPowers.value();
        double gSquares = squaresOfG.value();
        double q = positive((n - 1) * (n - 1) - fourth - (n - 1) / n - 2 * gSquares / (n - 2), n * n);
        double residueSquares = positive(s1 / 2 - s0 * s0 / size / (size - 1) - marginSquares / 2 / (size - 2), s1);
        return marginSquares * positive(effectSquares, CANCELLED * n) / (n - 1)
                + (size > 3 ? 2 * cross * cross * residueSquares * q / (n * (n - 3)) : 0);
    }

    /** The sum of f^2 in the derivation. */
    private double effectSquares(Variable variable, double cross, DoubleUnaryOperator effect, double meanEffect) {
        double n = size;
        CompensatedSum squares = new CompensatedSum();
        for (int feature = 0; feature < size; feature++) {
            double z = variable.zInLayer(feature);
            double f = effect.applyAsDouble(z) - meanEffect - cross * (z * z - (n - 1) / n) / (n - 2);
            squares.add(f * f);
        }
        return squares.value();
    }
}
