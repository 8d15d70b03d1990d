package org.lisawps.core.global;

import org.lisawps.core.CompensatedSum;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/** Standardised weights, with those sums of {@link GlobalFormulas} that take a pass over the links. */
final class ScaledLinks {
    /** The weight t_i that each feature gives and gets. */
    final double[] totals;

    final double s1;

    private double cubes;
    private double fourths;

    private final Neighbors neighbors;

    /** The factor that standardises each feature's weights. */
    private final double[] scales;

    ScaledLinks(Neighbors neighbors, Standardization standardization) {
        this.neighbors = neighbors;
        int size = neighbors.size();
        scales = new double[size];
        for (int i = 0; i < size; i++) {
            scales[i] = neighbors.count(i) == 0 ? 0 : standardization.scale(neighbors.totalWeight(i));
        }
        totals = new double[size];
        int[] passed = new int[size];
        CompensatedSum pairs = new CompensatedSum();
        for (int i = 0; i < size; i++) {
            pairs.add(addLinksFrom(i, passed));
        }
        s1 = pairs.value();
    }

    /** Adds a feature's links to the totals and to the sums of powers, and returns its term of S1. */
    private double addLinksFrom(int i, int[] passed) {
        double total = totals[i];
        double third = cubes;
        double fourth = fourths;
        double pairs = 0;
        for (int position = 0, count = neighbors.count(i); position < count; position++) {
            int j = neighbors.neighbor(i, position);
            double weight = weight(i, position);
            third += weight * weight * weight;
            fourth += weight * weight * weight * weight;
            total += weight;
            totals[j] += weight;
            pairs += weight * (weight + scales[j] * reverseWeight(i, j, passed));
        }
        totals[i] = total;
        cubes = third;
        fourths = fourth;
        return pairs;
    }

    /** The sum of the third powers of the weights. */
    double cubes() {
        return cubes;
    }

    /** The sum of the fourth powers of the weights. */
    double fourths() {
        return fourths;
    }

    /** The standardised weight of the neighbour at a position in a feature's list. */
    double weight(int feature, int position) {
        return scales[feature] * neighbors.weight(feature, position);
    }

    /**
     * The weight of the link from j to i, or 0 if there is none. Successive calls must have values of i that never
     * fall, which lets each list of neighbours be walked only once.
     *
     * @param passed for each feature, how many of its neighbours the earlier calls have walked past
     */
    private double reverseWeight(int i, int j, int[] passed) {
        int count = neighbors.count(j);
        int position = passed[j];
        while (position < count && neighbors.neighbor(j, position) < i) {
            position++;
        }
        passed[j] = position;
        return position < count && neighbors.neighbor(j, position) == i ? neighbors.weight(j, position) : 0;
    }

    /** The product a'Wb of two vectors with the standardised weights. */
    double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < scales.length; i++) {
            sum += a[i] * scales[i] * neighbors.weightedSum(i, b);
        }
        return sum;
    }
}
