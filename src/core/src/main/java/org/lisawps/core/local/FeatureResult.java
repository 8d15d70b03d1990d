package org.lisawps.core.local;

import java.util.List;
import org.lisawps.core.inference.Correction;

/** What an analysis found at one feature. NaN is undefined. */
public final class FeatureResult {
    private static final double[] CONFIDENCE_LEVELS = {0.10, 0.05, 0.01};

    private final Findings findings;

    /** Among the features with data; negative for any other. */
    private final int feature;

    FeatureResult(Findings findings, int feature) {
        this.findings = findings;
        this.feature = feature;
    }

    private double in(double[] figures) {
        return feature < 0 ? Double.NaN : figures[feature];
    }

    public LisaClass lisaClass() {
        return feature < 0 ? LisaClass.NO_DATA : findings.lisaClass(feature);
    }

    /** False for a feature without data or without neighbours, and for a 0 in a join count. */
    public boolean isTested() {
        return !Double.isNaN(p());
    }

    public double statistic() {
        return in(findings.values);
    }

    public double expectation() {
        return in(findings.expectations);
    }

    /** The statistic's z-score; NaN where its variance is 0. */
    public double z() {
        return in(findings.z);
    }

    public double p() {
        return in(findings.p);
    }

    public double adjustedP() {
        return in(findings.adjusted());
    }

    /** The number of neighbours, without the feature itself. */
    public int neighbors() {
        return feature < 0 ? 0 : findings.test().neighbors.count(feature);
    }

    /** The feature's own value as a z-score. */
    public double standardized() {
        return feature < 0 ? Double.NaN : findings.test().standardized(feature);
    }

    /** The weighted sum of the neighbours' standardised values. */
    public double lag() {
        return feature < 0 ? Double.NaN : findings.test().lag(feature);
    }

    /** For multivariate clusters: Mm_o where the statistic is above its expectation, else Mm_c. */
    public double meanOfMedians() {
        return neighbors() == 0 ? Double.NaN : findings.test().meanOfMedians(feature, findings.candidate(feature));
    }

    /** For the multivariate statistics: D_i. */
    public double dispersion() {
        return neighbors() == 0 ? Double.NaN : findings.test().dispersion(feature);
    }

    /** The score on a principal component, counted from 0, if the statistic uses it. */
    public double component(int number) {
        List<double[]> scores = findings.test().components();
        return number < scores.size() ? in(scores.get(number)) : Double.NaN;
    }

    /** 1, 2 or 3 where the adjusted p is at most 0.10, 0.05 or 0.01, whatever alpha is; negative when cold; else 0. */
    public int confidenceBin() {
        int bin = 0;
        for (double level : CONFIDENCE_LEVELS) {
            bin += Correction.passes(adjustedP(), level) ? findings.sides[feature] : 0;
        }
        return bin;
    }
}
