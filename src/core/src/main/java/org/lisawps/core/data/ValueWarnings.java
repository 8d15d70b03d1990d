package org.lisawps.core.data;

import java.util.ArrayList;
import java.util.List;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.Warning;

/** Reasons to doubt any test of these values, local or global. */
public final class ValueWarnings {
    /** The number of features below which a test has little power. */
    public static final int FEW = 30;

    private static final int MOST_CATEGORIES = 5;

    private static final double OUTLYING_SCORE = 3;
    /** Several values dominate only if they are so many times as far from the median as any other. */
    private static final double DOMINANT_GAP = 5;

    private ValueWarnings() {}

    /** Takes variables that are numbered as in the layer. For values that are yes and no, only their number matters. */
    public static List<Warning> about(List<Variable> variables, boolean binary) {
        List<Warning> warnings = new ArrayList<>();
        int size = variables.get(0).layerSize();
        if (size < FEW) {
            warnings.add(new Warning(
                    AnalysisWarning.FEW_FEATURES,
                    "With only " + size + " usable features the test has little power. Use " + FEW
                            + " or more, or read the result as a description only."));
        }
        for (Variable variable : binary ? List.<Variable>of() : variables) {
            int distinct = distinctUpTo(MOST_CATEGORIES + 1, variable.series().values());
            if (distinct <= MOST_CATEGORIES && size >= 2 * distinct) {
                warnings.add(
                        new Warning(
                                AnalysisWarning.FEW_VALUES,
                                variable.subject() + " has only " + distinct
                                        + " different values, so it may hold categories. If its numbers"
                                        + " are codes and not amounts, choose another column, or use LocalJoinCount on one category."));
            }
            warnings.addAll(severalDominant(variable));
            for (int i = 0; i < size; i++) {
                if (size >= FEW && variable.z(i) * variable.z(i) > (size - 1) / 2.0) {
                    warnings.add(new Warning(
                            AnalysisWarning.DOMINANT_VALUE,
                            variable.subject() + " has one value, " + variable.x(i)
                                    + ", that holds most of its variance. It decides what"
                                    + " counts as high and low, and hides other patterns. If it stands for no data, list it in"
                                    + " noData; otherwise analyse a logarithm."));
                }
            }
        }
        return warnings;
    }

    /** Counts the different values, and stops at so many. */
    private static int distinctUpTo(int most, double[] values) {
        double[] seen = new double[most];
        int count = 0;
        for (int at = 0; at < values.length && count < most; at++) {
            int same = 0;
            while (same < count && seen[same] != values[at]) {
                same++;
            }
            if (same == count) {
                seen[count++] = values[at];
            }
        }
        return count;
    }

    /** Finds a few values that lie far beyond a rest which varies, unless one alone dominates or they look like codes. */
    private static List<Warning> severalDominant(Variable variable) {
        int count = 0;
        int farthest = 0;
        double squares = 0;
        double nearest = Double.POSITIVE_INFINITY;
        double rest = 0;
        for (int i = 0; i < variable.layerSize(); i++) {
            double offset = Math.abs(variable.centred(i));
            if (Math.abs(variable.z(i)) > OUTLYING_SCORE) {
                count++;
                squares += variable.z(i) * variable.z(i);
                nearest = Math.min(nearest, offset);
            } else {
                rest = Math.max(rest, offset);
            }
            farthest = Math.abs(variable.z(i)) > Math.abs(variable.z(farthest)) ? i : farthest;
        }
        double half = (variable.layerSize() - 1) / 2.0;
        if (squares <= half
                || variable.z(farthest) * variable.z(farthest) > half
                || !(rest > 0 && nearest > DOMINANT_GAP * rest)
                || !NoDataCodes.warnings(variable.series()).isEmpty()) {
            return List.of();
        }
        return List.of(new Warning(
                AnalysisWarning.DOMINANT_VALUE,
                variable.subject() + " has " + count + " values, as far out as "
                        + NoDataCodes.text(variable.x(farthest))
                        + ", that hold most of its variance. They decide what counts as high and low, and hide other patterns."
                        + " If they stand for no data, list them in noData; otherwise analyse a logarithm."));
    }
}
