package org.lisawps.core.weights;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The few facts about the links of a layer that its parts must agree on. Those of the parts add up. Not part of the stable
 * API.
 *
 * @param histogram how many features have each number of neighbours
 * @param even whether each feature weighs all its neighbours alike
 * @param evenWithSelf whether each weighs itself as it does its neighbours, too
 * @param vanishing how many features have neighbours that weigh almost nothing beside themselves
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkCensus(int[] histogram, boolean even, boolean evenWithSelf, long vanishing) implements Serializable {
    static final LinkCensus NONE = new LinkCensus(new int[1], true, true, 0);

    /** Neighbours count for nothing if their total weight is below this share of the feature's own weight. */
    private static final double VANISHING = 1e-3;

    /** The census of some of the features. */
    static LinkCensus of(Neighbors neighbors, int[] features) {
        int[] histogram =
                new int[Arrays.stream(features).map(neighbors::count).max().orElse(0) + 1];
        boolean even = true;
        boolean evenWithSelf = true;
        long vanishing = 0;
        for (int feature : features) {
            histogram[neighbors.count(feature)]++;
            if (neighbors.count(feature) > 0) {
                double first = neighbors.weight(feature, 0);
                for (int position = 1; even && position < neighbors.count(feature); position++) {
                    even = neighbors.weight(feature, position) == first;
                }
                evenWithSelf = evenWithSelf && even && neighbors.selfWeight(feature) == first;
                vanishing += neighbors.totalWeight(feature) < VANISHING * neighbors.givenSelfWeight(feature) ? 1 : 0;
            }
        }
        return new LinkCensus(histogram, even, evenWithSelf, vanishing);
    }

    /** The census of so many features without any link. */
    public static LinkCensus ofIslands(int features) {
        return new LinkCensus(new int[] {features}, true, true, 0);
    }

    LinkCensus plus(LinkCensus more) {
        int[] sum = Arrays.copyOf(histogram, Math.max(histogram.length, more.histogram.length));
        for (int count = 0; count < more.histogram.length; count++) {
            sum[count] += more.histogram[count];
        }
        return new LinkCensus(sum, even && more.even, evenWithSelf && more.evenWithSelf, vanishing + more.vanishing);
    }

    int size() {
        return Arrays.stream(histogram).sum();
    }
}
