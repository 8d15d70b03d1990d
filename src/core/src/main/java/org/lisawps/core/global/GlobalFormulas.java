package org.lisawps.core.global;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.lisawps.core.InputException;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.ShuffledMaps;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/**
 * Moran's I, Geary's c and Getis and Ord's G for one set of weights, with their exact means and variances over all
 * permutations of the values.
 *
 * <p>The moments equal those of Cliff and Ord (1981) under randomisation, and for G those of Getis and Ord (1992). The
 * textbook forms subtract large raw moments from each other, which loses every digit when the values are large beside
 * their spread. The form below adds sums of squares instead, and serves all three statistics. {@code MomentsTest} checks it
 * against the enumeration of all permutations.
 *
 * <p>Weights without any link are refused. A statistic that no permutation can change, as when every feature is a neighbour
 * of every other, has variance 0 and no z-score.
 *
 * <h2>Derivation</h2>
 *
 * <p>There are n features, with z-scores that have sum z = 0 and sum z^2 = n - 1. The weight that feature i gives and gets
 * is t_i = sum_j (w_ij + w_ji). Cliff and Ord's sums are S0 = sum w_ij, S1 = sum (w_ij + w_ji)^2 / 2 and S2 = sum t_i^2.
 * Sums over i and j are over all ordered pairs of different features.
 *
 * <p><b>1. One form for all three.</b> Each statistic is a constant plus a multiple of
 *
 * <pre>
 * T = sum w_ij b_ij,   where b_ij = c z_i z_j + e(z_i) + e(z_j).
 *
 * Moran           z_i z_j              c =  1   e(z) = 0
 * Geary           (z_i - z_j)^2        c = -2   e(z) = z^2
 * Getis and Ord   (z_i + m)(z_j + m)   c =  1   e(z) = m z, where m is the mean in standard deviations
 * </pre>
 *
 * <p><b>2. Split both matrices, as in a two-way analysis of variance.</b> Since b is symmetric, w can be replaced by its
 * symmetric part. Each matrix is then its mean, plus an effect of i and of j, plus a residue. The effects add up to 0, and
 * so do the residues of any one feature:
 *
 * <pre>
 * (w_ij + w_ji) / 2 = mean + (d_i + d_j) / (2 (n - 2)) + r_ij,   d_i = t_i - 2 S0 / n
 * b_ij              = mean + f_i + f_j + q_ij,                   f_i = e(z_i) - mean of e - c g_i / (n - 2)
 *                                                                g_i = z_i^2 - (n - 1) / n
 * </pre>
 *
 * <p>The term in g arises because z_i times the sum of all other z is -z_i^2. The three parts are orthogonal, so the squares
 * of the residues are what the mean and the effects leave of all the squares:
 *
 * <pre>
 * R = sum r^2 = S1 / 2 - S0^2 / (n (n - 1)) - sum d^2 / (2 (n - 2))
 * Q = sum q^2 = c^2 ((n - 1)^2 - sum z^4 - (n - 1) / n - 2 sum g^2 / (n - 2))
 * </pre>
 *
 * <p><b>3. Permute.</b> By the same orthogonality, T - E[T] = sum d_i f_i + sum r_ij q_ij. A permutation moves f and q
 * against d and r. The two sums are uncorrelated over all permutations, and each has a known variance:
 *
 * <pre>
 * Var[T] = sum d^2 sum f^2 / (n - 1) + 2 R Q / (n (n - 3))
 * </pre>
 *
 * <p>Three features leave no residue, so the second term is then 0. For the observed map, T - E[T] is computed as
 * c (z'Wz + S0 / n) + sum d_i e(z_i), since the mean of z_i z_j over all permutations is -1 / n.
 */
public final class GlobalFormulas {
    final int size;
    final double s0;

    /** They are written over the totals of the links, which are not needed again. */
    private final double[] margins;

    private final ScaledLinks links;
    private final WeightSums sums;

