package org.lisawps.core.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.Views;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.core.global.SampleWeights;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Weights;
import org.locationtech.jts.geom.Geometry;

/**
 * Takes a local statistic from geometries and values to classes.
 *
 * <p>A feature with a NaN value, or whose geometry is null or empty, is No data: the others get exactly what they
 * would without it. A feature without neighbours is No neighbors: it stays in the mean, the variance and the draws, but
 * is neither tested nor counted in the correction.
 */
public final class LocalAnalysis {
    private LocalAnalysis() {}

    /**
     * Analyses one column.
     *
     * @throws InputException if fewer than 3 features are usable, their values are all the same, or the weights do not
     *     suit them
     */
    public static LocalResult run(
            LocalStatistic statistic,
            List<? extends @Nullable Geometry> geometries,
            double[] values,
            Space space,
            LocalOptions options,
            Monitor monitor) {
        return run(statistic, geometries, List.of(new Series("column", "", values)), space, options, monitor);
    }

    /** Analyses as many columns as the statistic takes. */
    public static LocalResult run(
            LocalStatistic statistic,
            List<? extends @Nullable Geometry> geometries,
            List<Series> columns,
            Space space,
            LocalOptions options,
            Monitor monitor) {
        statistic.check(columns.size(), options.inference());
        Sample sample = new Sample(geometries, columns);
        Workers workers = new Workers(options.threads(), monitor, options.limits());
        Weights weights =
                SampleWeights.of(sample, space, options.weights(), options.standardization(), workers.part(0, 0.3));
        workers.part(0.3, 1).monitor().progress("Preparing the test", 0);
        LocalTest test = statistic.on(new Setting(sample.variables(), weights.neighbors(), options.standardization()));

        Findings findings = test(test, options, workers.part(0.3, 0.98));
        monitor.progress("Classifying", 0.98);
        findings.correct(options.correction());
        int[] numbers = new int[geometries.size()];
        Arrays.fill(numbers, -1);
        int[] rows = sample.rows();
        for (int i = 0; i < rows.length; i++) {
            numbers[rows[i]] = i;
        }
        List<FeatureResult> features = Views.of(numbers.length, row -> new FeatureResult(findings, numbers[row]));
        long contrary = IntStream.range(0, rows.length)
                .filter(i -> findings.passes(i) && findings.sides[i] == 0)
                .count();
        monitor.progress("Classifying", 1);

        List<Warning> warnings = new ArrayList<>(weights.warnings());
        warnings.addAll(test.warnings(features));
        warnings.addAll(sample.warnings());
        warnings.addAll(new Diagnosis(options, test)
                .ofData()
                .ofPower(findings.adjusted())
                .ofContraryTails(contrary)
                .warnings());
        return new LocalResult(features, test.classes(), weights, warnings);
    }

    private static Findings test(LocalTest test, LocalOptions options, Workers workers) {
        TailCounts counts = options.inference() == Inference.PERMUTATION
                ? test.permute(new PermutationEngine(options.permutations(), options.seed(), workers.part(0, 0.95)))
                : null;
        Findings findings = new Findings(test, options.alpha());
        workers.part(0.95, 1).forEach("Computing the statistic", test.neighbors.size(), i -> {
            boolean island = test.neighbors.count(i) == 0;
            Score score = island ? Score.NONE : test.score(i, counts);
            double p;
            if (island || !test.tests(i)) {
                p = Double.NaN;
            } else if (counts != null) {
                p = test.isBinary() ? counts.upperP(i) : counts.p(i, options.tails());
            } else {
                p = normalP(score.z(), test, options.tails());
            }
            findings.set(i, score, p, counts == null || test.isBinary() ? score.side() : counts.side(i));
        });
        return findings;
    }

    private static double normalP(double z, LocalTest test, Tails tails) {
        // Without variance every arrangement ties, which the permutations would report as 1 too.
        return Double.isNaN(z) ? 1 : test.isBinary() ? Tails.upperNormalP(z) : tails.normalP(z);
    }
}
