package org.lisawps.processes;

import java.lang.reflect.Method;
import java.util.List;
import org.geotools.api.data.Parameter;
import org.lisawps.core.data.Series;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.ResultColumn;
import org.lisawps.processes.output.StyleSheet.Theme;

/** {@code lisa:GetisOrd}. */
final class GetisOrdProcess extends LocalProcess {
    private static final Parameter<Boolean> STAR = Inputs.optional(
            "star",
            Boolean.class,
            true,
            "Include the feature itself (Gi*)",
            "true (default) gives Gi*, the usual hot spot statistic. false gives Gi, which looks at the neighbours alone.");

    @Override
    public String name() {
        return "GetisOrd";
    }

    @Override
    public String title() {
        return "Hot and cold spots (Getis-Ord Gi*)";
    }

    @Override
    public String description() {
        return "Finds where high values (hot spots) or low values (cold spots) gather, beyond what chance explains, and"
                + " grades them at 90, 95 and 99% confidence. Only the layer and a column are needed.";
    }

    @Override
    String plotDescription() {
        return "The Moran scatter plot: each value against that of its neighbours, coloured by class.";
    }

    @Override
    String reading() {
        return "A hot spot lies among high values, and a cold spot among low ones, more so than chance explains. Its"
                + " own value need not be extreme. The map grades them at 90, 95 and 99% confidence whatever alpha is,"
                + " so its legend can count other features than the table of counts, which follows alpha.";
    }

    @Override
    List<Parameter<?>> ownInputs() {
        return List.of(Inputs.COLUMN, STAR);
    }

    @Override
    Method method(Execution run) {
        Series column = run.columns.get(Inputs.COLUMN);
        boolean star = run.used.take(STAR);
        return new Method(
                star ? LocalStatistic.giStar() : LocalStatistic.gi(),
                List.of(column),
                (star ? "Gi*" : "Gi") + " hot and cold spots of " + column.name(),
                List.of(ResultColumn.BIN),
                List.of(Theme.HOTSPOTS),
                LocalPlot.moranScatter(column.name(), column.name()));
    }
}
