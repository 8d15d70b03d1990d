package org.lisawps.core.local;

import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.Addends;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.Scratch;

/** The weighted sum of the neighbours' values, with which Moran, Gi, Gi* and the join count all rise or fall. */
final class LagDraws extends DrawnStatistic {
    private final Variable variable;

    LagDraws(Variable variable, Neighborhoods members) {
        super(members, new double[][] {variable.centred}, new int[1], false);
        this.variable = variable;
    }

    @Override
    protected Addends addends() {
        return new Addends(variable.x, variable.rounding());
    }

    @Override
    protected void evaluate(int feature, double[][][] drawn, int rows, double[] out, Scratch scratch) {
        scratch.loops.weightedSum(drawn[0], weights(feature, scratch), members.count(feature), rows, out);
    }

    @Override
    protected double allowance(int feature, double observed) {
        int count = members.count(feature);
        double slack = 0;
        for (int position = 0; position < count; position++) {
            slack += members.weight(feature, position) * variable.slack[members.member(feature, position)];
        }
        return (count + 2) * slack;
    }
}
