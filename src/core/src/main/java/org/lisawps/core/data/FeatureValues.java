package org.lisawps.core.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.lisawps.core.weights.Neighbors;

/**
 * One number for each feature. It is an array that cannot be changed, so statistics can share it without copies. In an
 * {@link org.lisawps.core.weights.Excerpt}, the numbers of the features outside it are computed when they are drawn.
 */
public final class FeatureValues {
    private final double[] values;
    private final IntToDoubleFunction outside;

    /** Takes the array over, so the caller must not change it afterwards. */
    FeatureValues(double[] values, IntToDoubleFunction outside) {
        this.values = values;
        this.outside = outside;
    }

    /** Computes a number for each of so many features. */
    public static FeatureValues of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new FeatureValues(values, value);
    }

    public double at(int feature) {
        return feature < values.length ? values[feature] : outside.applyAsDouble(feature);
    }

    /** Looks up the numbers of the first so many features of a list. */
    public void pick(int[] features, int count, double[] out) {
        for (int slot = 0; slot < count; slot++) {
            out[slot] = at(features[slot]);
        }
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** A copy of all the numbers. */
    public double[] toArray() {
        return values.clone();
    }

    /** The sum over a feature's real neighbours, each counted once. */
    public double sumAround(int feature, Neighbors neighbors) {
        return neighbors.sum(feature, values);
    }

    /** The sum over a feature's real neighbours, each times its weight. */
    public double weightedSumAround(int feature, Neighbors neighbors) {
        return neighbors.weightedSum(feature, values);
    }
}
