package org.lisawps.core.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lisawps.core.Warning;
import org.lisawps.core.data.Doubts;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Tails;

/** Gathers the reasons to doubt a result. */
final class Diagnosis {

    private final LocalOptions options;
    private final LocalTest test;
    private final List<Warning> warnings = new ArrayList<>();

    Diagnosis(LocalOptions options, LocalTest test) {
        this.options = options;
        this.test = test;
    }

    List<Warning> warnings() {
        return warnings;
    }

    Diagnosis ofData() {
        warnings.addAll(Doubts.about(test.setting.variables(), test.isBinary()));
        test.setting.variables().forEach(this::ofValues);
        return this;
    }

    private void ofValues(Variable variable) {

        double skewness = options.inference() == Inference.NORMAL ? test.skewness(variable) : 0;
        if (test.neighbors.meanCount() < Doubts.FEW && Math.abs(skewness) > 1) {
            warn(
                    "skewed-normal",
                    String.format(
                            Locale.ROOT,
                            "%s gives skewed terms (skewness %.1f) and features have %.1f neighbours on average, so"
                                    + " normal p-values are too small in the long tail. Use inference=PERMUTATION.",
                            variable.subject(),
                            skewness,
                            test.neighbors.meanCount()));
        }
    }

    /** Under FDR many extreme features can pass together where one alone could not, so a find ends the doubt. */
    Diagnosis ofPower(double[] adjusted) {
        int tests = (int) Arrays.stream(adjusted).filter(p -> !Double.isNaN(p)).count();
        if (options.inference() != Inference.PERMUTATION
                || tests == 0
                || Arrays.stream(adjusted).anyMatch(p -> Correction.passes(p, options.alpha()))) {
            return this;
        }
        long needed = options.correction()
                .permutationsNeeded(options.alpha(), tests, test.isBinary() ? Tails.ONE : options.tails());
        if (needed > options.permutations()) {
            warn(
                    "too-few-permutations",
                    "Nothing is significant, but with " + options.permutations() + " permutations even the most extreme"
                            + " feature could not pass alpha=" + options.alpha() + " on its own under correction="
                            + options.correction() + " for " + tests + " tests. That takes permutations=" + needed
                            + (needed > LocalOptions.MOST_PERMUTATIONS
                                    ? ", which is over the limit: raise alpha, or use inference=NORMAL."
                                    : " or more."));
        }
        return this;
    }

    Diagnosis ofContraryTails(long count) {
        if (count > 0) {
            warn(
                    "contrary-tail",
                    "At " + Warning.count(count, "feature") + " with a small p-value, the neighbours are extreme in the"
                            + (test.needsAgreeingTail()
                                    ? " direction opposite to lisa_z, so the class is Not significant."
                                    : " direction opposite to their class, which may therefore mislead.")
                            + " An outlier or strong skew does this: check the largest values, or analyse a rate or a"
                            + " logarithm.");
        }
        return this;
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
