package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.CompensatedSum;

/**
 * A sparse matrix of spatial weights: for each feature, its neighbours and the weight of each. It is immutable.
 *
 * <p>Features are numbered from 0. A feature's neighbours are listed in ascending order, and a position is an index in
 * that list. No feature is its own neighbour, every link weighs more than 0, and links need not be mutual. The weights
 * are not standardised: each statistic applies a {@link Standardization} itself.
 */
public final class Neighbors {
    /** Weights up to this keep their squares, and the sums of those, within the range of a double. */
    private static final double HEAVIEST = 1e100;

    private final int[][] lists;

    /** The weights in the order of the lists, or null if every link weighs 1. */
    private final double @Nullable [][] weights;

    /** The weight of each feature in its own neighbourhood, or null if every link weighs 1. */
    private final double @Nullable [] selfWeights;

    /**
     * The sum of each feature's weights, which every statistic asks for many times. It is empty if every link weighs 1.
     */
    private final double[] totals;
    /** How many features of the layer have each number of neighbours. */
    private final int[] histogram;

    private final @Nullable Excerpt excerpt;

    /** Taken when it is first needed. Threads that race to take it get equal ones. */
    private volatile @Nullable LinkCensus census;

    /**
     * Makes links that each weigh 1, without copying or checking. Each list must be sorted, and must not hold its own
     * feature.
     */
    Neighbors(int[][] lists) {
        this(lists, null, null, null);
    }

    Neighbors(
            int[][] lists, double @Nullable [][] weights, double @Nullable [] selfWeights, @Nullable Excerpt excerpt) {
        this.excerpt = excerpt;
        this.lists = lists;
        this.weights = weights;
        this.selfWeights = selfWeights;
        totals = weights == null
                ? new double[0]
                : Arrays.stream(weights)
                        .mapToDouble(own -> powerSum(own, false))
                        .toArray();
        histogram = excerpt == null ? histogram(lists) : excerpt.census().histogram();
    }

    private static int[] histogram(int[][] lists) {
        int largest = 0;
        for (int[] list : lists) {
            largest = Math.max(largest, list.length);
        }
        int[] histogram = new int[largest + 1];
        for (int[] list : lists) {
            histogram[list.length]++;
        }
        return histogram;
    }

