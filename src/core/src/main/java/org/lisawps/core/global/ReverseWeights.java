package org.lisawps.core.global;

import java.util.Arrays;
import org.lisawps.core.weights.Neighbors;

/**
 * Looks up the weight of the link back, for each link of some consecutive features. An instance is for one thread.
 *
 * <p>On a large layer whose features are in no order, each look-up waits for memory several times. So they are made in stages,
 * each for all the links, which lets the processor wait for many at once.
 */
final class ReverseWeights {
    private final Neighbors neighbors;

    /** For each link, the feature that it leads to. */
    private int[] targets = new int[0];

    /** For each link, first how many neighbours its target has, and then the position of the link back, or -1. */
    private int[] positions = new int[0];

    private double[] weights = new double[0];

    ReverseWeights(Neighbors neighbors) {
        this.neighbors = neighbors;
    }

    /** The weights in the order of the links, with 0 where there is no link back, in an array that the next call overwrites. */
    double[] of(int from, int to) {
        int links = listTargets(from, to);
        for (int link = 0; link < links; link++) {
            positions[link] = neighbors.count(targets[link]);
        }
        for (int feature = from, link = 0; feature < to; feature++) {
            for (int end = link + neighbors.count(feature); link < end; link++) {
                positions[link] = positionOf(feature, targets[link], positions[link]);
            }
        }
        for (int link = 0; link < links; link++) {
            weights[link] = positions[link] < 0 ? 0 : neighbors.weight(targets[link], positions[link]);
        }
        return weights;
    }

    private int listTargets(int from, int to) {
        int links = 0;
        for (int feature = from; feature < to; feature++) {
            int count = neighbors.count(feature);
            if (links + count > targets.length) {
                targets = Arrays.copyOf(targets, 2 * (links + count));
                positions = new int[targets.length];
                weights = new double[targets.length];
            }
            for (int position = 0; position < count; position++) {
                targets[links++] = neighbors.neighbor(feature, position);
            }
        }
        return links;
    }

    /** Searches the so many neighbours of a target for a feature, by halves and without a branch that depends on them. */
    private int positionOf(int feature, int target, int count) {
        if (count == 0) {
            return -1;
        }
        int position = 0;
        for (int length = count; length > 1; length -= length >>> 1) {
            int half = length >>> 1;
            position += half & ((neighbors.neighbor(target, position + half - 1) - feature) >> 31);
        }
        int gap = neighbors.neighbor(target, position) - feature;
        return position | ((gap | -gap) >> 31);
    }
}
