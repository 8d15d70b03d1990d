package org.lisawps.processes;

import java.util.Map;
import java.util.Objects;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.local.LisaClass;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.Numbers;
import org.lisawps.processes.output.Report;

/** Says in plain words how much of a local result is significant, and how much of that may be chance. */
final class Significance {
    private Significance() {}

    static void explain(Map<LisaClass, Integer> counts, Map<String, Object> settings, Report report) {
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        int untested = counts.getOrDefault(LisaClass.NO_NEIGHBORS, 0) + counts.getOrDefault(LisaClass.NO_DATA, 0);
        int significant = all - untested - counts.getOrDefault(LisaClass.NOT_SIGNIFICANT, 0);
        double alpha = (Double) Objects.requireNonNull(settings.get(Inputs.ALPHA.key));
        String found = "Of the " + Numbers.text(all) + " features, "
                + (significant == 0 ? "none" : Numbers.text(significant)) + (significant > 1 ? " are" : " is")
                + " significant at alpha " + Numbers.text(alpha)
                + (untested == 0
                        ? ""
                        : ", and " + Numbers.text(untested) + " could not be tested for want of data or neighbours")
                + ". ";
        if (significant == 0) {
            report.explain(found + "That does not show that there is no pattern: it may be weak, or work over another"
                    + " distance than these neighbours span.");
            return;
        }
        // Taking the smaller tail after the fact doubles the rate of false finds.
        double rate = Math.min(1, settings.get(Inputs.TAILS.key) == Tails.ONE ? 2 * alpha : alpha);
        String share = Numbers.text(100 * rate) + "%";
        report.explain(found
                + switch ((Correction) Objects.requireNonNull(settings.get(Inputs.CORRECTION.key))) {
                    case FDR -> "On average, up to " + share + " of such finds are due to chance.";
                    case NONE ->
                        "Without a correction, about " + share + " of all tested features pass by chance alone.";
                    case BONFERRONI, SIDAK -> "The risk that even one find is due to chance is at most " + share + ".";
                });
        report.explain(
                "A significant feature is the centre of a pattern that its neighbours are part of, whatever their"
                        + " own class. The test says where to look, not why. Try other weights, and trust what both runs find.");
    }
}
