package org.lisawps.core.local;

import java.util.List;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.InputException;
import org.lisawps.core.Limit;
import org.lisawps.core.Limits;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Criterion;
import org.lisawps.core.inference.HeldStanding;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Rounds;
import org.lisawps.core.inference.Standing;
import org.lisawps.core.inference.StoppingRule;
import org.lisawps.core.inference.TailCounter;

/**
 * The stage of an analysis that draws: it settles how far the rounds may go, runs them, and finds out whether a map is
 * empty only for want of draws.
 *
 * @param maxPermutations the value of that option that gives these counts again
 * @param warnings too-few-permutations, or none
 */
record PermutationStage<S extends Standing<S>>(S standing, int maxPermutations, List<Warning> warnings) {
    /** Up to this size, the default permutations let a lone feature pass the default correction, and are left at that. */
    private static final int LARGEST_SMALL_LAYER = 2500;
    /** The steps that may go into learning whether more draws would fill an empty map. They take a fraction of a second. */
    private static final double TRIAL_STEPS = 4e9;

    static PermutationStage<HeldStanding> of(
            LocalFormula formula, Criterion criterion, LocalOptions options, Workers workers) {
        int size = formula.neighbors.size();
        TailCounter counter = formula.draws().counter(options.seed(), workers.part(0, 0.01));
        HeldStanding start = new HeldStanding(counter, size, formula.drawnFor());
        return of(start, size, formula.tests(), criterion, options, workers);
    }

    /**
     * Draws wherever the features are.
     *
     * @param start has the features that get draws as its open ones
     * @param size the number of features
     * @param tests the number of features that the correction counts
     */
    static <S extends Standing<S>> PermutationStage<S> of(
            S start, int size, int tests, Criterion criterion, LocalOptions options, Workers workers) {
        boolean adaptive = options.inference() == Inference.ADAPTIVE;
        long needed = criterion.permutationsNeeded(Math.max(1, tests));
        int most = mostPermutations(options, size, needed);
        Rounds rounds = new Rounds(new StoppingRule(criterion, adaptive, options.permutations(), tests));
        double firstShare = adaptive ? 0.2 : most > options.permutations() ? 0.8 : 1;
        Rounds.State<S> first = rounds.first(start, most, workers.part(0.01, firstShare));
        double mostSteps = mostSteps(options, first.steps());
        Rounds.State<S> last = rounds.further(first, most, mostSteps, workers.part(firstShare, 1));
        List<Warning> warnings = last.permutations() < needed && isEmptyAtTheFloor(last.standing(), criterion, tests)
                ? shortage(rounds, last, needed, mostSteps, workers.part(1, 1))
                : List.of();
        return new PermutationStage<>(last.standing(), last.outOfSteps() ? last.permutations() : most, warnings);
    }

    private static int mostPermutations(LocalOptions options, int size, long needed) {
        Limits limits = options.limits();
        long allowed = allowedPermutations(limits);
        Integer given = options.maxPermutations();
        boolean adaptive = options.inference() == Inference.ADAPTIVE;
        if (given == null) {
            boolean further = options.permutations() == LocalOptions.DEFAULT_PERMUTATIONS
                    && options.correction() != Correction.NONE
                    && (adaptive || size > LARGEST_SMALL_LAYER);
            int usual = adaptive ? (int) Math.min(allowed, options.permutations()) : options.permutations();
            return further && needed > usual ? (int) Math.max(usual, Math.min(allowed, needed + 1)) : usual;
        }
        if (given > Math.max(allowed, adaptive ? 0 : options.permutations())) {
            throw limits.refusal(
                    Limit.MAX_PERMUTATIONS, "maxPermutations", given + " is too many", "Use at most " + allowed);
        }
        if (given < options.permutations() && !adaptive) {
            throw new InputException(
                    "maxPermutations",
                    given + " is below permutations, which is " + options.permutations()
                            + ", and every feature gets that many. Raise one, lower the other, or use inference=ADAPTIVE.");
        }
        return given;
    }

    private static long allowedPermutations(Limits limits) {
        return Math.min(LocalOptions.MOST_MAX_PERMUTATIONS, limits.get(Limit.MAX_PERMUTATIONS));
    }

    /** Further rounds that nobody asked for by number take no more work than a server allows by default. */
    private static double mostSteps(LocalOptions options, double firstSteps) {
        double limit = options.limits().get(Limit.WORK) * 1e9;
        return options.maxPermutations() == null
                ? Math.min(limit, firstSteps + Limits.SHARED.get(Limit.WORK) * 1e9)
                : limit;
    }

    /** Whether nothing passes, although some feature was more extreme than all its draws. */
    private static boolean isEmptyAtTheFloor(Standing<?> standing, Criterion criterion, int tests) {
        return standing.hasOpenAtFloor(criterion) && criterion.passing(standing.smallP(criterion), tests) == 0;
    }

    /** Tries further rounds, whose counts are then thrown away, and warns unless they show that the map stays empty. */
    private static <S extends Standing<S>> List<Warning> shortage(
            Rounds rounds, Rounds.State<S> last, long needed, double mostSteps, Workers workers) {
        Criterion criterion = rounds.rule().criterion();
        int tests = rounds.rule().tests();
        long allowed = allowedPermutations(workers.limits());
        Rounds.State<S> trial = rounds.further(
                last, (int) Math.min(allowed, needed), Math.min(mostSteps, last.steps() + TRIAL_STEPS), workers);
        int passing = criterion.passing(trial.standing().smallP(criterion), tests);
        if (passing == 0
                && (trial.permutations() >= needed || !isEmptyAtTheFloor(trial.standing(), criterion, tests))) {
            return List.of();
        }
        double steps = trial.steps() + trial.standing().stepsPerPermutation() * (needed - trial.permutations());
        String wayOut;
        if (needed <= allowed && steps <= workers.limits().get(Limit.WORK) * 1e9) {
            wayOut = "Set maxPermutations=" + needed + ", which draws more only for the most extreme features.";
        } else if (passing > 0) {
            wayOut = "Set maxPermutations=" + trial.permutations()
                    + ", which draws more only for the most extreme features.";
        } else {
            wayOut = "Enough draws would be over the limit, so raise alpha, or analyse a part of the layer.";
        }
        return List.of(new Warning(
                AnalysisWarning.TOO_FEW_PERMUTATIONS,
                "Nothing is significant because " + last.permutations()
                        + " permutations cannot give a p-value small enough for"
                        + " alpha=" + criterion.alpha() + " under correction=" + criterion.correction() + " among "
                        + tests
                        + " tests. "
                        + (passing > 0
                                ? "More draws find at least " + Warning.count(passing, "feature") + ". "
                                : "Some features were more extreme than every draw. ")
                        + wayOut));
    }
}