    /**
     * Standardises the weights and takes their sums.
     *
     * @throws InputException if no feature has a neighbour
     */
    public GlobalFormulas(Neighbors neighbors, Standardization standardization) {
        this(neighbors, standardization, Workers.ALONE);
    }

    /** Does the same on several threads. */
    public GlobalFormulas(Neighbors neighbors, Standardization standardization, Workers workers) {
        if (neighbors.largestCount() == 0) {
            throw new InputException(
                    "weights",
                    "no feature has a neighbour. Use a larger distance, larger groups in blockColumn, or weights=KNN.");
        }
        size = neighbors.size();
        links = new ScaledLinks(neighbors, standardization, workers);
        sums = WeightSums.of(links.totals, links.s1, links.cubes(), links.fourths());
        s0 = sums.s0();
        margins = links.totals;
        for (int i = 0; i < size; i++) {
            margins[i] = WeightSums.margin(margins[i], s0, size);
        }
    }

    /** The margin d_i of a feature: the weight that it gives and gets, less the mean of that. */
    double margin(int feature) {
        return margins[feature];
    }

    /** The product a'Wb of two vectors with the standardised weights. */
    double product(double[] a, double[] b) {
        return links.product(a, b);
    }

    /** The product z'Wz of each copy of a map. */
    double[] products(ShuffledMaps maps) {
        return links.products(maps);
    }

    /** The sum of the values, each times its feature's margin. */
    double marginSum(IntToDoubleFunction values) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += margin(i) * values.applyAsDouble(i);
        }
        return sum;
    }

    /** The bivariate Moran's I of one variable against the neighbours' values of another. */
    public double moran(Variable own, Variable lagged) {
        return size / s0 / (size - 1) * product(own.z().toArray(), lagged.z().toArray());
    }

    /** Moran's I = (n / S0) z'Wz / z'z. It is above its expectation if neighbours are alike. */
    public GlobalStatistic moran(Variable variable) {
        return sums.moran(variable, ownProduct(variable));
    }

    boolean isMoranNearlyNormal(Variable variable) {
        return sums.isMoranNearlyNormal(variable);
    }

    /** Geary's c = (n - 1) sum w_ij (z_i - z_j)^2 / (2 S0 z'z). It is below 1 if neighbours are alike. */
    GlobalStatistic geary(Variable variable) {
        double normal = ((2 * sums.s1() + sums.s2()) * (size - 1) - 4 * s0 * s0) / (2 * (size + 1) * s0 * s0);
        return statistic(variable, -2, z -> z * z, 1, 1 / (2 * s0), normal);
    }

    /**
     * Getis and Ord's G = sum w_ij x_i x_j / sum x_i x_j. It is above its expectation if high values are near each
     * other. It is undefined if any value is negative, or if fewer than two are above 0.
     */
    GlobalStatistic getisOrd(Variable variable) {
        if (variable.hasNegatives()
                || variable.x().stream().filter(value -> value > 0).count() < 2) {
            return GlobalStatistic.UNDEFINED;
        }
        double mean = variable.meanScore();
        double allPairs = (size - 1) * (size * mean * mean - 1);
        return statistic(variable, 1, z -> mean * z, s0 / size / (size - 1), 1 / allPairs, Double.NaN);
    }

    /**
     * Evaluates a statistic that is its expectation plus factor * (T - E[T]), by step 3 of the derivation.
     *
     * @param cross c in the derivation
     * @param effect the function e in the derivation
     * @param normal the variance if the values are independent and normal, which is passed on as it is
     */
    private GlobalStatistic statistic(
            Variable variable,
            double cross,
            DoubleUnaryOperator effect,
            double expectation,
            double factor,
            double normal) {
        double excess =
                cross * (ownProduct(variable) + s0 / size) + marginSum(i -> effect.applyAsDouble(variable.z(i)));
        return GlobalStatistic.of(
                expectation, factor, excess, sums.variance(variable, cross, effect), Math.max(0, normal));
    }

    private double ownProduct(Variable variable) {
        double[] z = variable.z().toArray();
        return product(z, z);
    }
}
