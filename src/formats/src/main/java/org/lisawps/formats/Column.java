package org.lisawps.formats;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of every feature. Each value keeps the type it was sent with, so a real column may hold a {@link Long}.
 */
public record Column(String name, ColumnType type, List<@Nullable Object> values) {
    public Column {
        values = Collections.unmodifiableList(values);
    }

    /** A column whose type is told from its values. */
    public static Column of(String name, List<@Nullable Object> values) {
        return new Column(name, ColumnType.of(values), values);
    }

    /** The value of a row as the class that {@link #type} names. */
    public @Nullable Object uniform(int row) {
        Object value = values.get(row);
        return value == null ? null : type.uniform(value);
    }
}