    /**
     * Makes links that each weigh 1 from a list of neighbours for each feature. The lists are copied and sorted, and
     * repeats are dropped.
     *
     * @throws IllegalArgumentException if a list holds its own feature, or a number that is no feature's
     */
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
     * @param weightsOf gives the weights of a feature's neighbours, in the order of its list
     * @param self gives the weight of a feature in its own neighbourhood, or NaN for that of its heaviest neighbour
     * @throws IllegalArgumentException if a number {@linkplain #isWeight cannot be a weight}
     */
    public Neighbors weighted(IntFunction<double[]> weightsOf, IntToDoubleFunction self) {
        return withWeights(i -> weightsOf.apply(i).clone(), self);
    }

    /** Does what {@link #weighted} does, but keeps the arrays that it is given instead of copying them. */
    Neighbors withWeights(IntFunction<double[]> weightsOf, IntToDoubleFunction self) {
        int[][] kept = new int[size()][];
        double[][] values = new double[size()][];
        for (int i = 0; i < size(); i++) {
            int[] list = lists[i];
            double[] own = weightsOf.apply(i);
            boolean valid = own.length == list.length;
            boolean whole = true;
            for (double weight : own) {
                valid &= isWeight(weight);
                whole &= weight > 0;
            }
            if (!valid) {
                throw new IllegalArgumentException("feature " + i + " cannot have the weights " + Arrays.toString(own));
            }
            values[i] = whole
                    ? own
                    : Arrays.stream(own).filter(weight -> weight > 0).toArray();
            kept[i] = whole
                    ? list
                    : IntStream.range(0, list.length)
                            .filter(at -> own[at] > 0)
                            .map(at -> list[at])
                            .toArray();
        }
        return new Neighbors(
                kept, values, IntStream.range(0, size()).mapToDouble(self).toArray(), null);
    }

    /** The same links, each weighing 1. */
    public Neighbors unweighted() {
        return new Neighbors(lists);
    }

    /** The links among some rows of the table. The rows are given in ascending order, and are numbered anew from 0. Not part of the stable API. */
    public Neighbors among(int[] rows) {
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

    /**
     * The excerpt that these are the links of, or null if they are those of a whole layer. The methods that speak of all features
     * answer for the whole layer in either case. Not part of the stable API.
     */
    public @Nullable Excerpt excerpt() {
        return excerpt;
    }

    /** The number of features in the layer, of which these may be an excerpt. Not part of the stable API. */
    public int layerSize() {
        return excerpt == null ? size() : excerpt.census().size();
    }

    boolean isWeighted() {
        return weights != null;
    }

    LinkCensus census() {
        if (excerpt != null) {
            return excerpt.census();
        }
        LinkCensus known = census;
        if (known == null) {
            known = isWeighted()
                    ? LinkCensus.of(this, IntStream.range(0, size()).toArray())
                    : new LinkCensus(histogram, true, true, 0);
            census = known;
        }
        return known;
    }

    /** How many neighbours a feature has. */
    public int count(int feature) {
        return lists[feature].length;
    }

    /** The neighbour at a position in a feature's list. */
    public int neighbor(int feature, int position) {
        return lists[feature][position];
    }

    /** A copy of a feature's neighbours. */
    public int[] of(int feature) {
        return lists[feature].clone();
    }

    /** The weight of the neighbour at a position in a feature's list. */
    public double weight(int feature, int position) {
        return weights == null ? 1 : weights[feature][position];
    }

    /** Copies the weights of a feature's neighbours to the start of an array. Not part of the stable API. */
    public void copyWeights(int feature, double[] to) {
        if (weights == null) {
            Arrays.fill(to, 0, count(feature), 1);
        } else {
            System.arraycopy(weights[feature], 0, to, 0, count(feature));
        }
    }

    /** The weight of the link from one feature to another, or 0 if there is no such link. */
    public double weightBetween(int from, int to) {
        int position = Arrays.binarySearch(lists[from], to);
        return position < 0 ? 0 : weight(from, position);
    }

    /** The weight of a feature in its own neighbourhood where a kernel or a file gave one, else NaN. */
    public double givenSelfWeight(int feature) {
        return selfWeights == null ? Double.NaN : selfWeights[feature];
    }

    /**
     * The weight of a feature in its own neighbourhood, for statistics that count it there. It is the given one, or
     * else that of its heaviest neighbour.
     */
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

    /** The sum of the weights of a feature's neighbours. */
    public double totalWeight(int feature) {
        return weights == null ? count(feature) : totals[feature];
    }

    /** The sum of the squared weights of a feature's neighbours. */
    public double squaredWeights(int feature) {
        return weights == null ? count(feature) : powerSum(weights[feature], true);
    }

    /**
     * Adds up weights or their squares by Kahan's method, so that equal weights are still seen to be equal in a
     * difference of such sums. Another method of summation would change the last bits of results.
     */
    private static double powerSum(double[] own, boolean squared) {
        CompensatedSum sum = new CompensatedSum();
        for (double weight : own) {
            sum.add(squared ? weight * weight : weight);
        }
        return sum.value();
    }

    /** Whether each feature weighs all its neighbours alike. */
    public boolean isEven() {
        return census().even();
    }

    /** Whether each feature weighs all its neighbours, and itself among them, alike. Not part of the stable API. */
    public boolean isEvenWithSelf() {
        return census().evenWithSelf();
    }

    /** Whether every link weighs 1 and has its reverse. Not part of the stable API. */
    public boolean isPlainAndMutual() {
        if (weights != null) {
            return false;
        }
        // Links that are mutual arrive at a feature in the order of its own list.
        int[] arrived = new int[lists.length];
        for (int feature = 0; feature < lists.length; feature++) {
            if (!arrivesInOrder(feature, arrived)) {
                return false;
            }
        }
        return true;
    }

    private boolean arrivesInOrder(int feature, int[] arrived) {
        for (int neighbor : lists[feature]) {
            int[] back = lists[neighbor];
            int position = arrived[neighbor]++;
            if (position == back.length || back[position] != feature) {
                return false;
            }
        }
        return true;
    }

    /** The plain sum of the values of a feature's neighbours. */
    public double sum(int feature, double[] values) {
        double sum = 0;
        for (int neighbor : lists[feature]) {
            sum += values[neighbor];
        }
        return sum;
    }

    /** The sum of the values of a feature's neighbours, each times its weight. */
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

    /** The fewest neighbours that any feature has. */
    public int leastCount() {
        return IntStream.range(0, histogram.length)
                .filter(count -> histogram[count] > 0)
                .findFirst()
                .orElse(0);
    }

    /** The most neighbours that any feature has. */
    public int largestCount() {
        return histogram.length - 1;
    }

    public double meanCount() {
        return layerSize() == 0 ? 0 : (double) links() / layerSize();
    }

    /** The number of links, in which a mutual pair counts as two. */
    public long links() {
        return IntStream.range(0, histogram.length)
                .mapToLong(count -> (long) count * histogram[count])
                .sum();
    }
}
