package org.lisawps.core.inference;

import org.lisawps.core.weights.Excerpt;
import org.lisawps.core.weights.Neighbors;

/**
 * For each feature, its members: the features whose values a permutation replaces. They are its neighbours, followed
 * under total randomisation by the feature itself. A feature without neighbours has no members.
 */
public record Neighborhoods(Neighbors neighbors, Randomization randomization) {
    public static Neighborhoods conditional(Neighbors neighbors) {
        return new Neighborhoods(neighbors, Randomization.CONDITIONAL);
    }

    /** The number of features. */
    public int size() {
        return neighbors.size();
    }

    /** The last feature of the layer, which stands in where a feature draws itself. */
    public int last() {
        Excerpt excerpt = neighbors.excerpt();
        return excerpt == null ? size() - 1 : excerpt.numberOf(neighbors.layerSize() - 1);
    }

    /** Whether a feature keeps its own value, and so must never draw it. */
    public boolean holdsOwnValue() {
        return randomization == Randomization.CONDITIONAL;
    }

    /** The number of a feature's members. */
    public int count(int feature) {
        int count = neighbors.count(feature);
        return count == 0 || holdsOwnValue() ? count : count + 1;
    }

    public int largestCount() {
        return neighbors.largestCount() + (holdsOwnValue() ? 0 : 1);
    }

    /** The largest count among some features, and at least 1. They read so many positions of each permutation. */
    public int width(int[] features) {
        int width = 1;
        for (int feature : features) {
            width = Math.max(width, count(feature));
        }
        return width;
    }

    /** The real member in a position, counted from 0. */
    public int member(int feature, int position) {
        return position < neighbors.count(feature) ? neighbors.neighbor(feature, position) : feature;
    }

    public double weight(int feature, int position) {
        return position < neighbors.count(feature)
                ? neighbors.weight(feature, position)
                : neighbors.selfWeight(feature);
    }

    /** The weights of a feature's members, by position. */
    double[] weights(int feature) {
        return weights(feature, new double[count(feature)]);
    }

    /** Copies the weights of a feature's members to the start of an array, and returns the array. */
    public double[] weights(int feature, double[] weights) {
        neighbors.copyWeights(feature, weights);
        if (count(feature) > neighbors.count(feature)) {
            weights[neighbors.count(feature)] = neighbors.selfWeight(feature);
        }
        return weights;
    }

    /** Whether each feature weighs all its members alike. */
    public boolean isEven() {
        return holdsOwnValue() ? neighbors.isEven() : neighbors.isEvenWithSelf();
    }

    /** One of a seed's tables. Under total randomisation it has one more number, so that every feature can be drawn. */
    public DrawTable table(long seed, int number) {
        int features = neighbors.layerSize() + (holdsOwnValue() ? 0 : 1);
        Excerpt excerpt = neighbors.excerpt();
        return excerpt == null
                ? new DrawTable(features, seed, number)
                : new DrawTable(features, seed, number, excerpt::numberOf);
    }
}
