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

    /** The sum of each row of weights, which every statistic asks for many times. */
    private final double[] totals;
    /** How many features have each number of neighbours. */
    private final int[] histogram;

    /** Takes over lists that are sorted and free of self links. */
    Neighbors(int[][] lists) {
        this(lists, null, null);
    }

    private Neighbors(int[][] lists, double @Nullable [][] weights, double @Nullable [] selfWeights) {
        this.lists = lists;
        this.weights = weights;
        this.selfWeights = selfWeights;
        totals = weights == null
                ? new double[0]
                : Arrays.stream(weights)
                        .mapToDouble(row -> powerSum(row, false))
                        .toArray();
        int largest = 0;
        for (int[] list : lists) {
            largest = Math.max(largest, list.length);
        }
        histogram = new int[largest + 1];
        for (int[] list : lists) {
            histogram[list.length]++;
        }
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
        return withWeights(i -> rows.apply(i).clone(), self);
    }

    /** The same, but it takes the arrays over. */
    Neighbors withWeights(IntFunction<double[]> rows, IntToDoubleFunction self) {
        int[][] kept = new int[size()][];
        double[][] values = new double[size()][];
        for (int i = 0; i < size(); i++) {
            int[] list = lists[i];
            double[] row = rows.apply(i);
            boolean valid = row.length == list.length;
            boolean whole = true;
            for (double weight : row) {
                valid &= isWeight(weight);
                whole &= weight > 0;
            }
            if (!valid) {
                throw new IllegalArgumentException("feature " + i + " cannot have the weights " + Arrays.toString(row));
            }
            values[i] = whole
                    ? row
                    : Arrays.stream(row).filter(weight -> weight > 0).toArray();
            kept[i] = whole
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
        double heaviest = count(feature) == 0 ? 1 : 0;
        for (double weight : weights[feature]) {
            heaviest = Math.max(heaviest, weight);
        }
        return Double.isNaN(given) ? heaviest : given;
    }

    public double totalWeight(int feature) {
        return weights == null ? count(feature) : totals[feature];
    }

    public double squaredWeights(int feature) {
        return weights == null ? count(feature) : powerSum(weights[feature], true);
    }

    /** By Kahan's method, so that equal weights are still seen to be equal in a difference of such sums. */
    private static double powerSum(double[] row, boolean squared) {
        double sum = 0;
        double excess = 0;
        for (double weight : row) {
            double term = (squared ? weight * weight : weight) - excess;
            double next = sum + term;
            excess = next - sum - term;
            sum = next;
        }
        return sum - excess;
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
        return neighbors >= 0 && neighbors < histogram.length ? histogram[neighbors] : 0;
    }

    public int leastCount() {
        return IntStream.range(0, histogram.length)
                .filter(count -> histogram[count] > 0)
                .findFirst()
                .orElse(0);
    }

    public int largestCount() {
        return histogram.length - 1;
    }

    public double meanCount() {
        return size() == 0 ? 0 : (double) links() / size();
    }

    /** A link and its reverse are two. */
    public long links() {
        return IntStream.range(0, histogram.length)
                .mapToLong(count -> (long) count * histogram[count])
                .sum();
    }
}
