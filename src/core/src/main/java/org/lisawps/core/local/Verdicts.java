package org.lisawps.core.local;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Criterion;
import org.lisawps.core.inference.PValues;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** The last stages of an analysis: from tails, or from z-scores, to p-values, their correction, and classes. Immutable. */
final class Verdicts {
    private final Scores scores;
    private final Neighbors neighbors;
    private final double alpha;
    private final boolean needsAgreeingTail;
    private final double[] p;
    private final double[] adjusted;
    /** The tail that gave each p-value: 1 for the upper, -1 for the lower, or 0 where the statistic lies the other way. */
    private final byte[] sides;

    private final BitSet atFloor = new BitSet();
    private final int passing;
    private final int contrary;

    /** Takes the p-values from the counts, or from the z-scores if the counts are null, as under normal inference. */
    Verdicts(LocalFormula formula, Scores scores, @Nullable TailCounts counts, Criterion criterion) {
        this(formula, scores, counts, criterion, null);
    }

    /** Does the same for an excerpt, given the p-values of the whole layer. */
    Verdicts(
            LocalFormula formula,
            Scores scores,
            @Nullable TailCounts counts,
            Criterion criterion,
            @Nullable PValues all) {
        this.scores = scores;
        neighbors = formula.neighbors;
        alpha = criterion.alpha();
        needsAgreeingTail = formula.needsAgreeingTail();
        p = new double[neighbors.size()];
        sides = new byte[p.length];
        for (int i = 0; i < p.length; i++) {
            if (!formula.isTested(i)) {
                p[i] = Double.NaN;
            } else {
                p[i] = counts == null ? criterion.normalP(scores.z(i)) : criterion.p(counts, i);
            }
            if (counts != null && !Double.isNaN(p[i]) && criterion.extremeDraws(counts, i) == 0) {
                atFloor.set(i);
            }
            boolean agrees = counts == null || criterion.upperOnly() || counts.side(i) == scores.side(i);
            sides[i] = (byte) (agrees ? scores.side(i) : 0);
        }
        adjusted = all == null
                ? criterion.correction().adjust(p)
                : Arrays.stream(p).map(criterion.correction().among(all)).toArray();
        int passed = 0;
        int againstClass = 0;
        for (int i = 0; i < p.length; i++) {
            if (Correction.passes(adjusted[i], alpha)) {
                passed++;
                againstClass += sides[i] == 0 ? 1 : 0;
            }
        }
        passing = passed;
        contrary = againstClass;
    }

    /** The p-value before the correction, or NaN for a feature that was not tested. */
    double p(int feature) {
        return p[feature];
    }

    double adjustedP(int feature) {
        return adjusted[feature];
    }

    LisaClass lisaClass(int feature) {
        return classBy(adjusted[feature], feature);
    }

    LisaClass uncorrectedClass(int feature) {
        return classBy(p[feature], feature);
    }

    Prospect prospect(int feature) {
        return new Prospect(
                classBy(Double.isNaN(p[feature]) ? Double.NaN : 0, feature), sides[feature], atFloor.get(feature));
    }

    private LisaClass classBy(double value, int feature) {
        if (Correction.passes(value, alpha) && (sides[feature] != 0 || !needsAgreeingTail)) {
            return scores.candidate(feature);
        }
        return neighbors.count(feature) == 0 ? LisaClass.NO_NEIGHBORS : LisaClass.NOT_SIGNIFICANT;
    }

    /** How many of the confidence levels a feature passes, with the sign of its tail. */
    int confidenceBin(int feature) {
        int bin = 0;
        for (double level : Criterion.CONFIDENCE_LEVELS) {
            bin += Correction.passes(adjusted[feature], level) ? sides[feature] : 0;
        }
        return bin;
    }

    /** How many features have an adjusted p-value of at most alpha, whatever their class. */
    long passing() {
        return passing;
    }

    /** How many features pass the correction in the tail opposite to the one that their class speaks of. */
    long contrary() {
        return contrary;
    }
}
