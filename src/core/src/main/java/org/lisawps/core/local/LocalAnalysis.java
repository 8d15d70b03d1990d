package org.lisawps.core.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.core.global.SampleWeights;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Neighbors;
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
    private final LocalTest test;
    private final LocalOptions options;
    private final Neighbors neighbors;
    private final Score[] scores;
    private final double[] p;

    /** The tail that gave each p-value: 1 for the upper, -1 for the lower. */
    private final int[] tails;

    private LocalAnalysis(LocalTest test, LocalOptions options) {
        this.test = test;
        this.options = options;
        neighbors = test.neighbors;
        scores = new Score[neighbors.size()];
        p = new double[neighbors.size()];
        tails = new int[neighbors.size()];
    }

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

        LocalAnalysis analysis = new LocalAnalysis(test, options);
        analysis.test(workers.part(0.3, 0.98));
        double[] adjusted = options.correction().adjust(analysis.p);
        FeatureResult[] features = new FeatureResult[geometries.size()];
        Arrays.fill(features, FeatureResult.NO_DATA);
        int[] rows = sample.rows();
        workers.part(0.98, 1)
                .forEach("Classifying", rows.length, i -> features[rows[i]] = analysis.classify(i, adjusted[i]));
        long contrary = IntStream.range(0, rows.length)
                .filter(i -> Correction.passes(adjusted[i], options.alpha()) && !analysis.agrees(i))
                .count();

        monitor.progress("Classifying", 1);
        List<Warning> warnings = new ArrayList<>(weights.warnings());
        warnings.addAll(test.warnings(Arrays.asList(features)));
        warnings.addAll(sample.warnings());
        warnings.addAll(new Diagnosis(options, test)
                .ofData()
                .ofPower(adjusted)
                .ofContraryTails(contrary)
                .warnings());
        return new LocalResult(Arrays.asList(features), test.classes(), weights, warnings);
    }

    private void test(Workers workers) {
        TailCounts counts = options.inference() == Inference.PERMUTATION
                ? test.permute(new PermutationEngine(options.permutations(), options.seed(), workers.part(0, 0.95)))
                : null;
        workers.part(0.95, 1).forEach("Computing the statistic", scores.length, i -> {
            scores[i] = neighbors.count(i) == 0 ? Score.NONE : test.score(i, counts);
            double z = scores[i].z();
            tails[i] = counts == null || test.isBinary() ? scores[i].side() : counts.side(i);
            if (neighbors.count(i) == 0 || !test.tests(i)) {
                p[i] = Double.NaN;
            } else if (counts != null) {
                p[i] = test.isBinary() ? counts.upperP(i) : counts.p(i, options.tails());
            } else if (Double.isNaN(z)) {
                // Without variance every arrangement ties, which the permutations would report as 1 too.
                p[i] = 1;
            } else {
                p[i] = test.isBinary() ? Tails.upperNormalP(z) : options.tails().normalP(z);
            }
        });
    }

    private boolean agrees(int i) {
        return tails[i] != 0 && tails[i] == scores[i].side();
    }

    private FeatureResult classify(int i, double adjusted) {
        boolean significant = Correction.passes(adjusted, options.alpha()) && (agrees(i) || !test.needsAgreeingTail());
        LisaClass tested = significant ? scores[i].candidate() : LisaClass.NOT_SIGNIFICANT;
        return new FeatureResult(
                neighbors.count(i) == 0 ? LisaClass.NO_NEIGHBORS : tested,
                scores[i],
                test.details(i, scores[i]),
                neighbors.count(i),
                p[i],
                adjusted,
                agrees(i) ? tails[i] : 0);
    }
}
