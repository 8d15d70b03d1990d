package org.lisawps.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.ShapeStore;
import org.locationtech.jts.geom.Geometry;

/**
 * Gathers the features that a reader finds into a {@link FeatureTable}. For each feature, call {@link #put} with each
 * value and then {@link #add}. A value that a feature lacks is null. The {@link ReadGuard} is told of everything, so a
 * reader that uses this class keeps to the limits on features and memory.
 */
public final class TableBuilder {
    private final ReadGuard guard;
    private final ValueList ids = new ValueList();
    private final ShapeStore geometries = new ShapeStore();
    private final FlatShape scratch = new FlatShape();
    private final Map<String, ValueList> columns = new LinkedHashMap<>();
    private final Map<String, ColumnType> declared = new HashMap<>();

    public TableBuilder(ReadGuard guard) {
        this.guard = guard;
    }

    /**
     * Adds a column before any value, with the type that it has if it stays empty.
     *
     * @return its name, with a number added if it repeats an earlier one
     */
    public String declare(String name, ColumnType type) {
        String free = name;
        for (int number = columns.size() + 1; columns.containsKey(free); number++) {
            free = name + "_" + number;
        }
        if (!free.equals(name)) {
            guard.warn(
                    FormatWarning.RENAMED_COLUMNS,
                    "Several columns are named " + InputException.excerpt(name)
                            + ", so later ones have their position added, as in " + InputException.excerpt(name + "_2")
                            + ". Rename them in your data to choose the names yourself.");
        }
        column(free);
        declared.put(free, type);
        return free;
    }

    private ValueList column(String name) {
        ValueList values = columns.get(name);
        if (values == null) {
            guard.value(name + " ".repeat(256));
            values = new ValueList();
            columns.put(name, values);
        }
        return values;
    }

    /** Sets a value of the feature that is being read. */
    public void put(String name, @Nullable Object value) {
        ValueList values = column(name);
        if (values.size() > size()) {
            throw new MalformedFeatureException("it has the property " + InputException.excerpt(name) + " twice");
        }
        guard.value(value);
        padded(values).append(value);
    }

    private ValueList padded(ValueList values) {
        while (values.size() < size()) {
            guard.value(null);
            values.append(null);
        }
        return values;
    }

    /** Ends the feature that is being read. */
    public void add(@Nullable Object id, @Nullable Geometry geometry) {
        if (geometry != null && scratch.copy(geometry)) {
            addFlat(id, scratch);
            return;
        }
        guard.feature(geometry);
        guard.value(id);
        ids.append(id);
        geometries.append(geometry);
    }

    /** Ends the feature that is being read. The shape is copied, so the reader may fill it again. */
    public void addFlat(@Nullable Object id, FlatShape shape) {
        guard.feature(shape);
        guard.value(id);
        ids.append(id);
        geometries.append(shape);
    }

    /** Makes every geometry a multi-geometry if any is one, for a format that has one type for both. */
    public void unifyMultis() {
        geometries.unifyMultis();
    }

    public int size() {
        return ids.size();
    }

    /** Makes the table, with the type of each column told from its values. The warnings stay in the guard. */
    public FeatureTable build(@Nullable Crs crs) {
        List<Column> all = new ArrayList<>();
        columns.forEach((name, values) -> all.add(
                padded(values).trimmed().isBlank()
                        ? new Column(name, declared.getOrDefault(name, ColumnType.TEXT), values)
                        : Column.of(name, values)));
        all.forEach(this::warnIfRetyped);
        return new FeatureTable(ids.trimmed(), geometries.trimmed(), all, crs, List.of());
    }

    private void warnIfRetyped(Column column) {
        ColumnType promised = declared.getOrDefault(column.name(), ColumnType.TEXT);
        if (column.type() != ColumnType.TEXT || promised == ColumnType.TEXT) {
            return;
        }
        for (int row = 0; row < size(); row++) {
            if (column.values().get(row) instanceof String text) {
                guard.warn(
                        FormatWarning.READ_AS_TEXT,
                        "The column " + InputException.excerpt(column.name()) + " is declared as "
                                + promised.name().toLowerCase(Locale.ROOT) + ", but feature " + (row + 1) + " has "
                                + InputException.excerpt(text)
                                + " in it, so it is kept as text. Correct such values to keep its type.");
                return;
            }
        }
    }
}
