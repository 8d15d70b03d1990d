package org.lisawps.processes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Doubts;
import org.lisawps.core.data.Rates;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.core.data.Variable;
import org.lisawps.core.global.GlobalStatistic;
import org.lisawps.core.global.GlobalTest;
import org.lisawps.core.global.SampleWeights;
import org.lisawps.core.global.WeightMatrix;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.Weights;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.input.WeightsInputs;
import org.lisawps.processes.input.WeightsSettings;
import org.lisawps.processes.output.Figures;
import org.lisawps.processes.output.Outputs;
import org.lisawps.processes.plot.MatrixChart;
import org.lisawps.processes.plot.MoranScatter;
import org.lisawps.processes.plot.Plot;
import org.lisawps.processes.publish.LayerPublisher;

/** {@code lisa:GlobalAutocorrelation}. */
final class GlobalAutocorrelationProcess implements LisaProcess {
    private static final List<String> STATISTICS = List.of("moran", "geary", "getisOrd");

    /** Each shuffle visits every link, so unlike the local tests this one grows dear with the layer. */
    private static final double AFFORDABLE_VISITS = 5e9;

    private static final int FEWEST_PERMUTATIONS = 999;

    private static final Parameter<Integer> PERMUTATIONS = Inputs.ranged(
            Inputs.PERMUTATIONS.key,
            Integer.class,
            null,
            Inputs.PERMUTATIONS.metadata,
            "Number of permutations",
            "How many shuffled maps the real one is compared with. Blank takes 99999, or on a large layer 9999 or 999.");

    @Override
    public String name() {
        return "GlobalAutocorrelation";
    }

    @Override
    public String title() {
        return "Is the map clustered at all? (global Moran, Geary and G)";
    }

    @Override
    public String description() {
        return "Tests each variable for spatial pattern over the whole map, and gives the bivariate Moran of every pair."
                + " The result is a report, not a layer.";
    }

    @Override
    public List<Parameter<?>> inputs() {
        return Inputs.join(
                List.of(Inputs.OBSERVATIONS, Inputs.VARIABLES, Inputs.BASE_COLUMN),
                WeightsInputs.ALL,
                List.of(Inputs.STANDARDIZE, Inputs.INFERENCE, PERMUTATIONS, Inputs.SEED, Inputs.TAILS, Inputs.CRS));
    }

    @Override
    public List<Parameter<?>> outputs() {
        return List.of(
                Outputs.report("The statistics with their tests, the Moran matrix, the settings and warnings."),
                Outputs.plot("The Moran matrix; for one variable, its Moran scatter plot."));
    }

