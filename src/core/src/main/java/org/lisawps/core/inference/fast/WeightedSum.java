package org.lisawps.core.inference.fast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lisawps.core.Workers;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.Draw;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.ObservedValues;
import org.lisawps.core.inference.TailCounter;

/**
 * The weighted sum of the values of a feature's members. Local Moran, Gi, Gi* and the join counts all rise or fall with
 * it, so they share this test. Equal weights are counted by a {@link SumTally}, and unequal ones by a {@link BoundedTally}.
 */
public final class WeightedSum extends StreamedStatistic {
    private final Variable variable;

    public WeightedSum(Variable variable, Neighborhoods members) {
        super(members, List.of(new DrawnColumn(variable.centred(), 0)));
        this.variable = variable;
    }

    @Override
    public ToDoubleFunction<Draw> at(int feature) {
        FeatureValues values = variable.centred();
        return draw -> draw.weightedSum(values);
    }

    /** Each value may be off by its slack, and each addition may add about as much again. */
    @Override
    public double allowance(int feature, double observed) {
        int count = members.count(feature);
        double slack = 0;
        for (int position = 0; position < count; position++) {
            slack += members.weight(feature, position) * variable.slack(members.member(feature, position));
        }
        return (count + 2) * slack;
    }

    @Override
    public TailCounter counter(long seed, Workers workers) {
        return members.isEven()
                ? new SumTally(SumPool.of(variable.x(), variable.rounding(), members), members, seed)
                : new BoundedTally(
                        new StreamTally(this, seed, new ObservedValues(this, workers)), variable.centredMean());
    }

    @Override
    BlockFormula newBlockFormula(int width, int capacity) {
        double[] weights = new double[width];
        return (feature, block, out) -> BlockLoops.weightedSum(
                block.column(0), weights(feature, weights), members.count(feature), block.size(), out);
    }
}
