package org.lisawps.core.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.global.WeightsForSample;
import org.lisawps.core.inference.Criterion;
import org.lisawps.core.inference.HeldStanding;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.SlicedCounter;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.TailFloors;
import org.lisawps.core.time.CompareWith;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.Weights;
import org.locationtech.jts.geom.Geometry;

/**
 * Hot and cold spots over time. Every place gets Gi* with total randomisation in every step, and one correction covers all
 * those tests. A place's {@link History} follows from the steps in which it was hot or cold, and from the trend of its z-score.
 *
 * <p>The trend is that of the z-scores of single steps, whatever the lag is, because windows that overlap are not independent.
 * A step in which all values are equal has z-scores of 0, and is not tested. Not part of the stable API.
 *
 * @param timeLag how many earlier steps a neighbourhood takes in
 */
public record SpaceTimeAnalysis(CompareWith compareWith, int timeLag, LocalOptions options) {
    private static final int FEWEST_STEPS = 4;
    private static final int FEW_STEPS = 10;

    /**
     * Analyses a cube.
     *
     * @param stepsInput the input that an error about the number of steps names
     * @throws InputException if there are too few steps or usable places, or no step has values that differ
     */
    public SpaceTimeResult run(
            List<? extends @Nullable Geometry> geometries,
            SpaceTimeCube cube,
            String stepsInput,
            Space space,
            Monitor monitor) {
        int steps = cube.steps().size();
        requireSteps(steps, stepsInput);
        if (options.weights().method().kind().candidates(options.weights()) > 1) {
            throw new InputException(
                    "weights",
                    "these are chosen by the values of one map, and here each step has its own. Give a distance or k.");
        }
        Workers workers = new Workers(options.threads(), monitor, options.limits());
        Sample sample = new Sample(geometries, List.of(cube.usable()));
        Weights weights = WeightsForSample.of(
                sample, space, options.weights().withSeed(options.seed()), Standardization.NONE, workers.part(0, 0.1));
        List<TimeSlice> tested = slices(cube, timeLag, sample, weights, workers.part(0.1, 0.2));
        if (tested.stream().allMatch(slice -> slice.formula() == null)) {
            throw new InputException(
                    cube.steps().get(0).input(),
                    "in every step all places have the same value, so nothing is high or low. Choose other values.");
        }
        List<TimeSlice> single = timeLag == 0 ? tested : slices(cube, 0, sample, weights, workers.part(0.2, 0.2));
        List<Warning> warnings = new ArrayList<>(weights.warnings());
        if (sample.noData() > 0) {
            warnings.add(new Warning(
                    AnalysisWarning.NO_DATA,
                    "The analysis left out " + Warning.count(sample.noData(), "place")
                            + " without a geometry, or without a"
                            + " value" + (cube.bases().isEmpty() ? "" : " or a base above 0")
                            + " in some step, counted as No data. If a blank cell means zero, write 0 in it."));
        }
        if (steps < FEW_STEPS) {
            warnings.add(new Warning(
                    AnalysisWarning.FEW_STEPS,
                    "With only " + steps
                            + " steps of time, a trend can hardly be significant, and one step decides a class."
                            + " Use " + FEW_STEPS + " or more."));
        }
        long empty = IntStream.range(0, steps)
                .filter(step -> Arrays.stream(sample.rows())
                        .allMatch(row -> cube.steps().get(step).values()[row] == 0))
                .count();
        if (empty > 0) {
            warnings.add(new Warning(
                    AnalysisWarning.EMPTY_STEPS,
                    "In " + empty + " of the " + steps
                            + " steps every place has 0. No place is hot in those, which breaks the"
                            + " runs that the classes rest on. Check for a gap in the records, or use longer steps."));
        }
        Tested test = test(tested, warnings, workers.part(0.2, 1));
        return new SpaceTimeResult(
                sample.numbers(),
                joinedZ(tested),
                joinedZ(single),
                test.p,
                test.agrees,
                test.atFloor,
                test.most,
                weights,
                options,
                warnings);
    }

    /** Refuses a number of steps that is too small for a history. */
    public static void requireSteps(int steps, String input) {
        if (steps < FEWEST_STEPS) {
            throw new InputException(
                    input,
                    "the data has only " + Warning.count(steps, "whole step") + " of time, and a history needs "
                            + FEWEST_STEPS + ", better " + FEW_STEPS
                            + ". Use shorter steps or a longer period, or run HotSpots.");
        }
    }

