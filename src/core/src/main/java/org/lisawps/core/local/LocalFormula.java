package org.lisawps.core.local;

import java.util.List;
import org.lisawps.core.Warning;
import org.lisawps.core.data.Variable;
import org.lisawps.core.index.Columnar;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/**
 * A local statistic on one set of data and weights: its formula, its classes and its result columns.
 *
 * <p>A subclass must supply the first three methods, and the others have defaults that suit most statistics. {@link
 * PlainFormula} supplies two of the three from the bare formula, and is the shorter way to a new statistic. Extend this
 * class directly where the mean and variance have formulas, or where a fast tally applies. Several threads call the methods
 * at once, so a subclass must not change after it is made.
 */
abstract class LocalFormula {
    final SpatialData data;
    final Neighbors neighbors;

    LocalFormula(SpatialData data) {
        this.data = data;
        this.neighbors = data.neighbors();
    }

    /** The statistic as the permutation test computes it, or anything that rises and falls with it. */
    abstract DrawnStatistic draws();

    /**
     * The statistic at a feature that has neighbours.
     *
     * @param drawn what the permutations gave, for a statistic that takes its moments from them; under normal inference no
     *     feature has any
     */
    abstract Score score(int feature, TailCounts drawn);

    /** The classes that a significant feature can have, in the order in which a report counts them. */
    abstract List<LisaClass> classes();

    /** The numbers that describe each feature beside its test. By default they are for the Java API and for plots alone. */
    List<Figure> figures() {
        return List.of(standardized(), lag(data.variable()));
    }

    /** A feature's own z-score in the first variable. */
    final Figure standardized() {
        return Figure.of(Figure.STANDARDIZED, feature -> data.variable().z(feature));
    }

    /** The weighted sum of the z-scores of a feature's neighbours. */
    final Figure lag(Variable variable) {
        return Figure.of(Figure.LAG, feature -> data.lag(feature, variable));
    }

    /** Whether {@link #score} gives a z-score without any draws, which normal inference needs. */
    boolean hasNormalTest() {
        return true;
    }

    /** The draws whose mean and deviation the z-score is measured against. They check the normal curve. */
    DrawnStatistic drawsOfZ() {
        return draws();
    }

    /**
     * Whether this statistic should find something if the variable in this place is clustered over the whole map. An empty
     * map then gets a warning.
     */
    boolean findsClustersOf(int variable) {
        return true;
    }

    /** Whether a feature is tested, and so counted in the correction. */
    boolean isTested(int feature) {
        return neighbors.count(feature) > 0;
    }

    /** Whether every draw gives a tested feature the same statistic, so that its p-value is 1 without drawing. */
    boolean isConstant(int feature) {
        return false;
    }

    /** The number of features that are tested. */
    final int tests() {
        int tests = 0;
        for (int feature = 0; feature < neighbors.size(); feature++) {
            tests += isTested(feature) ? 1 : 0;
        }
        return tests;
    }

    /** The features that need draws, in ascending order. */
    final int[] drawnFor() {
        return Columnar.where(neighbors.size(), feature -> isTested(feature) && !isConstant(feature));
    }

    /** Whether a feature is Not significant if its small p-value comes from the tail opposite to {@link Score#side}. */
    boolean needsAgreeingTail() {
        return false;
    }

    /** What it means when a small p-value comes from that opposite tail. It completes a sentence about such features. */
    String explainContraryTail() {
        return "the neighbours are extreme in the direction opposite to "
                + (needsAgreeingTail()
                        ? "lisa_z, so the class is Not significant."
                        : "their class, which may therefore mislead.")
                + " An outlier or strong skew does this: check the largest values, or analyse a logarithm.";
    }

    /** Whether the values are yes and no. The test is then of the upper tail alone. */
    boolean isBinary() {
        return false;
    }

    /** How the weights are scaled. A statistic that ignores the user's choice gives {@link Standardization#ROW}. */
    Standardization standardization() {
        return data.standardization();
    }

    /** The reasons to doubt this statistic on these values, given the result of each row. */
    List<Warning> warnings(List<FeatureResult> results) {
        return List.of();
    }
}
