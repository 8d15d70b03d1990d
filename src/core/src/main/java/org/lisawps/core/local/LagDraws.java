package org.lisawps.core.local;

import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.Scratch;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** The weighted sum of the neighbours' values, with which Moran, Gi and Gi* all rise or fall. */
final class LagDraws extends DrawnStatistic {
    private final Variable variable;

    private LagDraws(Variable variable, Neighbors neighbors) {
        super(neighbors, new double[][] {variable.centred}, new int[1], false);
        this.variable = variable;
    }

    /** Where a feature's weights are equal, the plain sum ranks the draws alike, and is far cheaper. */
    static TailCounts count(Variable variable, Neighbors neighbors, PermutationEngine engine) {
        return neighbors.isEven()
                ? engine.countSums(variable.x, neighbors)
                : engine.count(new LagDraws(variable, neighbors));
    }

    @Override
    protected void evaluate(int feature, double[][][] drawn, int rows, double[] out, Scratch scratch) {
        scratch.loops.weightedSum(drawn[0], weights(feature, scratch), neighbors.count(feature), rows, out);
    }

    @Override
    protected double allowance(int feature, double observed) {
        return (neighbors.count(feature) + 2) * neighbors.weightedSum(feature, variable.slack);
    }
}