    @Override
    public Map<String, Object> execute(Arguments arguments, LayerPublisher publisher, Monitor monitor)
            throws IOException {
        Execution run = new Execution(this, arguments, monitor);
        WeightsSettings settings = run.weightsSettings();
        Sample sample = new Sample(run.table.geometries(), series(run));
        Standardization standardization = arguments.get(Inputs.STANDARDIZE);
        Weights weights = SampleWeights.of(
                sample,
                run.space,
                settings.options(),
                standardization,
                run.workers().part(0, 0.1));
        run.describe(settings, weights);
        run.report.warn(weights.warnings());
        run.count(sample);
        run.report.warn(Doubts.about(sample.variables(), false));
        List.of(Inputs.STANDARDIZE, Inputs.INFERENCE, Inputs.TAILS).forEach(run.used::take);

        WeightMatrix matrix = new WeightMatrix(weights.neighbors(), standardization);
        List<Variable> variables = sample.variables();
        List<Map<String, Object>> statistics = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            GlobalTest test = new GlobalTest(matrix, variables.get(v));
            TailCounts counts = null;
            if (arguments.get(Inputs.INFERENCE) == Inference.PERMUTATION) {
                Workers share =
                        run.workers().part(0.1, 1).part(1.0 * v / variables.size(), (v + 1.0) / variables.size());
                PermutationEngine engine =
                        new PermutationEngine(permutations(run, sample, weights), run.used.take(Inputs.SEED), share);
                engine.afford((2.0 * weights.neighbors().links() + PermutationEngine.DRAW_STEPS * sample.size())
                        * variables.size());
                counts = test.permute(engine);
            }
            statistics.add(entry(test, counts, arguments.get(Inputs.TAILS)));
        }
        run.report.put("statistics", statistics);
        List<List<Double>> morans = variables.stream()
                .map(own -> variables.stream()
                        .map(lagged -> matrix.moran(own, lagged))
                        .toList())
                .toList();
        run.report.put("moranMatrix", morans);
        if (arguments.find(Inputs.BASE_COLUMN).isEmpty() && variables.stream().anyMatch(Variable::hasNegatives)) {
            run.report.warn(
                    "negative-values",
                    "G is a share of a total, so it is null for a variable with negative values. Read Moran instead.");
        }
        GlobalReading.explain(run.report);
        String per = Optional.ofNullable(run.used.values().get(Inputs.BASE_COLUMN.key))
                .map(base -> " per " + base)
                .orElse("");
        List<String> names =
                variables.stream().map(variable -> variable.name() + per).toList();
        return run.finish(
                "Global autocorrelation of " + String.join(", ", names),
                names.size() == 1
                        ? MoranScatter.of(names.get(0), variables.get(0), weights.neighbors(), standardization)
                        : new Plot(
                                "Moran matrix",
                                "Each cell is Moran's I of the row's variable against the column's at the neighbours. The diagonal"
                                        + " shows how each variable clusters by itself. The other cells reflect the"
                                        + " correlation of two variables in place as well.",
                                () -> MatrixChart.of(names, morans)));
    }

    private static List<Series> series(Execution run) {
        List<Series> variables = run.columns.variables();
        Optional<Series> base = run.columns.find(Inputs.BASE_COLUMN);
        if (base.isEmpty()) {
            return variables;
        }
        List<Rates> rates = Rates.ofAll(variables, base.get(), run.table.geometries());
        rates.forEach(rate -> run.report.warn(rate.warnings()));
        return rates.stream().map(Rates::series).toList();
    }

    private static int permutations(Execution run, Sample sample, Weights weights) {
        int count = run.arguments
                .find(PERMUTATIONS)
                .orElse(LocalOptions.withDefaults().permutations());
        double visits = (weights.neighbors().links() + 4.0 * sample.size())
                * sample.variables().size();
        while (run.arguments.find(PERMUTATIONS).isEmpty()
                && count > FEWEST_PERMUTATIONS
                && count * visits > AFFORDABLE_VISITS) {
            count /= 10;
            run.used.explain(
                    PERMUTATIONS,
                    "Every permutation shuffles the whole layer, which is large. Ask for more, or read pAnalytic.");
        }
        run.used.put(PERMUTATIONS, count);
        return count;
    }

    private static Map<String, Object> entry(GlobalTest test, @Nullable TailCounts counts, Tails tails) {
        Map<String, Object> entry =
                new LinkedHashMap<>(Map.of("variable", test.variable().name()));
        List<GlobalStatistic> statistics = test.statistics();
        for (int s = 0; s < statistics.size(); s++) {
            GlobalStatistic statistic = statistics.get(s);
            double analytic = statistic.p(tails);
            entry.put(
                    STATISTICS.get(s),
                    new Figures()
                            .put("value", statistic.value())
                            .put("expectation", statistic.expectation())
                            .put("variance", statistic.variance())
                            .put("z", statistic.z())
                            .put("p", counts == null || Double.isNaN(statistic.z()) ? analytic : counts.p(s, tails))
                            .put("pAnalytic", analytic)
                            .put("varianceNormality", statistic.normalVariance())
                            .put("zNormality", statistic.normalZ())
                            .map());
        }
        return entry;
    }
}
