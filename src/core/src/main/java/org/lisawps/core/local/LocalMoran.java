package org.lisawps.core.local;

import java.util.List;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** I_i = z_i * sum of w_ij z_j (Anselin 1995), with the exact moments of conditional randomisation. */
final class LocalMoran extends LocalStatistic {
    @Override
    Score score(int feature, Variable variable, Neighbors neighbors, Standardization standardization) {
        int k = neighbors.count(feature);
        double weight = standardization.weight(k);
        double z = variable.z[feature];
        double lag = weight * variable.neighborSum(feature, neighbors);
        double expectation = -z * z * weight * k / (variable.size() - 1);
        double score = z == 0 ? Double.NaN : Math.signum(z) * variable.conditionalScore(feature, neighbors);
        return new Score(z * lag, expectation, score, quadrant(z, lag), lag > 0 ? 1 : -1);
    }

    /** Exactly average counts as low, as in spdep and PySAL. */
    private static LisaClass quadrant(double z, double lag) {
        if (z > 0) {
            return lag > 0 ? LisaClass.HIGH_HIGH : LisaClass.HIGH_LOW;
        }
        return lag > 0 ? LisaClass.LOW_HIGH : LisaClass.LOW_LOW;
    }

    /** I_i is the neighbours' sum times a factor that the draws leave alone. Where that is 0, every draw ties. */
    @Override
    TailCounts permute(Variable variable, Neighbors neighbors, PermutationEngine engine) {
        return engine.countSums(variable.x, neighbors).tiedWhere(feature -> variable.z[feature] == 0);
    }

    @Override
    List<LisaClass> classes() {
        return List.of(LisaClass.HIGH_HIGH, LisaClass.LOW_LOW, LisaClass.HIGH_LOW, LisaClass.LOW_HIGH);
    }

    @Override
    boolean needsAgreeingTail() {
        return false;
    }
}
