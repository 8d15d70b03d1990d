package org.lisawps.formats;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of every feature. Each value keeps the type it was sent with, so a real column may hold a {@link Long}.
 */
public record Column(String name, ColumnType type, List<@Nullable Object> values) {
    /** Below this, a double still holds three decimals. */
    private static final double LARGEST_WITH_DECIMALS = 1e12;

    public Column {
        values = ValueList.readOnly(values);
    }

    /** Makes a column whose type is the narrowest that holds all these values. */
    public static Column of(String name, List<@Nullable Object> values) {
        return new Column(name, ColumnType.of(values), values);
    }

    /**
     * This column as a real one, if it is text only because its fractions have more digits than a double holds, as the quotients
     * of a database do. A column of whole numbers may hold codes, and a huge number would lose more than decimals, so
     * those stay as they are.
     */
    public Column withLongFractionsAsReal() {
        boolean fractions = type == ColumnType.TEXT
                && values.stream()
                        .allMatch(value -> value == null
                                || (value instanceof Number number
                                        && Math.abs(number.doubleValue()) < LARGEST_WITH_DECIMALS))
                && values.stream().anyMatch(value -> value instanceof BigDecimal);
        return fractions ? new Column(name, ColumnType.REAL, values) : this;
    }

    /** The value in a row, converted to the one class that {@link #type} names. */
    public @Nullable Object uniform(int row) {
        Object value = values.get(row);
        return value == null ? null : type.uniform(value);
    }

    /** The value in a row of a numeric column, with NaN for null. For most columns this makes no object. */
    public double real(int row) {
        if (values instanceof ValueList list) {
            return list.real(row);
        } else if (values instanceof RealView view) {
            return view.real(row);
        }
        return values.get(row) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** As {@link #uniform}, for a format that writes times as text: a time keeps its offset, or its lack of a zone. */
    public @Nullable Object uniformWithZone(int row) {
        return type == ColumnType.DATETIME ? values.get(row) : uniform(row);
    }
}
