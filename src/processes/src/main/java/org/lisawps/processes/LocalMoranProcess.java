package org.lisawps.processes;

import java.util.List;
import org.geotools.api.data.Parameter;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.output.ResultColumn;
import org.lisawps.processes.output.StyleSheet.Theme;

/** {@code lisa:LocalMoran}. */
final class LocalMoranProcess extends LocalProcess {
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
    List<Parameter<?>> ownInputs() {
        return List.of();
    }

    @Override
    Method method(Arguments arguments) {
        return new Method(
                LocalStatistic.moran(),
                "Local Moran clusters and outliers",
                List.of(ResultColumn.STD, ResultColumn.LAG),
                Theme.CLUSTERS);
    }
}
