package org.lisawps.processes.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Warning;
import org.lisawps.core.local.FeatureResult;
import org.lisawps.core.local.LisaClass;
import org.lisawps.core.local.LocalResult;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;

/** The columns that an analysis adds. The names fit a shapefile's ten letters; what is undefined is null. */
public enum ResultColumn {
    STAT,
    EXP,
    Z,
    P,
    PADJ,
    CLASS,
    NBRS,
    STD,
    LAG,
    BIN;

    /** What every local statistic adds. */
    public static final List<ResultColumn> COMMON = List.of(STAT, EXP, Z, P, PADJ, CLASS, NBRS);

    /** The table with these columns, less any that an earlier analysis left; its warnings say so. */
    public static FeatureTable addTo(FeatureTable table, List<ResultColumn> added, LocalResult result) {
        List<Column> stale = table.columns().stream()
                .filter(column -> Arrays.stream(values())
                        .anyMatch(ours -> ours.columnName().equalsIgnoreCase(column.name())))
                .toList();
        List<Column> columns = new ArrayList<>(table.columns());
        columns.removeAll(stale);
        added.forEach(column -> columns.add(column.of(result)));
        List<Warning> warnings = stale.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "replaced-columns",
                        "The layer had columns from an earlier analysis, which this result replaces: "
                                + stale.stream().map(Column::name).collect(Collectors.joining(", "))
                                + ". Rename them first to keep them."));
        return table.withColumns(columns).withWarnings(warnings);
    }

    private String columnName() {
        return "lisa_" + name().toLowerCase(Locale.ROOT);
    }

    private Column of(LocalResult result) {
        return switch (this) {
            case STAT -> real(result, FeatureResult::statistic);
            case EXP -> real(result, FeatureResult::expectation);
            case Z -> real(result, FeatureResult::z);
            case P -> real(result, FeatureResult::p);
            case PADJ -> real(result, FeatureResult::adjustedP);
            case STD -> real(result, FeatureResult::standardized);
            case LAG -> real(result, FeatureResult::lag);
            case CLASS -> column(result, ColumnType.TEXT, at -> at.lisaClass().label());
            case NBRS ->
                column(
                        result,
                        ColumnType.INTEGER,
                        at -> at.lisaClass() == LisaClass.NO_DATA ? null : (long) at.neighbors());
            case BIN -> column(result, ColumnType.INTEGER, at -> at.isTested() ? (long) at.confidenceBin() : null);
        };
    }

    /** Adding zero turns -0.0 into 0.0. */
    private Column real(LocalResult result, Function<FeatureResult, Double> value) {
        return column(result, ColumnType.REAL, at -> Double.isFinite(value.apply(at)) ? value.apply(at) + 0.0 : null);
    }

    private Column column(LocalResult result, ColumnType type, Cell cell) {
        List<@Nullable Object> values = new ArrayList<>(result.features().size());
        result.features().forEach(feature -> values.add(cell.of(feature)));
        return new Column(columnName(), type, values);
    }

    private interface Cell {
        @Nullable
        Object of(FeatureResult feature);
    }
}
