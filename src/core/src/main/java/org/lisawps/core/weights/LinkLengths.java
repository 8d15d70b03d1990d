package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.lisawps.core.Workers;

/**
 * The length of every link, from which a kind makes weights that fall with distance. A link between places that only
 * rounding keeps apart, such as two centroids of one shape, has length 0.
 */
public final class LinkLengths {
    private static final String TASK = "Weighing neighbours";
    private static final int FEATURES_PER_CHUNK = 256;

    private final Proximity proximity;
    private final Neighbors links;
    private final Workers workers;
    private final double[][] lengths;

    LinkLengths(Proximity proximity, Neighbors links, Workers workers) {
        this.proximity = proximity;
        this.links = links;
        this.workers = workers;
        lengths = new double[links.size()][];
        // The arrays are allocated in the order in which statistics read them, and filled in the order of the index.
        workers.forEach(TASK, lengths.length, i -> lengths[i] = new double[links.count(i)]);
        workers.run(TASK, lengths.length, FEATURES_PER_CHUNK, () -> (Workers.Lane) this::measure);
    }

    /**
     * Measures the links of the features with a range of ranks in the index. Their lists lie all over memory, so they are first
     * looked up in a short loop, in which the processor waits for many at once.
     */
    private void measure(int from, int to) {
        int[] counts = new int[to - from];
        for (int rank = from; rank < to; rank++) {
            int feature = proximity.featureInIndexOrder(rank);
            counts[rank - from] = Math.min(links.count(feature), lengths[feature].length);
        }
        for (int rank = from; rank < to; rank++) {
            int feature = proximity.featureInIndexOrder(rank);
            double rounding = proximity.roundingAt(feature, 0);
            double[] own = lengths[feature];
            for (int position = 0; position < counts[rank - from]; position++) {
                double length = proximity.between(feature, links.neighbor(feature, position));
                own[position] = length <= rounding ? 0 : length;
            }
        }
    }

    /** The distance from a feature to the neighbour at a position in its list. */
    double of(int feature, int position) {
        return lengths[feature][position];
    }

    /** The shortest length of the layer that is not 0. It is empty if there is no such link. */
    OptionalDouble shortestAboveZero() {
        double shortest = Double.NaN;
        for (double[] own : lengths) {
            for (double length : own) {
                shortest = length > 0 && !(length >= shortest) ? length : shortest;
            }
        }
        return Double.isNaN(shortest) ? OptionalDouble.empty() : OptionalDouble.of(shortest);
    }

    /** How much the rounding of the coordinates may have changed a distance from a feature. */
    double roundingAt(int feature, double distance) {
        return proximity.roundingAt(feature, distance);
    }

    /**
     * The links with weights that follow from their lengths. A link that weighs 0 is dropped. The weights overwrite the
     * lengths, so that a large graph is not held twice, and this object must not be used afterwards.
     *
     * @param selfWeight the weight of each feature in its own neighbourhood, or NaN for that of its heaviest neighbour
     */
    Neighbors weighted(double selfWeight, Decay decay) {
        return links.withWeights(
                feature -> {
                    workers.monitor().poll(TASK, feature);
                    double[] own = lengths[feature];
                    DoubleUnaryOperator weight = decay.around(feature, own);
                    Arrays.setAll(own, position -> weight.applyAsDouble(own[position]));
                    return own;
                },
                feature -> selfWeight);
    }

    /** How weight falls with distance. The curve may differ from feature to feature, as an adaptive kernel does. */
    @FunctionalInterface
    interface Decay {
        /** The function from a length to a weight for one feature, given the lengths of all its links. */
        DoubleUnaryOperator around(int feature, double[] lengths);
    }
}
