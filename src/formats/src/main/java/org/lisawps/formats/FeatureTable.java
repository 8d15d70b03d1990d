package org.lisawps.formats;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Views;
import org.lisawps.core.Warning;
import org.lisawps.core.geometry.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer in memory, kept by column. Each row is one feature. Unlike a GeoTools collection it keeps what a file said:
 * absent, numeric and repeated ids, any column name, and each value's own type.
 *
 * @param ids for each feature a string, a number or null
 * @param geometries for each feature a geometry with x east and y north, or null
 * @param crs null when it is unknown
 * @param warnings what the reader noticed that the user should know
 */
public record FeatureTable(
        List<@Nullable Object> ids,
        List<@Nullable Geometry> geometries,
        List<Column> columns,
        @Nullable Crs crs,
        List<Warning> warnings) {

    /** The name of the process input that features arrive in. Errors in the features name it. */
    public static final String INPUT = "observations";

    public static final String ID_COLUMN = "lisa_id";

    public FeatureTable {
        ids = ValueList.readOnly(ids);
        geometries = Shapes.of(geometries);
        columns = List.copyOf(columns);
        warnings = List.copyOf(warnings);
    }

    public int size() {
        return geometries.size();
    }

    /** The geometries, with the ways to go through them without making objects. */
    public Shapes shapes() {
        return Shapes.of(geometries);
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    public FeatureTable withColumns(List<Column> replacement) {
        return new FeatureTable(ids, geometries, replacement, crs, warnings);
    }

    public FeatureTable withCrs(@Nullable Crs replacement) {
        return new FeatureTable(ids, geometries, columns, replacement, warnings);
    }

    public FeatureTable withWarnings(List<Warning> replacement) {
        return new FeatureTable(ids, geometries, columns, crs, replacement);
    }

    /**
     * Copies the ids into the column {@code lisa_id}, for formats that number their features themselves. A table that
     * has that column already keeps it, so a result that is analysed again keeps the ids of its first source.
     */
    public FeatureTable withIdColumn() {
        if (column(ID_COLUMN).isPresent() || ids.stream().allMatch(Objects::isNull)) {
            return this;
        }
        return withColumns(Stream.concat(columns.stream(), Stream.of(Column.of(ID_COLUMN, ids)))
                .toList());
    }

    /** A view of these rows, in this order. */
    public FeatureTable rows(int[] rows) {
        List<Column> picked = columns.stream()
                .map(column -> new Column(column.name(), column.type(), pick(column.values(), rows)))
                .toList();
        return new FeatureTable(pick(ids, rows), shapes().rows(rows), picked, crs, warnings);
    }

    private static <T> List<@Nullable T> pick(List<@Nullable T> values, int[] rows) {
        return Views.of(rows.length, i -> values.get(rows[i]));
    }

    public Envelope bounds() {
        return shapes().bounds();
    }

    /** The bounds, widened where they would have no area, since clients cannot zoom to a line or a point. */
    public Envelope paddedBounds() {
        Envelope bounds = bounds();
        double pad = bounds.maxExtent() > 0 ? bounds.maxExtent() / 100 : 1e-3;
        bounds.expandBy(bounds.getWidth() > 0 ? 0 : pad, bounds.getHeight() > 0 ? 0 : pad);
        return bounds;
    }

    /** Some geometries among which every type in the layer occurs. On a large layer they are far fewer than all. */
    public List<? extends @Nullable Geometry> geometryExamples() {
        return shapes().examples();
    }

    /** The class that all geometries share, or {@link Geometry} if they differ. */
    public Class<? extends Geometry> geometryType() {
        Class<? extends Geometry> shared = null;
        for (Geometry geometry : geometryExamples()) {
            if (geometry != null) {
                if (shared != null && !shared.equals(geometry.getClass())) {
                    return Geometry.class;
                }
                shared = geometry.getClass();
            }
        }
        return shared == null ? Geometry.class : shared;
    }

    /** Names a feature for a message, by its row counted from 1 and by its id if it has one. */
    public String describe(int row) {
        Object id = ids.get(row);
        return "feature " + (row + 1) + (id == null ? "" : " with id " + InputException.excerpt(id));
    }

    public static boolean isPartial(Warning warning) {
        return warning.is(FormatWarning.PARTIAL_LAYER);
    }

    /** The warning for an input that holds only a part of its layer. */
    public static Warning partial(long received, long matched) {
        return new Warning(
                FormatWarning.PARTIAL_LAYER,
                "Only " + received + " of the " + matched + " features that the source matched arrived, and the"
                        + " statistics describe only those. Raise or remove the feature limit of the request or of the"
                        + " WFS that served them.");
    }
}
