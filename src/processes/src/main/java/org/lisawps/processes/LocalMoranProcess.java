package org.lisawps.processes;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.lisawps.core.InputException;
import org.lisawps.core.data.Rates;
import org.lisawps.core.data.Series;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.ResultColumn;
import org.lisawps.processes.output.StyleSheet.Theme;

/** {@code lisa:LocalMoran}. */
final class LocalMoranProcess extends LocalProcess {
    private static final Parameter<String> LAG_COLUMN = Inputs.text(
            "lagColumn",
            "Column of the neighbours (bivariate)",
            "Compares column at each feature with this other column at its neighbours. Blank compares a column with itself.");

    @Override
    public String name() {
        return "LocalMoran";
    }

    @Override
    public String title() {
        return "Clusters and outliers (local Moran)";
    }

    @Override
    public String description() {
        return "Finds features that form a cluster with their neighbours (High-High, Low-Low) or stand out from them"
                + " (High-Low, Low-High), beyond what chance explains. Only the layer and a column are needed.";
    }

    @Override
    String plotDescription() {
        return "The Moran scatter plot: each value against that of its neighbours, coloured by class.";
    }

    @Override
    String reading() {
        return "The first word of a class is about the feature, and the second about its neighbours: above or below"
                + " the mean of the layer. High-High and Low-Low are clusters of like values. High-Low and Low-High are"
                + " outliers, which differ from their surroundings.";
    }

    @Override
    List<Parameter<?>> ownInputs() {
        return List.of(Inputs.COLUMN, LAG_COLUMN, Inputs.BASE_COLUMN);
    }

    @Override
    Method method(Execution run) {
        Series column = run.columns.get(Inputs.COLUMN);
        Optional<Series> lagged = run.columns.find(LAG_COLUMN);
        Optional<Series> base = run.columns.find(Inputs.BASE_COLUMN);
        List<Series> series = List.of(column);
        String subject = column.name();
        LocalPlot plot = LocalPlot.moranScatter(subject, lagged.orElse(column).name());
        if (lagged.isPresent() && base.isPresent()) {
            throw new InputException(
                    Inputs.BASE_COLUMN.key,
                    "it cannot be told which of two columns this is the base of. Leave out lagColumn, or compute both rates first.");
        } else if (lagged.isPresent()) {
            series = List.of(column, lagged.get());
            subject += " against neighbouring " + lagged.get().name();
            run.report.explain("This is the bivariate form: it sets " + column.name() + " at each feature against "
                    + lagged.get().name()
                    + " at its neighbours. Two columns that are correlated in place show clusters here, even if"
                    + " neither acts across space.");
        } else if (base.isPresent()) {
            Rates rates = Rates.of(column, base.get(), run.table.geometries());
            run.report.warn(rates.warnings());
            series = List.of(rates.series());
            subject += " per " + base.get().name();
            plot = LocalPlot.moranScatter(subject, subject);
            run.report.explain(
                    "The values are rates of " + subject
                            + ". Each is measured against the overall rate, allowing for how much the rate of a small population varies by chance.");
        }
        return new Method(
                LocalStatistic.moran(),
                series,
                "Local Moran clusters and outliers of " + subject,
                List.of(ResultColumn.STD, ResultColumn.LAG),
                List.of(Theme.CLUSTERS),
                plot);
    }
}
