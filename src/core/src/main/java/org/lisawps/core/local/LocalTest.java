package org.lisawps.core.local;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Warning;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** A statistic on one set of data and weights. To add one, extend this and name it in {@link LocalStatistic}. */
abstract class LocalTest {
    final Setting setting;
    final Neighbors neighbors;

    LocalTest(Setting setting) {
        this.setting = setting;
        this.neighbors = setting.neighbors();
    }

    abstract TailCounts permute(PermutationEngine engine);

    /**
     * The statistic at a feature that has neighbours.
     *
     * @param counts null under normal inference
     */
    abstract Score score(int feature, @Nullable TailCounts counts);

    /** The classes of significant features. */
    abstract List<LisaClass> classes();

    /** What a multivariate statistic measures D_i with. Such a statistic has no one value or lag to report. */
    @Nullable
    DispersionDraws multivariate() {
        return null;
    }

    /** This and the next four describe a feature beside its test, and are computed when asked for. NaN is undefined. */
    final double standardized(int feature) {
        return multivariate() == null ? setting.variable().z[feature] : Double.NaN;
    }

    double lag(int feature) {
        return multivariate() == null ? setting.lag(feature, setting.variable()) : Double.NaN;
    }

    double meanOfMedians(int feature, LisaClass candidate) {
        return Double.NaN;
    }

    final double dispersion(int feature) {
        DispersionDraws draws = multivariate();
        return draws == null ? Double.NaN : draws.observed(feature);
    }

    /** The scores, by component and feature. */
    final List<double[]> components() {
        DispersionDraws draws = multivariate();
        return draws == null ? List.of() : draws.scores;
    }

    /** Whether a feature that has neighbours is tested, and counted in the correction. */
    boolean tests(int feature) {
        return true;
    }

    /** Whether a feature whose extreme tail is not the side that its class speaks of loses that class. */
    boolean needsAgreeingTail() {
        return false;
    }

    /** Whether the values are yes and no. The test is then of the upper tail alone. */
    boolean isBinary() {
        return false;
    }

    /** That of the terms which the statistic adds up. The normal approximation needs it to be small. */
    double skewness(Variable variable) {
        return variable.skewness();
    }

    /** What is amiss with this statistic on these values. */
    List<Warning> warnings(List<FeatureResult> results) {
        return List.of();
    }
}
