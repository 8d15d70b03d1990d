package org.lisawps.processes;

import java.lang.reflect.Method;
import java.util.List;
import org.geotools.api.data.Parameter;
import org.lisawps.core.data.Series;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.output.StyleSheet.Theme;

/** {@code lisa:LocalJoinCount}. */
final class LocalJoinCountProcess extends LocalProcess {
    private static final Parameter<String> COLUMN = Inputs.required(
            Inputs.COLUMN.key,
            String.class,
            "Column of yes and no",
            "A column of 1 and 0, or true and false, in which 1 is the rarer. Features without a value are marked No data.");

    @Override
    public String name() {
        return "LocalJoinCount";
    }

    @Override
    public String title() {
        return "Clusters of a yes/no attribute (local join count)";
    }

    @Override
    public String description() {
        return "Finds features with 1 that have more neighbours with 1 than chance explains. Features with 0 are not"
                + " tested. Only the layer and a column are needed.";
    }

    @Override
    List<Parameter<?>> ownInputs() {
        return List.of(COLUMN);
    }

    @Override
    List<Parameter<?>> ignoredInputs() {
        return List.of(Inputs.STANDARDIZE, Inputs.TAILS);
    }

    @Override
    Method method(Execution run) {
        Series column = run.columns.flags(COLUMN);
        return new Method(
                LocalStatistic.joinCount(),
                List.of(column),
                "Join count clusters of " + column.name(),
                List.of(),
                List.of(Theme.JOINS));
    }
}
