package org.lisawps.core.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsBuilder;
import org.locationtech.jts.geom.Geometry;

/**
 * Takes a local statistic from geometries and values to classes.
 *
 * <p>A feature whose value is NaN, or whose geometry is null or empty, is No data: the others get exactly what they
 * would without it. A feature without neighbours is No neighbors: it stays in the mean, the variance and the draws, but
 * is neither tested nor counted in the correction.
 */
public final class LocalAnalysis {
    private static final int FEWEST_FEATURES = 3;

    private final LocalStatistic statistic;
    private final LocalOptions options;
    private final Variable variable;
    private final Neighbors neighbors;
    private final Score[] scores;
    private final double[] p;

    /** The tail that gave each p-value: 1 for the upper, -1 for the lower. */
    private final int[] tails;

    private LocalAnalysis(LocalStatistic statistic, LocalOptions options, Variable variable, Neighbors neighbors) {
        this.statistic = statistic;
        this.options = options;
        this.variable = variable;
        this.neighbors = neighbors;
        scores = new Score[variable.size()];
        p = new double[variable.size()];
        tails = new int[variable.size()];
    }

    /**
     * Runs an analysis.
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
        int[] rows = usableRows(geometries, values);
        Variable variable =
                new Variable(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
        List<Geometry> usable = Arrays.stream(rows)
                .<Geometry>mapToObj(row -> Objects.requireNonNull(geometries.get(row)))
                .toList();
        Workers workers = new Workers(options.threads(), monitor);
        Weights weights = WeightsBuilder.build(usable, space, options.weights(), workers.part(0, 0.3));

        LocalAnalysis analysis = new LocalAnalysis(statistic, options, variable, weights.neighbors());
        analysis.test(workers.part(0.3, 1));
        double[] adjusted = options.correction().adjust(analysis.p);
        FeatureResult[] features = new FeatureResult[values.length];
        Arrays.fill(features, FeatureResult.NO_DATA);
        int contrary = 0;
        for (int i = 0; i < rows.length; i++) {
            features[rows[i]] = analysis.classify(i, adjusted[i]);
            contrary += Correction.passes(adjusted[i], options.alpha()) && !analysis.agrees(i) ? 1 : 0;
        }

        List<Warning> warnings = new ArrayList<>(weights.warnings());
        warnings.addAll(statistic.warnings(variable));
        warnings.addAll(new Diagnosis(options)
                .ofData(values.length - rows.length, variable, weights.neighbors())
                .ofPower(adjusted)
                .ofContraryTails(contrary, statistic.needsAgreeingTail())
                .warnings());
        return new LocalResult(Arrays.asList(features), statistic.classes(), weights, warnings);
    }

    private static int[] usableRows(List<? extends @Nullable Geometry> geometries, double[] values) {
        if (geometries.size() != values.length) {
            throw new IllegalArgumentException(geometries.size() + " geometries, but " + values.length + " values");
        }
        int[] placed = IntStream.range(0, values.length)
                .filter(row -> {
                    Geometry geometry = geometries.get(row);
                    return geometry != null && !geometry.isEmpty();
                })
                .toArray();
        int[] rows =
                Arrays.stream(placed).filter(row -> !Double.isNaN(values[row])).toArray();
        if (rows.length < FEWEST_FEATURES) {
            throw new InputException(
                    placed.length < FEWEST_FEATURES ? "observations" : "column",
                    "of " + Warning.count(values.length, "feature") + ", " + placed.length + " with a geometry and "
                            + rows.length + " with a value as well. Send at least " + FEWEST_FEATURES
                            + " that have both, and 30 or more for a useful result.");
        }
        return rows;
    }

    private void test(Workers workers) {
        workers.part(0, 0.05).forEach("Computing the statistic", scores.length, i -> {
            boolean island = neighbors.count(i) == 0;
            scores[i] = island
                    ? FeatureResult.UNTESTED
                    : statistic.score(i, variable, neighbors, options.standardization());
        });
        TailCounts counts = null;
        if (options.inference() == Inference.PERMUTATION) {
            PermutationEngine engine =
                    new PermutationEngine(options.permutations(), options.seed(), workers.part(0.05, 1));
            counts = statistic.permute(variable, neighbors, engine);
        }
        for (int i = 0; i < p.length; i++) {
            if (neighbors.count(i) == 0) {
                p[i] = Double.NaN;
            } else if (counts != null) {
                p[i] = counts.p(i, options.tails());
                tails[i] = counts.side(i);
            } else {
                // Without variance every arrangement ties, which the permutations would report as 1 too.
                p[i] = Double.isNaN(scores[i].z()) ? 1 : options.tails().normalP(scores[i].z());
                tails[i] = scores[i].side();
            }
        }
    }

    private boolean agrees(int i) {
        return tails[i] != 0 && tails[i] == scores[i].side();
    }

    private FeatureResult classify(int i, double adjusted) {
        int k = neighbors.count(i);
        if (k == 0) {
            return new FeatureResult(
                    LisaClass.NO_NEIGHBORS, scores[i], 0, variable.z[i], Double.NaN, p[i], adjusted, 0);
        }
        boolean significant =
                Correction.passes(adjusted, options.alpha()) && (agrees(i) || !statistic.needsAgreeingTail());
        return new FeatureResult(
                significant ? scores[i].candidate() : LisaClass.NOT_SIGNIFICANT,
                scores[i],
                k,
                variable.z[i],
                options.standardization().weight(k) * variable.neighborSum(i, neighbors),
                p[i],
                adjusted,
                agrees(i) ? tails[i] : 0);
    }
}
