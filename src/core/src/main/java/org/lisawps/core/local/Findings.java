package org.lisawps.core.local;

import org.lisawps.core.inference.Correction;

/** What an analysis found, in an array for each figure. Threads may fill different features at once. */
final class Findings {
    private static final LisaClass[] CLASSES = LisaClass.values();

    final double[] values;
    final double[] expectations;
    final double[] z;
    final double[] p;

    /** The tail that gave each p-value: 1 for the upper, -1 for the lower, or 0 where the statistic lies the other way. */
    final byte[] sides;

    private final byte[] candidates;
    private final LocalTest test;
    private final double alpha;
    private double[] adjusted = new double[0];

    Findings(LocalTest test, double alpha) {
        this.test = test;
        this.alpha = alpha;
        int size = test.neighbors.size();
        values = new double[size];
        expectations = new double[size];
        z = new double[size];
        p = new double[size];
        sides = new byte[size];
        candidates = new byte[size];
    }

    @SuppressWarnings("EnumOrdinal")
    void set(int feature, Score score, double pValue, int tail) {
        values[feature] = score.value();
        expectations[feature] = score.expectation();
        z[feature] = score.z();
        p[feature] = pValue;
        sides[feature] = (byte) (tail == score.side() ? tail : 0);
        candidates[feature] = (byte) score.candidate().ordinal();
    }

    /** Called once, when all features are set. */
    void correct(Correction correction) {
        adjusted = correction.adjust(p);
    }

    double[] adjusted() {
        return adjusted;
    }

    LocalTest test() {
        return test;
    }

    /** The feature's class if it proves significant. */
    LisaClass candidate(int feature) {
        return CLASSES[candidates[feature]];
    }

    boolean passes(int feature) {
        return Correction.passes(adjusted[feature], alpha);
    }

    LisaClass lisaClass(int feature) {
        if (passes(feature) && (sides[feature] != 0 || !test.needsAgreeingTail())) {
            return candidate(feature);
        }
        return test.neighbors.count(feature) == 0 ? LisaClass.NO_NEIGHBORS : LisaClass.NOT_SIGNIFICANT;
    }
}
