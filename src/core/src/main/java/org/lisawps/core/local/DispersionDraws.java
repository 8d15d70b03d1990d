package org.lisawps.core.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Loops;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.Scratch;
import org.lisawps.core.inference.Shuffle;
import org.lisawps.core.weights.Neighbors;

/** The weighted mean distance of a feature and its neighbours from their weighted centre. */
final class DispersionDraws extends DrawnStatistic {
    /** By component and feature; none where the axes are the variables. */
    final List<double[]> scores;

    private final Neighbors neighbors;
    private final double[][] axes;
    private final double[] slack;

    DispersionDraws(AttributeSpace space, Neighbors neighbors, Shuffle shuffle) {
        super(
                Neighborhoods.conditional(neighbors),
                space.axes,
                IntStream.range(0, space.axes.length).map(shuffle::table).toArray(),
                false);
        this.neighbors = neighbors;
        scores = space.scores;
        axes = space.axes;
        slack = space.slack;
    }

    /** Among the real neighbours; NaN for a feature that has none. */
    double observed(int feature) {
        int[] real = neighbors.of(feature);
        if (real.length == 0) {
            return Double.NaN;
        }
        double[][][] drawn = new double[axes.length][real.length][1];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int position = 0; position < real.length; position++) {
                drawn[axis][position][0] = axes[axis][real[position]];
            }
        }
        double[] out = new double[1];
        evaluate(feature, drawn, 1, out, new Scratch(Loops.forFewRows(), axes.length, real.length, 1));
        return out[0];
    }

    @Override
    protected void evaluate(int feature, double[][][] drawn, int rows, double[] out, Scratch scratch) {
        int count = neighbors.count(feature);
        double self = neighbors.selfWeight(feature);
        double share = 1 / (self + neighbors.totalWeight(feature));
        double[] weights = weights(feature, scratch);
        double[][] centres = scratch.rows;
        // The feature is one more term, after its neighbours.
        weights[count] = self;
        for (int position = 0; position <= count; position++) {
            weights[position] *= share;
        }
        for (int axis = 0; axis < axes.length; axis++) {
            Arrays.fill(scratch.own[axis], 0, rows, axes[axis][feature]);
            System.arraycopy(drawn[axis], 0, scratch.members, 0, count);
            scratch.members[count] = scratch.own[axis];
            scratch.loops.weightedSum(scratch.members, weights, count + 1, rows, centres[axis]);
        }
        Arrays.fill(out, 0, rows, 0);
        for (int position = 0; position <= count; position++) {
            for (int axis = 0; axis < axes.length; axis++) {
                scratch.terms[axis] = position < count ? drawn[axis][position] : scratch.own[axis];
            }
            scratch.loops.addDistance(weights[position], scratch.terms, centres, rows, out, scratch.spare);
        }
    }

    @Override
    protected double allowance(int feature, double observed) {
        return (neighbors.count(feature) + axes.length + 4) * (largestAround(feature, slack) + 2 * EPSILON * observed);
    }

    @Override
    protected boolean needsMoments() {
        return true;
    }
}
