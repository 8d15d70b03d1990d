package org.lisawps.core.global;

import org.lisawps.core.CompensatedSum;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.ShuffledMaps;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/** Standardised weights, with those sums of {@link GlobalFormulas} that take a pass over the links. */
final class ScaledLinks {
    /** The lists that so many links lead to stay in the cache while their reverse weights are looked up. */
    private static final int LINKS_PER_CHUNK = 1024;

    /** The weight t_i that each feature gives and gets. */
    final double[] totals;

    final double s1;

    private double cubes;
    private double fourths;

    private final Neighbors neighbors;

    /** The factor that standardises each feature's weights. */
    private final double[] scales;

    ScaledLinks(Neighbors neighbors, Standardization standardization, Workers workers) {
        this.neighbors = neighbors;
        int size = neighbors.size();
        scales = new double[size];
        for (int i = 0; i < size; i++) {
            scales[i] = neighbors.count(i) == 0 ? 0 : standardization.scale(neighbors.totalWeight(i));
        }
        totals = new double[size];
        // Where the reverse of every link weighs 1, the terms of S1 come with the pass that makes the totals.
        double[] terms = neighbors.isPlainAndMutual() ? null : pairTerms(workers);
        CompensatedSum pairs = new CompensatedSum();
        for (int i = 0; i < size; i++) {
            if (terms == null) {
                pairs.add(addMutualLinksFrom(i));
            } else {
                pairs.add(terms[i]);
                addLinksFrom(i);
            }
        }
        s1 = pairs.value();
    }

    /** Each feature's term of S1. */
    private double[] pairTerms(Workers workers) {
        double[] terms = new double[scales.length];
        int chunk = (int) Math.max(1, LINKS_PER_CHUNK / Math.max(1, neighbors.meanCount()));
        workers.run("Testing the whole map", terms.length, chunk, () -> {
            ReverseWeights reverse = new ReverseWeights(neighbors);
            return (Workers.Lane) (from, to) -> addPairs(from, to, reverse.of(from, to), terms);
        });
        return terms;
    }

    private void addPairs(int from, int to, double[] reverse, double[] terms) {
        for (int i = from, link = 0; i < to; i++) {
            double pairs = 0;
            for (int position = 0, count = neighbors.count(i); position < count; position++) {
                double weight = weight(i, position);
                pairs += weight * (weight + scales[neighbors.neighbor(i, position)] * reverse[link++]);
            }
            terms[i] = pairs;
        }
    }

    /** Adds a feature's links to the totals and to the sums of powers. */
    private void addLinksFrom(int i) {
        double total = totals[i];
        double third = cubes;
        double fourth = fourths;
        for (int position = 0, count = neighbors.count(i); position < count; position++) {
            double weight = weight(i, position);
            third += weight * weight * weight;
            fourth += weight * weight * weight * weight;
            total += weight;
            totals[neighbors.neighbor(i, position)] += weight;
        }
        totals[i] = total;
        cubes = third;
        fourths = fourth;
    }

    /** Does the same for links that weigh 1 in both directions, and returns the feature's term of S1. */
    private double addMutualLinksFrom(int i) {
        double weight = scales[i];
        double cube = weight * weight * weight;
        double total = totals[i];
        double third = cubes;
        double fourth = fourths;
        double pairs = 0;
        for (int position = 0, count = neighbors.count(i); position < count; position++) {
            int j = neighbors.neighbor(i, position);
            third += cube;
            fourth += cube * weight;
            total += weight;
            totals[j] += weight;
            pairs += weight * (weight + scales[j]);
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

    /** Does what {@link #product} does, for each copy of a map with itself. */
    double[] products(ShuffledMaps maps) {
        double[] sums = new double[ShuffledMaps.COPIES];
        for (int i = 0; i < scales.length; i++) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int position = 0, count = neighbors.count(i); position < count; position++) {
                int j = neighbors.neighbor(i, position);
                double weight = neighbors.weight(i, position);
                first += weight * maps.at(j, 0);
                second += weight * maps.at(j, 1);
                third += weight * maps.at(j, 2);
                fourth += weight * maps.at(j, 3);
            }
            sums[0] += maps.at(i, 0) * scales[i] * first;
            sums[1] += maps.at(i, 1) * scales[i] * second;
            sums[2] += maps.at(i, 2) * scales[i] * third;
            sums[3] += maps.at(i, 3) * scales[i] * fourth;
        }
        return sums;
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
