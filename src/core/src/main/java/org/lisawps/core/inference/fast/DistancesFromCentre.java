package org.lisawps.core.inference.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.inference.Draw;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.Shuffle;
import org.lisawps.core.weights.Neighbors;

/**
 * Takes a feature and its neighbours as points on some axes, and gives their weighted mean distance from their weighted
 * centre. That is the dispersion D_i. It is always streamed.
 */
public final class DistancesFromCentre extends StreamedStatistic {
    private final Neighbors neighbors;
    private final IntToDoubleFunction slack;
    private final int axes;

    /**
     * Places the features.
     *
     * @param axes for each axis, the coordinates of all features
     * @param slack how far rounding may have moved each feature's point
     */
    public DistancesFromCentre(
            List<FeatureValues> axes, IntToDoubleFunction slack, Neighbors neighbors, Shuffle shuffle) {
        super(Neighborhoods.conditional(neighbors), DrawnColumn.of(axes, shuffle));
        this.axes = axes.size();
        this.slack = slack;
        this.neighbors = neighbors;
    }

    /** Writes the weights of the neighbours and then of the feature itself, scaled to add up to 1. */
    private double[] shares(int feature, double[] shares) {
        int count = neighbors.count(feature);
        weights(feature, shares)[count] = neighbors.selfWeight(feature);
        double scale = 1 / (shares[count] + neighbors.totalWeight(feature));
        for (int position = 0; position <= count; position++) {
            shares[position] *= scale;
        }
        return shares;
    }

    @Override
    public ToDoubleFunction<Draw> at(int feature) {
        int count = neighbors.count(feature);
        double[] shares = shares(feature, new double[count + 1]);
        double[] coordinates = new double[count + 1];
        double[] squaredDistances = new double[count + 1];
        return draw -> {
            Arrays.fill(squaredDistances, 0);
            for (DrawnColumn axis : columns()) {
                double centre = 0;
                for (int point = 0; point <= count; point++) {
                    coordinates[point] =
                            point < count ? axis.at(draw, point) : axis.values().at(feature);
                    centre += coordinates[point] * shares[point];
                }
                for (int point = 0; point <= count; point++) {
                    squaredDistances[point] += (coordinates[point] - centre) * (coordinates[point] - centre);
                }
            }
            double mean = 0;
            for (int point = 0; point <= count; point++) {
                mean += shares[point] * Math.sqrt(squaredDistances[point]);
            }
            return mean;
        };
    }

    @Override
    public double allowance(int feature, double observed) {
        return (neighbors.count(feature) + axes + 4) * (largestAround(feature, slack) + 2 * EPSILON * observed);
    }

    @Override
    boolean needsMoments() {
        return true;
    }

    @Override
    BlockFormula newBlockFormula(int width, int capacity) {
        double[] shares = new double[width + 1];
        double[][] own = new double[axes][capacity];
        double[] ownPoint = new double[axes];
        DrawnCentres drawnCentres = new DrawnCentres(axes, capacity);
        double[][] axesOfPoint = new double[axes][];
        double[] spare = new double[capacity];
        return (feature, block, out) -> {
            int count = neighbors.count(feature);
            shares(feature, shares);
            for (int axis = 0; axis < axes; axis++) {
                ownPoint[axis] = columns().get(axis).values().at(feature);
                Arrays.fill(own[axis], 0, block.size(), ownPoint[axis]);
            }
            double[][] centres = drawnCentres.of(block, shares, count, ownPoint);
            Arrays.fill(out, 0, block.size(), 0);
            for (int point = 0; point <= count; point++) {
                for (int axis = 0; axis < axes; axis++) {
                    axesOfPoint[axis] = point < count ? block.column(axis)[point] : own[axis];
                }
                BlockLoops.addDistance(shares[point], axesOfPoint, centres, block.size(), out, spare);
            }
        };
    }
}
