package org.lisawps.processes.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.InputException;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.ValueWarnings;
import org.lisawps.core.data.Variable;
import org.lisawps.core.global.BestBand;
import org.lisawps.core.global.BestBandShuffles;
import org.lisawps.core.global.GlobalFormulas;
import org.lisawps.core.global.GlobalMoran;
import org.lisawps.core.global.GlobalShuffles;
import org.lisawps.core.global.GlobalStatistic;
import org.lisawps.core.global.WeightsForSample;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.MapShuffles;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.inference.WorkLimit;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.input.Trait;
import org.lisawps.processes.report.GlobalSection;
import org.lisawps.processes.report.GlobalSection.Tested;
import org.lisawps.processes.report.GlobalSection.VariableTests;

/**
 * The tests of {@code lisa:GlobalAutocorrelation}, by the inference that a request asks for and the layer can afford.
 *
 * <p>Where the values chose the band, every shuffled map chooses its own. Without shuffles, or where that is too much
 * work, p is multiplied by the number of bands tried (Bonferroni), which errs on the safe side.
 */
public final class GlobalTesting {
    public static final Parameter<Integer> PERMUTATIONS = Inputs.ranged(
            Inputs.PERMUTATIONS.key,
            Integer.class,
            null,
            Inputs.PERMUTATIONS.metadata,
            "Number of permutations",
            "How many shuffled maps the real one is compared with. Blank takes 99999, or on a large layer 9999 or 999.",
            Trait.ADVANCED);

    /** The number of visits to links that the default number of shuffles may cost. Every shuffle visits every link. */
    private static final double AFFORDABLE_VISITS = 5e9;

    private static final int FEWEST_PERMUTATIONS = 999;

    /**
     * ADAPTIVE stops once both tails of all three statistics hold this many shuffles. The error of p is then about a
     * tenth of p.
     */
    private static final int FULL_TAIL = 100;

    /** A normal p-value below this would still be significant if the true one were many times larger. */
    private static final double SURE_P = 0.001;

    private final Execution run;
    private final Sample sample;
    private final WeightsStep weightsStep;
    private final Weights weights;
    private final @Nullable BestBand best;
    private final long links;
    private final int bandsTried;
    private final boolean permutes;
    private final Tails tails;
    private final @Nullable BestBandShuffles everyBand;
    private final double visits;

    private GlobalTesting(
            Execution run, WeightsStep weightsStep, Sample sample, Weights weights, @Nullable BestBand best) {
        this.run = run;
        this.weightsStep = weightsStep;
        this.sample = sample;
        this.weights = weights;
        this.best = best;
        links = weights.neighbors().links();
        bandsTried = best == null ? 1 : best.tried().size();
        permutes = run.arguments().get(Inputs.INFERENCE) != Inference.NORMAL;
        tails = run.arguments().get(Inputs.TAILS);
        int variables = sample.variables().size();
        double inEveryBand = best == null ? 0 : BestBandShuffles.visits(best, sample.size()) * variables;
        boolean affordable =
                inEveryBand * run.arguments().find(PERMUTATIONS).orElse(FEWEST_PERMUTATIONS) <= AFFORDABLE_VISITS;
        everyBand = best != null && bandsTried > 1 && permutes && affordable
                ? new BestBandShuffles(
                        best,
                        sample,
                        run.space(),
                        run.arguments().get(Inputs.STANDARDIZE),
                        run.workers().part(0.1, 0.1))
                : null;
        visits = everyBand == null ? (links + 4.0 * sample.size()) * variables : inEveryBand;
    }

    /** Builds the weights, choosing the best band if that was asked for, and reports them and the sample. */
    public static GlobalTesting prepare(Execution run, WeightsStep step, Sample sample) {
        Standardization standardization = run.arguments().get(Inputs.STANDARDIZE);
        WeightsOptions options = step.options();
        Workers workers = run.workers().part(0, 0.1);
        WeightsForSample built = WeightsForSample.build(sample, run.space(), options, standardization, workers);
        Weights weights = built.weights();
        step.report(weights);
        run.count(sample);
        run.report().warn(ValueWarnings.about(sample.variables(), false));
        List.of(Inputs.STANDARDIZE, Inputs.INFERENCE, Inputs.TAILS).forEach(run.used()::take);
        return new GlobalTesting(run, step, sample, weights, built.bestBand());
    }

    public Neighbors neighbors() {
        return weights.neighbors();
    }

