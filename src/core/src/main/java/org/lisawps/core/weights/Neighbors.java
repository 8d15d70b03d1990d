package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each feature, the others that are its neighbours, in ascending order, and their weights. Immutable. */
public final class Neighbors {
    /** Keeps the squares of weights, and their sums, within a double. */
    private static final double HEAVIEST = 1e100;

    private final int[][] lists;

    /** Null where every link weighs 1. */
    private final double @Nullable [][] weights;

    private final double @Nullable [] selfWeights;

    /** Takes over lists that are sorted and free of self links. */
    Neighbors(int[][] lists) {
        this(lists, null, null);
    }

    private Neighbors(int[][] lists, double @Nullable [][] weights, double @Nullable [] selfWeights) {
        this.lists = lists;
        this.weights = weights;
        this.selfWeights = selfWeights;
    }

    /** Copies lists of feature numbers, counted from 0. */
    public static Neighbors of(int[][] lists) {
        int[][] sorted = new int[lists.length][];
        for (int i = 0; i < lists.length; i++) {
            sorted[i] = Arrays.stream(lists[i]).sorted().distinct().toArray();
            for (int neighbor : sorted[i]) {
                if (neighbor == i || neighbor < 0 || neighbor >= lists.length) {
                    throw new IllegalArgumentException("feature " + i + " cannot have the neighbour " + neighbor);
                }
            }
        }
        return new Neighbors(sorted);
    }

    /** Whether a number can be a weight: 0, or from 1e-100 to 1e100. */
    public static boolean isWeight(double value) {
        return value == 0 || (value >= 1 / HEAVIEST && value <= HEAVIEST);
    }

    /**
     * These links with weights. A link that weighs 0 is dropped.
     *
     * @param rows per feature, the weights of its neighbours in their order
     * @param self per feature, its weight in its own neighbourhood, or NaN for that of its heaviest neighbour
     */
    public Neighbors weighted(IntFunction<double[]> rows, IntToDoubleFunction self) {
        int[][] kept = new int[size()][];
        double[][] values = new double[size()][];
        for (int i = 0; i < size(); i++) {
            int[] list = lists[i];
            double[] row = rows.apply(i);
            if (row.length != list.length || !Arrays.stream(row).allMatch(Neighbors::isWeight)) {
                throw new IllegalArgumentException("feature " + i + " cannot have the weights " + Arrays.toString(row));
            }
            values[i] = Arrays.stream(row).filter(weight -> weight > 0).toArray();
            kept[i] = values[i].length == list.length
                    ? list
                    : IntStream.range(0, list.length)
                            .filter(at -> row[at] > 0)
                            .map(at -> list[at])
                            .toArray();
        }
        return new Neighbors(
                kept, values, IntStream.range(0, size()).mapToDouble(self).toArray());
    }

    /** The same links, each weighing 1. */
    public Neighbors unweighted() {
        return new Neighbors(lists);
    }

    /** The links among some of the features, which are given in ascending order and numbered anew. */
    Neighbors among(int[] rows) {
        if (rows.length == size()) {
            return this;
        }
        int[][] kept = new int[rows.length][];
        Arrays.setAll(
                kept,
                i -> Arrays.stream(lists[rows[i]])
                        .map(neighbor -> Arrays.binarySearch(rows, neighbor))
                        .filter(number -> number >= 0)
                        .toArray());
        Neighbors part = new Neighbors(kept);
        return weights == null
                ? part
                : part.weighted(
                        i -> Arrays.stream(kept[i])
                                .mapToDouble(j -> weightBetween(rows[i], rows[j]))
                                .toArray(),
                        i -> givenSelfWeight(rows[i]));
    }

    /** The number of features. */
    public int size() {
        return lists.length;
    }

    public int count(int feature) {
        return lists[feature].length;
    }

    public int neighbor(int feature, int position) {
        return lists[feature][position];
    }

    /** A copy of a feature's neighbours. */
    public int[] of(int feature) {
        return lists[feature].clone();
    }

    public double weight(int feature, int position) {
        return weights == null ? 1 : weights[feature][position];
    }

    /** 0 where there is no link. */
    public double weightBetween(int from, int to) {
        int position = Arrays.binarySearch(lists[from], to);
        return position < 0 ? 0 : weight(from, position);
    }

    /** The weight of a feature in its own neighbourhood where a kernel or a file gave one, else NaN. */
    public double givenSelfWeight(int feature) {
        return selfWeights == null ? Double.NaN : selfWeights[feature];
    }

    /** For statistics that count a feature among its neighbours: the given weight, else that of its heaviest neighbour. */
    public double selfWeight(int feature) {
        if (weights == null) {
            return 1;
        }
        double given = givenSelfWeight(feature);
        return Double.isNaN(given) ? Arrays.stream(weights[feature]).max().orElse(1) : given;
    }

    public double totalWeight(int feature) {
        return weights == null
                ? count(feature)
                : Arrays.stream(weights[feature]).sum();
    }

    public double squaredWeights(int feature) {
        return weights == null
                ? count(feature)
                : Arrays.stream(weights[feature]).map(w -> w * w).sum();
    }

    /** Whether each feature weighs all its neighbours alike. */
    public boolean isEven() {
        return weights == null
                || Arrays.stream(weights).allMatch(row -> Arrays.stream(row).allMatch(weight -> weight == row[0]));
    }

    /** The plain sum of the values of a feature's neighbours. */
    public double sum(int feature, double[] values) {
        double sum = 0;
        for (int neighbor : lists[feature]) {
            sum += values[neighbor];
        }
        return sum;
    }

    public double weightedSum(int feature, double[] values) {
        if (weights == null) {
            return sum(feature, values);
        }
        double sum = 0;
        for (int position = 0; position < count(feature); position++) {
            sum += weights[feature][position] * values[lists[feature][position]];
        }
        return sum;
    }

    /** How many features have exactly this many neighbours. */
    public int featuresWith(int neighbors) {
        return (int) counts().filter(count -> count == neighbors).count();
    }

    public int leastCount() {
        return counts().min().orElse(0);
    }

    public int largestCount() {
        return counts().max().orElse(0);
    }

    public double meanCount() {
        return counts().average().orElse(0);
    }

    /** A link and its reverse are two. */
    public long links() {
        return counts().asLongStream().sum();
    }

    private IntStream counts() {
        return Arrays.stream(lists).mapToInt(list -> list.length);
    }
}
