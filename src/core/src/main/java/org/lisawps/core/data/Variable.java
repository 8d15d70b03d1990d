package org.lisawps.core.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.index.Columnar;
import org.lisawps.core.weights.Neighbors;

/**
 * A column of numbers made ready for a statistic: a finite value for each feature, with its z-score. The variance has n
 * - 1 in its denominator. Immutable.
 *
 * <p>The median is taken off before anything is summed, so that values near a billion which differ by units lose no
 * digits. A column that does not vary is refused, and so is one with a value too large to square.
 *
 * <p>A variable usually holds arrays for all features of the layer. For an {@link org.lisawps.core.weights.Excerpt} it holds
 * them for a few, and numbers the features as the excerpt does. Its z-scores are still those of the whole layer.
 */
public final class Variable implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double EPSILON = Math.ulp(1.0);

    /** The values of all features of the layer. */
    private final Series source;

    private final Scale scale;

    /** The number in the layer of each feature that is held, or null if all are. */
    private final int @Nullable [] numbers;

    private final double[] x;
    private final double[] z;
    private final double[] centred;
    private final double[] slack;
    private final double[] noise;
    private final double largestNoise;

    private Variable(Series source, Scale scale, int @Nullable [] numbers) {
        this.source = source;
        this.scale = scale;
        this.numbers = numbers;
        x = numbers == null ? source.values() : Columnar.picked(source.values(), numbers);
        z = new double[x.length];
        centred = new double[x.length];
        slack = new double[x.length];
        noise = new double[x.length];
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            z[i] = scale.z(x[i]);
            centred[i] = scale.centred(x[i]);
            slack[i] = scale.slack(x[i]);
            noise[i] = scale.noise(x[i]);
            largest = Math.max(largest, noise[i]);
        }
        largestNoise = largest;
    }

    /**
     * The variable of some rows of a column.
     *
     * @param lean whether to hold no feature, which takes a fifth of the memory, and serves to make excerpts from
     */
    static Variable of(Series column, int[] rows, boolean lean) {
        // A lean variable is of a huge layer, whose column is not worth a copy if all of it is usable.
        boolean isShared = lean && rows.length == column.values().length;
        Series usable =
                isShared ? column : new Series(column.input(), column.name(), Columnar.picked(column.values(), rows));
        return new Variable(usable, Scale.of(usable), lean ? new int[0] : null);
    }

    /** The same variable for the features of an excerpt, which are given by their numbers in the layer. */
    public Variable among(int[] features) {
        return new Variable(source, scale, features);
    }

    /** The same variable with all features of the layer held. */
    public Variable held() {
        return new Variable(source, scale, null);
    }

    /** The same variable with the features numbered as in the layer. */
    public Variable ofLayer() {
        return numbers == null ? this : among(new int[0]);
    }

    /** The number in the layer of a feature that is held. */
    public int numberInLayer(int feature) {
        return numbers == null ? feature : numbers[feature];
    }

    /** The number of features that are held. */
    public int size() {
        return x.length;
    }

    /** The number of features in the layer, which is the n of the formulas. */
    public int layerSize() {
        return source.values().length;
    }

    /** The z-scores of all features of the layer. */
    public DoubleStream layerZ() {
        return numbers == null
                ? Arrays.stream(z)
                : Arrays.stream(source.values()).map(scale::z);
    }

    /** The z-score of a feature that is given by its number in the layer. */
    public double zInLayer(int feature) {
        return numbers == null ? z[feature] : scale.z(source.values()[feature]);
    }

    /** The values of all features of the layer. The caller must not change them. */
    Series series() {
        return source;
    }

    /** A feature's value, as it came. */
    public double x(int feature) {
        return feature < x.length ? x[feature] : source.values()[feature - x.length];
    }

    public FeatureValues x() {
        return new FeatureValues(x, this::x);
    }

    /** A feature's z-score. It is exactly 0 where only rounding keeps the value from the mean. */
    public double z(int feature) {
        return feature < z.length ? z[feature] : scale.z(x(feature));
    }

    public FeatureValues z() {
        return new FeatureValues(z, this::z);
    }

    /** A feature's z-score less the median z-score. Differences between these keep their digits beside a huge outlier. */
    public double centred(int feature) {
        return feature < centred.length ? centred[feature] : scale.centred(x(feature));
    }

    /** The mean of the centred scores. */
    public double centredMean() {
        return scale.mean() / scale.deviation();
    }

    public FeatureValues centred() {
        return new FeatureValues(centred, this::centred);
    }

    /** How far rounding may have put a feature's centred score from the number that was meant. */
    public double slack(int feature) {
        return feature < slack.length ? slack[feature] : scale.slack(x(feature));
    }

    public FeatureValues slack() {
        return new FeatureValues(slack, this::slack);
    }

    public String name() {
        return source.name();
    }

    /** The input that an error in this column names. */
    public String input() {
        return source.input();
    }

    /** A variable of the same name and the same features, with other values. They must vary. */
    public Variable withValues(double[] values) {
        return of(
                new Series(input(), name(), values), IntStream.range(0, size()).toArray(), false);
    }

    public Rounding rounding() {
        return scale.rounding();
    }

    /** The start of a sentence about this column. */
    public String subject() {
        return source.subject();
    }

    /** An error that names this column and its input. */
    public InputException refusal(String problem) {
        return source.refusal(problem);
    }

    /** The mean, in standard deviations. */
    public double meanScore() {
        return (rounding().median() + scale.mean()) / scale.deviation();
    }

    public boolean hasNegatives() {
        return scale.hasNegatives();
    }

    public double correlation(Variable other) {
        Variable first = ofLayer();
        Variable second = other.ofLayer();
        return IntStream.range(0, layerSize())
                        .mapToDouble(i -> first.z(i) * second.z(i))
                        .sum()
                / (layerSize() - 1);
    }

    /** The sum of all values less this one; exactly 0 where only rounding keeps it from 0. */
    public double totalLess(double value) {
        return Scale.zeroWithin(scale.total() - value, scale.totalNoise());
    }

    /** The weighted sum of the z-scores of a feature's neighbours. */
    public double neighborSum(int feature, Neighbors neighbors) {
        double sum = neighbors.weightedSum(feature, z);
        // Few sums are so near 0 that the noise of their own terms need be read.
        return Math.abs(sum) > 2 * largestNoise * neighbors.totalWeight(feature)
                ? sum
                : Scale.zeroWithin(sum, neighbors.weightedSum(feature, noise));
    }

    /**
     * The z-score of the weighted sum of a feature's neighbours, among all ways to draw as many from the other n - 1 features.
     * NaN where every draw gives the same sum.
     */
    public double conditionalScore(int feature, Neighbors neighbors) {
        double others = layerSize() - 1.0;
        double weight = neighbors.totalWeight(feature);
        double squares = others - z[feature] * z[feature] * layerSize() / others;
        double excess = neighborSum(feature, neighbors) + weight * z[feature] / others;
        if (squares < others / 2) {
            // This feature holds most of the variance, so the subtraction above kept few digits. Start from the data.
            double[] rest = new double[layerSize() - 1];
            int own = numberInLayer(feature);
            Arrays.setAll(rest, i -> source.values()[i < own ? i : i + 1]);
            Rounding ofRest = new Rounding(rest);
            Scale.Moments moments = Scale.Moments.of(rest, ofRest.median());
            if (moments.spread() <= ofRest.allowance(ofRest.median())) {
                return Double.NaN;
            }
            double[] scaled = Arrays.stream(x)
                    .map(value -> (value - ofRest.median() - moments.mean()) / moments.spread())
                    .toArray();
            squares = 1;
            excess = neighbors.weightedSum(feature, scaled);
        }
        return score(excess, weight, neighbors.squaredWeights(feature), others, squares);
    }

    /**
     * The z-score of a weighted sum of values drawn without replacement from a pool of N. Its variance is that of the pool,
     * times (N * sum of w^2 - (sum of w)^2) / (N - 1). The score is NaN where that is 0.
     *
     * @param excess the sum less its expectation
     * @param weight the sum of the weights
     * @param pool the number of values in the pool
     * @param squares the pool's sum of squared deviations
     */
    public static double score(double excess, double weight, double squaredWeights, double pool, double squares) {
        double unevenness = Scale.zeroWithin(pool * squaredWeights - weight * weight, 8 * EPSILON * weight * weight);
        double variance = squares / pool * unevenness / (pool - 1);
        return variance > 0 ? excess / Math.sqrt(variance) : Double.NaN;
    }
}
