package org.lisawps.processes.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Views;
import org.lisawps.core.Warning;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;

/** Makes a process's columns, and adds them to the layer that it was given. */
public final class AddedColumns {
    private AddedColumns() {}

    /**
     * The table with these columns, less those that they replace; its warnings say so, and nothing else.
     *
     * @param stale whether a name is one that an earlier run of this kind may have left
     */
    public static FeatureTable to(FeatureTable table, List<Column> added, Predicate<String> stale) {
        Predicate<String> replaced =
                stale.or(name -> added.stream().anyMatch(column -> column.name().equals(name)));
        List<String> gone =
                table.columns().stream().map(Column::name).filter(replaced).toList();
        List<Column> columns = new ArrayList<>(table.columns());
        columns.removeIf(column -> gone.contains(column.name()));
        columns.addAll(added);
        List<Warning> warnings = gone.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "replaced-columns",
                        "These columns have the names of an earlier result or of this one, and were left out or replaced: "
                                + String.join(", ", gone) + ". Rename them first to keep them."));
        return table.withColumns(columns).withWarnings(warnings);
    }

    /** A cell is computed each time that it is read, so an output that nobody asks for costs nothing. */
    public static Column of(String name, ColumnType type, int size, IntFunction<@Nullable Object> cell) {
        return new Column(name, type, Views.of(size, cell));
    }

    /** What is undefined is null, and adding zero turns -0.0 into 0.0. */
    public static Column real(String name, int size, IntToDoubleFunction cell) {
        return of(name, ColumnType.REAL, size, row -> {
            double value = cell.applyAsDouble(row);
            return Double.isFinite(value) ? value + 0.0 : null;
        });
    }
}
