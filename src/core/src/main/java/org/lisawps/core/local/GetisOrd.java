package org.lisawps.core.local;

import java.util.Arrays;
import java.util.List;
import org.lisawps.core.Warning;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/**
 * G_i = sum of w_ij x_j / sum of x_j, with the feature in both sums (Gi*) or in neither (Gi). The z-score is Ord and
 * Getis's of 1995, which adding a constant to all values does not change.
 */
final class GetisOrd extends LocalStatistic {
    private final boolean star;

    GetisOrd(boolean star) {
        this.star = star;
    }

    @Override
    Score score(int feature, Variable variable, Neighbors neighbors, Standardization standardization) {
        int n = variable.size();
        double own = variable.x[feature];
        int members = neighbors.count(feature) + (star ? 1 : 0);
        double weight = standardization.weight(members);
        double total = variable.totalLess(star ? 0 : own);
        double value =
                total == 0 ? Double.NaN : weight * (neighbors.sum(feature, variable.x) + (star ? own : 0)) / total;
        double expectation = total == 0 ? Double.NaN : weight * members / (star ? n : n - 1);
        double z = star
                ? Variable.score(variable.neighborSum(feature, neighbors) + variable.z[feature], members, n, n - 1)
                : variable.conditionalScore(feature, neighbors);
        LisaClass candidate = z > 0 ? LisaClass.HOT_SPOT : LisaClass.COLD_SPOT;
        return new Score(value, expectation, z, candidate, (int) Math.signum(z));
    }

    /** The draws hold the feature's own value, so for Gi* too they test the neighbours alone. */
    @Override
    TailCounts permute(Variable variable, Neighbors neighbors, PermutationEngine engine) {
        return engine.countSums(variable.x, neighbors);
    }

    @Override
    List<LisaClass> classes() {
        return List.of(LisaClass.HOT_SPOT, LisaClass.COLD_SPOT);
    }

    @Override
    boolean needsAgreeingTail() {
        return true;
    }

    @Override
    List<Warning> warnings(Variable variable) {
        if (Arrays.stream(variable.x).noneMatch(value -> value < 0)) {
            return List.of();
        }
        return List.of(new Warning(
                "negative-values",
                "The column has negative values, so G in lisa_stat is no longer a share of the total. Read lisa_z"
                        + " instead: it, the p-values and the classes are not affected."));
    }
}