    private List<TimeSlice> slices(SpaceTimeCube cube, int lag, Sample sample, Weights weights, Workers workers) {
        return compareWith == CompareWith.STEP
                ? cube.windows(lag, sample.rows(), weights.neighbors(), workers)
                : List.of(cube.whole(lag, sample.rows(), weights.neighbors(), workers));
    }

    private static double[] joinedZ(List<TimeSlice> slices) {
        return slices.stream()
                .flatMapToDouble(slice -> Arrays.stream(slice.z()))
                .toArray();
    }

    /** Tests all slices as one long map. Each has a seed of its own, so that they do not share their sampling error. */
    private Tested test(List<TimeSlice> slices, List<Warning> warnings, Workers workers) {
        int size = slices.get(0).z().length;
        double[] z = joinedZ(slices);
        IntPredicate isTested = bin -> slices.get(bin / size).formula() != null && !Double.isNaN(z[bin]);
        boolean normal = options.inference() == Inference.NORMAL;
        Criterion criterion = new Criterion(
                options.tails(),
                false,
                options.correction(),
                options.alpha(),
                normal ? TailFloors.NONE : floors(slices, workers.part(0, 0)));
        double[] p = new double[z.length];
        if (normal) {
            Arrays.setAll(p, bin -> isTested.test(bin) ? criterion.normalP(z[bin]) : Double.NaN);
            GetisOrd example = slices.stream()
                    .map(TimeSlice::formula)
                    .filter(Objects::nonNull)
                    .reduce((a, b) -> b)
                    .orElseThrow();
            warnings.addAll(ResultWarnings.ofNormalTails(
                    example, criterion, 0, LocalOptions.withDefaults().seed(), workers));
            return new Tested(p, bin -> true, new BitSet(), 0);
        }
        TailCounter[] counters = new TailCounter[slices.size()];
        Workers alone = new Workers(1, Monitor.NONE, workers.limits());
        workers.part(0, 0.1).run("Preparing the test", counters.length, 1, () -> (Workers.Lane) (at, next) -> {
            GetisOrd formula = slices.get(at).formula();
            if (formula != null) {
                counters[at] = formula.draws().counter(options.seed() + at * 1_000_003L, alone);
            }
        });
        int[] drawnFor = IntStream.range(0, z.length).filter(isTested).toArray();
        PermutationStage<HeldStanding> drawn = PermutationStage.of(
                new HeldStanding(new SlicedCounter(at -> counters[at], size), z.length, drawnFor),
                z.length,
                drawnFor.length,
                criterion,
                options,
                workers.part(0.1, 1));
        warnings.addAll(drawn.warnings());
        TailCounts counts = drawn.standing().counts();
        Arrays.setAll(p, bin -> isTested.test(bin) ? criterion.p(counts, bin) : Double.NaN);
        BitSet atFloor = new BitSet();
        Arrays.stream(drawnFor)
                .filter(bin -> criterion.extremeDraws(counts, bin) == 0)
                .forEach(atFloor::set);
        return new Tested(p, bin -> counts.side(bin) == Math.signum(z[bin]), atFloor, drawn.maxPermutations());
    }

    private static TailFloors floors(List<TimeSlice> slices, Workers workers) {
        if (slices.stream().allMatch(slice -> slice.rates() == null)) {
            return TailFloors.NONE;
        }
        int size = slices.get(0).z().length;
        TailFloors all = new TailFloors(new double[size * slices.size()], new double[size * slices.size()]);
        for (int at = 0; at < slices.size(); at++) {
            TailFloors own = slices.get(at).floors(workers);
            System.arraycopy(own.lower(), 0, all.lower(), at * size, own.lower().length);
            System.arraycopy(own.upper(), 0, all.upper(), at * size, own.upper().length);
        }
        return all;
    }

    /**
     * The p-value of every place in every step.
     *
     * @param agrees whether the extreme tail is on the side of the z-score
     * @param atFloor the tests in which no draw was as extreme as the place
     * @param most the value of maxPermutations that repeats the test
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tested(double[] p, IntPredicate agrees, BitSet atFloor, int most) {}
}
