package org.lisawps.processes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.lisawps.core.InputException;
import org.lisawps.core.data.Components;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.formats.Column;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.AddedColumns;
import org.lisawps.processes.output.StyleSheet.Theme;

/** {@code lisa:PrincipalComponents}. */
final class PrincipalComponentsProcess extends LayerProcess {
    private static final Parameter<Integer> COMPONENTS =
            Inputs.components(null, "How many components to keep. Blank keeps as many as there are variables.");

    @Override
    public String name() {
        return "PrincipalComponents";
    }

    @Override
    public String title() {
        return "Sum up several variables (principal components)";
    }

    @Override
    public String description() {
        return "Combines standardised variables into uncorrelated scores, pc1, pc2 and so on, of which the first holds the"
                + " most variance. Any process can then analyse a score. The report has the loadings.";
    }

    @Override
    List<Parameter<?>> settings() {
        return List.of(Inputs.VARIABLES, Inputs.INVERT, COMPONENTS);
    }

    @Override
    Product produce(Execution run) {
        List<Series> variables = run.columns.variables();
        if (variables.size() < 2) {
            throw new InputException(Inputs.VARIABLES.key, "one column has no components. Name at least 2.");
        }
        Sample sample = new Sample(run.table.geometries(), variables);
        Components components = new Components(
                sample.variables(), run.arguments.find(COMPONENTS).orElse(variables.size()));
        run.used.put(COMPONENTS, components.count());
        run.count(sample);

        List<Column> columns = new ArrayList<>();
        List<Map<String, Object>> entries = new ArrayList<>();
        double cumulative = 0;
        for (int c = 0; c < components.count(); c++) {
            double[] scores = sample.spread(components.scores(c));
            columns.add(AddedColumns.real("pc" + (c + 1), scores.length, row -> scores[row]));
            Map<String, Double> loadings = new LinkedHashMap<>();
            for (int v = 0; v < variables.size(); v++) {
                loadings.put(variables.get(v).name(), components.loading(c, v));
            }
            cumulative += components.share(c);
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("column", "pc" + (c + 1)));
            entry.put("variance", components.variance(c));
            entry.put("share", components.share(c));
            entry.put("cumulativeShare", Math.min(1, cumulative));
            entry.put("loadings", loadings);
            entries.add(entry);
        }
        run.report.put("components", entries);
        return new Product(
                AddedColumns.to(run.table, columns, name -> false),
                "Principal components of " + LocalProcess.names(variables),
                List.of(Theme.COMPONENT),
                Map.of());
    }
}