    /** Tests every variable. The warnings about a chosen band depend on the outcome, so the weights' warnings are reported here. */
    public GlobalSection testAll() {
        GlobalFormulas formulas = new GlobalFormulas(
                neighbors(),
                run.arguments().get(Inputs.STANDARDIZE),
                run.workers().part(0.1, 0.1));
        List<Variable> variables = sample.variables();
        List<VariableTests> tested = IntStream.range(0, variables.size())
                .mapToObj(v -> test(formulas, v))
                .toList();
        Weights judged = weights;
        if (best != null) {
            judged = best.weights(tested.stream().anyMatch(VariableTests::isClustered), allowanceForBand());
            weightsStep.request().noteChoiceOfBand(judged, best.tried());
        }
        run.report().warn(judged.warnings());
        List<List<Double>> moranMatrix = variables.stream()
                .map(own -> variables.stream()
                        .map(lagged -> formulas.moran(own, lagged))
                        .toList())
                .toList();
        return new GlobalSection(tested, moranMatrix);
    }

    /** A whole sentence on how the p-values allow for the choice of the band. */
    private String allowanceForBand() {
        String how = everyBand == null
                ? "they are multiplied by the number of bands"
                : "each shuffled map chose its own band, and pAnalytic is multiplied by the number of bands";
        return "The p-values allow for that choice: " + how
                + ". Giving this distance outright would make them too small.";
    }

    private VariableTests test(GlobalFormulas formulas, int variable) {
        GlobalShuffles test = new GlobalShuffles(formulas, sample.variables().get(variable));
        List<GlobalStatistic> statistics = test.statistics();
        double[] permuted = permutes ? permute(test, variable) : null;
        if (!permutes && bandsTried > 1) {
            warnIfNarrowlyPassed(test.variable().name(), statistics.get(0));
        }
        List<Tested> tested = IntStream.range(0, statistics.size())
                .mapToObj(s -> {
                    GlobalStatistic statistic = statistics.get(s);
                    double analytic = timesBands(statistic.p(tails));
                    double p = permuted == null || Double.isNaN(statistic.z()) ? analytic : permuted[s];
                    return new Tested(statistic, p, analytic);
                })
                .toList();
        return new VariableTests(test.variable().name(), tested.get(0), tested.get(1), tested.get(2));
    }

    private double[] permute(GlobalShuffles test, int variable) {
        int variables = sample.variables().size();
        Workers share = run.workers().part(0.1, 1).part(1.0 * variable / variables, (variable + 1.0) / variables);
        MapShuffles engine = new MapShuffles(permutations(), run.used().take(Inputs.SEED), share);
        engine.afford((2.0 * links + WorkLimit.STEPS_PER_DRAWN_NUMBER * sample.size()) * variables);
        if (everyBand != null) {
            return everyBand.p(variable, engine, tails);
        }
        if (variable == 0 && bandsTried > 1) {
            warnIfNothingCanPass(engine.permutations());
        }
        TailCounts counts = test.permute(
                engine, run.arguments().get(Inputs.INFERENCE) == Inference.ADAPTIVE ? FULL_TAIL : Integer.MAX_VALUE);
        return IntStream.range(0, test.statistics().size())
                .mapToDouble(s -> timesBands(counts.p(s, tails)))
                .toArray();
    }

    /**
     * Warns of a normal p-value that only just passes. In wide bands Moran's I has a longer upper tail than the normal
     * curve, and multiplying p by the number of bands does not make up for that.
     */
    private void warnIfNarrowlyPassed(String variable, GlobalStatistic moran) {
        double p = timesBands(moran.p(tails));
        if (moran.z() > 0 && p <= GlobalMoran.LEVEL && p > SURE_P) {
            run.report()
                    .warn(
                            AnalysisWarning.SKEWED_NORMAL,
                            "The clustering of " + InputException.excerpt(variable)
                                    + " passes only narrowly, and normal p-values"
                                    + " are too small in the wide bands that BEST_BAND tries. Use inference=PERMUTATION.");
        }
    }

    private void warnIfNothingCanPass(int permutations) {
        long needed = Math.round(bandsTried * (tails == Tails.TWO ? 2 : 1) / GlobalMoran.LEVEL) - 1;
        if (permutations < needed) {
            run.report()
                    .warn(
                            AnalysisWarning.TOO_FEW_PERMUTATIONS,
                            "With " + permutations + " permutations and " + bandsTried
                                    + " bands, no p can be as small as " + GlobalMoran.LEVEL + ". Use permutations="
                                    + needed + " or more, or fewer bands.");
        }
    }

    private double timesBands(double p) {
        return Math.min(1, p * bandsTried);
    }

    private int permutations() {
        int count = run.arguments()
                .find(PERMUTATIONS)
                .orElse(LocalOptions.withDefaults().permutations());
        while (run.arguments().find(PERMUTATIONS).isEmpty()
                && count > FEWEST_PERMUTATIONS
                && count * visits > AFFORDABLE_VISITS) {
            count /= 10;
            run.used()
                    .explain(
                            PERMUTATIONS,
                            "Every permutation shuffles the whole layer, which is large. Ask for more, or read pAnalytic.");
        }
        run.used().put(PERMUTATIONS, count);
        return count;
    }
}
