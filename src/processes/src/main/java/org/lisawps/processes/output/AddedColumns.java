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
import org.lisawps.formats.RealView;
import org.lisawps.processes.input.ProcessWarning;

/** Makes a process's columns, and adds them to the layer that it was given. */
public final class AddedColumns {
    private AddedColumns() {}

    /**
     * Adds columns to a table. They replace columns of the same names, and any stale ones. The result has a warning
     * about those, and none of the table's own warnings.
     *
     * @param stale whether a column's name is one that an earlier run of this kind may have left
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
                        ProcessWarning.REPLACED_COLUMNS,
                        "These columns have the names of an earlier result or of this one, and were left out or replaced: "
                                + String.join(", ", gone) + ". Rename them first to keep them."));
        return table.withColumns(columns).withWarnings(warnings);
    }

    /**
     * A column whose cells are computed each time that they are read, so an output that nobody asks for costs nothing.
     */
    public static Column of(String name, ColumnType type, int size, IntFunction<@Nullable Object> cell) {
        return new Column(name, type, Views.of(size, cell));
    }

    /** A column of numbers in which NaN and infinities become null, and -0.0 becomes 0.0. */
    public static Column real(String name, int size, IntToDoubleFunction cell) {
        return new Column(name, ColumnType.REAL, new RealView(size, row -> {
            double value = cell.applyAsDouble(row);
            return Double.isFinite(value) ? value + 0.0 : Double.NaN;
        }));
    }
}
