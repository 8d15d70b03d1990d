package org.lisawps.core.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Shuffle;
import org.lisawps.core.weights.Neighbors;

/** The weighted mean distance of a feature and its neighbours from their weighted centre. */
final class DispersionDraws extends DrawnStatistic {
    private final double[][] axes;
    private final double[] slack;

    DispersionDraws(AttributeSpace space, Neighbors neighbors, Shuffle shuffle) {
        super(
                neighbors,
                space.axes,
                IntStream.range(0, space.axes.length).map(shuffle::table).toArray(),
                false);
        axes = space.axes;
        slack = space.slack;
    }

    /** Among the real neighbours. */
    double observed(int feature) {
        int[] real = neighbors.of(feature);
        double[][][] drawn = new double[axes.length][real.length][1];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int position = 0; position < real.length; position++) {
                drawn[axis][position][0] = axes[axis][real[position]];
            }
        }
        double[] out = new double[1];
        evaluate(feature, drawn, 1, out, new double[axes.length + 1][1]);
        return out[0];
    }

    @Override
    protected void evaluate(int feature, double[][][] drawn, int rows, double[] out, double[][] scratch) {
        double self = neighbors.selfWeight(feature);
        double share = 1 / (self + neighbors.totalWeight(feature));
        double[] squares = scratch[axes.length];
        Arrays.fill(out, 0, rows, 0);
        Arrays.fill(squares, 0, rows, 0);
        for (int axis = 0; axis < axes.length; axis++) {
            double own = axes[axis][feature];
            Arrays.fill(scratch[axis], 0, rows, self * own);
            addWeighted(feature, drawn[axis], rows, scratch[axis]);
            centre(share, own, scratch[axis], rows, squares);
        }
        addRoots(self * share, squares, rows, out);
        for (int position = 0; position < neighbors.count(feature); position++) {
            for (int axis = 0; axis < axes.length; axis++) {
                addSquaredGaps(drawn[axis][position], scratch[axis], rows, squares);
            }
            addRoots(neighbors.weight(feature, position) * share, squares, rows, out);
        }
    }

    /** Turns weighted sums into centres, and adds the feature's own squared gaps from them. */
    private static void centre(double share, double own, double[] sums, int rows, double[] squares) {
        for (int row = 0; row < rows; row++) {
            double centre = sums[row] * share;
            sums[row] = centre;
            squares[row] += (own - centre) * (own - centre);
        }
    }

    private static void addSquaredGaps(double[] values, double[] centres, int rows, double[] squares) {
        for (int row = 0; row < rows; row++) {
            double gap = values[row] - centres[row];
            squares[row] += gap * gap;
        }
    }

    /** Leaves the squares at 0 for the next member. */
    private static void addRoots(double weight, double[] squares, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] += weight * Math.sqrt(squares[row]);
            squares[row] = 0;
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
