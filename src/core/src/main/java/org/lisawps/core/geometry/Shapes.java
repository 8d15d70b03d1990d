package org.lisawps.core.geometry;

import java.util.AbstractList;
import java.util.EnumSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.index.IntList;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A read-only list of geometries, any of which may be null. Those that it keeps as {@linkplain FlatShape flat shapes} are made anew by
 * each {@link #get}, so code that goes through a whole layer should ask its other methods. Not part of the stable API.
 */
public abstract class Shapes extends AbstractList<@Nullable Geometry> implements RandomAccess {
    /** The list itself if it is of this class, and otherwise a view of it in which no shape is flat. */
    public static Shapes of(List<? extends @Nullable Geometry> geometries) {
        return geometries instanceof Shapes shapes ? shapes : new Unpacked(geometries);
    }

    /** The type of the flat shape in a row, or null if the row holds an object or nothing. */
    public abstract @Nullable ShapeType flatType(int row);

    /**
     * Makes a flat shape stand for that of a row. Its array of coordinates is the list's own, and so stays valid.
     *
     * @return false if the row holds an object or nothing
     */
    public abstract boolean lend(int row, FlatShape to);

    /** It is 0 for points, 1 for lines, 2 for polygons, and {@link Dimension#FALSE} where the geometry is null or empty. */
    public final int dimension(int row) {
        ShapeType type = flatType(row);
        if (type != null) {
            return type.dimension();
        }
        Geometry geometry = get(row);
        return geometry == null || geometry.isEmpty() ? Dimension.FALSE : geometry.getDimension();
    }

    /** Whether a row has a geometry that is not empty. */
    public final boolean isPlaced(int row) {
        return dimension(row) != Dimension.FALSE;
    }

    /** The box of all geometries. */
    public Envelope bounds() {
        Envelope bounds = new Envelope();
        forEachBox((box, row) -> bounds.expandToInclude(box));
        return bounds;
    }

    /** For each row in turn: its least x, its least y, its most x and its most y. Every row must be placed. */
    public final double[] boxes() {
        double[] sides = new double[4 * size()];
        forEachBox((box, row) -> {
            sides[4 * row] = box.getMinX();
            sides[4 * row + 1] = box.getMinY();
            sides[4 * row + 2] = box.getMaxX();
            sides[4 * row + 3] = box.getMaxY();
        });
        return sides;
    }

    /** Shows the box of each row that has a geometry. The box is valid only during the call. */
    public final void forEachBox(ObjIntConsumer<Envelope> visitor) {
        Envelope box = new Envelope();
        FlatShape flat = new FlatShape();
        for (int row = 0; row < size(); row++) {
            if (lend(row, flat)) {
                visitor.accept(flat.box(box), row);
            } else {
                Geometry geometry = get(row);
                if (geometry != null) {
                    visitor.accept(geometry.getEnvelopeInternal(), row);
                }
            }
        }
    }

    /** The first flat shape of each type, and whatever the other rows hold. On most layers these are very few. */
    public List<@Nullable Geometry> examples() {
        Set<ShapeType> seen = EnumSet.noneOf(ShapeType.class);
        IntList rows = new IntList();
        for (int row = 0; row < size(); row++) {
            ShapeType type = flatType(row);
            if (type == null || seen.add(type)) {
                rows.add(row);
            }
        }
        return rows(rows.toArray());
    }

    /** A view of these rows, in this order. The array must not be changed afterwards. */
    public final Shapes rows(int[] rows) {
        return new Picked(this, rows);
    }

    /** Geometries that are all objects. */
    private static final class Unpacked extends Shapes {
        private final List<? extends @Nullable Geometry> geometries;

        Unpacked(List<? extends @Nullable Geometry> geometries) {
            this.geometries = geometries;
        }

        @Override
        public @Nullable Geometry get(int row) {
            return geometries.get(row);
        }

        @Override
        public int size() {
            return geometries.size();
        }

        @Override
        public @Nullable ShapeType flatType(int row) {
            return null;
        }

        @Override
        public boolean lend(int row, FlatShape to) {
            return false;
        }

        @Override
        public List<@Nullable Geometry> examples() {
            return this;
        }
    }

    /** Some rows of another list. */
    private static final class Picked extends Shapes {
        private final Shapes all;
        private final int[] rows;

        Picked(Shapes all, int[] rows) {
            this.all = all;
            this.rows = rows;
        }

        @Override
        public @Nullable Geometry get(int row) {
            return all.get(rows[row]);
        }

        @Override
        public int size() {
            return rows.length;
        }

        @Override
        public @Nullable ShapeType flatType(int row) {
            return all.flatType(rows[row]);
        }

        @Override
        public boolean lend(int row, FlatShape to) {
            return all.lend(rows[row], to);
        }
    }
}
