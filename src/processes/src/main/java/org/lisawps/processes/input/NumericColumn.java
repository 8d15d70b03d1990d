package org.lisawps.processes.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;

/** A column read as numbers, with NaN where a value is missing. The table itself stays as it was sent. */
public final class NumericColumn {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "null", "nan");
    private static final int MOST_LISTED = 40;

    private final String name;
    private final double[] values;

    private NumericColumn(String name, double[] values) {
        this.name = name;
        this.values = values;
    }

    /**
     * Finds a column by its name, in any letter case if only one fits.
     *
     * @param input the input that named the column
     */
    public static NumericColumn read(FeatureTable table, String input, String name) {
        Column column = table.column(name).orElseGet(() -> similar(table, input, name));
        double[] values = new double[table.size()];
        for (int row = 0; row < values.length; row++) {
            Object value = column.values().get(row);
            Double number = number(value);
            if (number == null) {
                throw new InputException(
                        input,
                        table.describe(row) + " has "
                                + InputException.excerpt(value == null ? "" : ColumnType.text(value))
                                + " in " + InputException.excerpt(column.name())
                                + ", which is not a number. Write numbers"
                                + " with a decimal point and missing values as null, or choose another column. "
                                + choices(table));
            }
            values[row] = number;
        }
        return new NumericColumn(column.name(), values);
    }

    private static Column similar(FeatureTable table, String input, String name) {
        List<Column> matches = table.columns().stream()
                .filter(column -> Literals.trim(column.name()).equalsIgnoreCase(name))
                .toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        throw new InputException(
                input,
                matches.isEmpty()
                        ? "the layer has no column " + InputException.excerpt(name) + ". " + choices(table)
                        : InputException.excerpt(name) + " fits several columns: " + names(matches)
                                + ". Spell one exactly.");
    }

    /** NaN for a missing value, and null for one that is not a number. */
    private static @Nullable Double number(@Nullable Object value) {
        double number;
        if (value instanceof Number sent) {
            number = sent.doubleValue();
        } else if (value == null
                || MISSING.contains(Literals.trim(value.toString()).toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        } else if (value instanceof String text
                && Literals.DECIMAL.matcher(Literals.trim(text)).matches()) {
            number = Double.parseDouble(Literals.trim(text));
        } else {
            return null;
        }
        return Double.isInfinite(number) ? null : number;
    }

    private static String choices(FeatureTable table) {
        List<Column> numeric =
                table.columns().stream().filter(NumericColumn::isNumeric).toList();
        return numeric.isEmpty()
                ? "The layer has no numeric column."
                : "The numeric columns are " + names(numeric) + ".";
    }

    private static boolean isNumeric(Column column) {
        boolean any = false;
        for (Object value : column.values()) {
            Double number = number(value);
            if (number == null) {
                return false;
            }
            any |= !number.isNaN();
        }
        return any;
    }

    private static String names(List<Column> columns) {
        return columns.stream()
                        .limit(MOST_LISTED)
                        .map(column -> InputException.excerpt(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    /** As the layer spells it. */
    public String name() {
        return name;
    }

    public double[] values() {
        return values.clone();
    }
}
