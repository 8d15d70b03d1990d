package org.lisawps.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.lisawps.core.data.Series;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.local.LocalAnalysis;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.formats.FeatureTable;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.input.WeightsInputs;
import org.lisawps.processes.input.WeightsSettings;
import org.lisawps.processes.output.ResultColumn;
import org.lisawps.processes.output.StyleSheet.Theme;
import org.lisawps.processes.plot.Plot;

/** The steps that every local statistic takes. A subclass says only what is its own. */
abstract class LocalProcess extends LayerProcess {
    /** The inputs beyond the shared settings, the columns first. */
    abstract List<Parameter<?>> ownInputs();

    abstract Method method(Execution run);

    /** What the classes mean, in a few plain sentences. */
    abstract String reading();

    /** Shared inputs that cannot change this statistic. */
    List<Parameter<?>> ignoredInputs() {
        return List.of();
    }

    @Override
    final List<Parameter<?>> settings() {
        return Inputs.join(ownInputs(), WeightsInputs.ALL, Inputs.TEST);
    }

    @Override
    final Product produce(Execution run) {
        WeightsSettings weights = run.weightsSettings();
        Arguments arguments = run.arguments;
        LocalOptions options = LocalOptions.withDefaults()
                .with(run.slot.limits())
                .with(weights.options())
                .with(arguments.get(Inputs.STANDARDIZE))
                .with(arguments.get(Inputs.INFERENCE))
                .with(arguments.get(Inputs.TAILS))
                .with(arguments.get(Inputs.CORRECTION))
                .withPermutations(arguments.get(Inputs.PERMUTATIONS))
                .withSeed(arguments.get(Inputs.SEED))
                .withAlpha(arguments.get(Inputs.ALPHA));
        Method method = method(run);
        LocalResult found = LocalAnalysis.run(
                method.statistic, run.table.geometries(), method.series, run.space, options, run.monitor);

        run.describe(weights, found.weights());
        Inputs.TEST.forEach(run.used::take);
        if (options.inference() == Inference.NORMAL) {
            run.used.remove(Inputs.PERMUTATIONS);
            run.used.remove(Inputs.SEED);
        }
        ignoredInputs().forEach(run.used::remove);
        found.counts().forEach((lisaClass, count) -> run.report.count(lisaClass.label(), count));
        run.report.warn(found.warnings());
        List<Theme> themes = new ArrayList<>(method.themes);
        themes.add(Theme.SIGNIFICANCE);
        run.report.explain(reading());
        Significance.explain(found.counts(), run.used.values(), run.report);
        FeatureTable result = ResultColumn.addTo(run.table, method.columns, found);
        Plot plot = method.plot.of(
                new LocalPlot.Found(result, themes.get(0), found.features(), arguments.get(Inputs.STANDARDIZE)));
        return new Product(result, method.title, themes, plot, Map.of());
    }

    /** The names of some columns, for a title. */
    static String names(List<Series> series) {
        return series.stream().map(Series::name).collect(Collectors.joining(", "));
    }

    /**
     * A statistic, what it is computed on, and how it is shown.
     *
     * @param title of the map, and of a published layer
     * @param columns those beyond the common ones
     */
    record Method(
            LocalStatistic statistic,
            List<Series> series,
            String title,
            List<ResultColumn> columns,
            List<Theme> themes,
            LocalPlot plot) {}
}
