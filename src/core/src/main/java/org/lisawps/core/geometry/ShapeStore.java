package org.lisawps.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.index.IntList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The geometries of a layer, in little more memory than their coordinates. Those of all flat shapes lie in a few long arrays, which
 * the garbage collector need not look into or copy. Any other geometry is kept as the object that it is.
 *
 * <p>One thread fills the store, and then any number may read it. Not part of the stable API.
 */
public final class ShapeStore extends Shapes {
    private static final int FIRST_CHUNK = 1 << 10;

    /** With its header, an array of this many ordinates just fits in 4 MB, and so fills whole regions of Java's default collector. */
    private static final int LARGEST_CHUNK = (1 << 19) - 8;

    private static final byte NOTHING = 0;
    private static final byte OBJECT = -1;

    private final List<Geometry> objects = new ArrayList<>();
    private final List<double[]> chunks = new ArrayList<>();

    /** For each shape of several paths: the number of its parts, and for each part that of its paths and then their vertices. */
    private final IntList outlines = new IntList();

    private final Envelope bounds = new Envelope();
    private final Envelope box = new Envelope();

    /** For each row, the code of its flat shape's type, or else NOTHING or OBJECT. */
    private byte[] kinds = new byte[0];

    /** For each row, the chunk that holds its coordinates, or else its position among the objects. */
    private int[] holders = new int[0];

    private int[] starts = new int[0];

    /** For each row, the number of vertices if it has one path. Otherwise it is -1 less its position among the outlines. */
    private int[] lengths = new int[0];

    private double[] chunk = new double[0];
    private int filled;
    private int size;

    /** Adds null, or a geometry that cannot be a flat shape. */
    public void append(@Nullable Geometry geometry) {
        makeRoom();
        if (geometry != null) {
            kinds[size] = OBJECT;
            holders[size] = objects.size();
            objects.add(geometry);
            bounds.expandToInclude(geometry.getEnvelopeInternal());
        }
        size++;
    }

    /** Adds a copy of a flat shape. */
    public void append(FlatShape shape) {
        makeRoom();
        int ordinates = 2 * shape.vertices();
        if (ordinates > chunk.length - filled) {
            chunk = new double
                    [Math.max(ordinates, (int) Math.min(LARGEST_CHUNK, Math.max(FIRST_CHUNK, 2L * chunk.length)))];
            chunks.add(chunk);
            filled = 0;
        }
        System.arraycopy(shape.xy(), shape.pathStart(0), chunk, filled, ordinates);
        kinds[size] = (byte) shape.type().code();
        holders[size] = chunks.size() - 1;
        starts[size] = filled;
        lengths[size] = shape.paths() == 1 ? shape.vertices() : -1 - addOutline(shape);
        filled += ordinates;
        size++;
        bounds.expandToInclude(shape.box(box));
    }

    private int addOutline(FlatShape shape) {
        int position = outlines.size();
        outlines.add(shape.parts());
        for (int part = 0; part < shape.parts(); part++) {
            outlines.add(shape.firstPath(part + 1) - shape.firstPath(part));
            for (int path = shape.firstPath(part); path < shape.firstPath(part + 1); path++) {
                outlines.add((shape.pathStart(path + 1) - shape.pathStart(path)) / 2);
            }
        }
        return position;
    }

    private void makeRoom() {
        if (size == kinds.length) {
            resize(size + size / 2 + 1);
        }
    }

    /** Frees the room that was kept for further rows. */
    public ShapeStore trimmed() {
        resize(size);
        if (filled < chunk.length) {
            chunk = Arrays.copyOf(chunk, filled);
            chunks.set(chunks.size() - 1, chunk);
        }
        return this;
    }

    private void resize(int capacity) {
        kinds = Arrays.copyOf(kinds, capacity);
        holders = Arrays.copyOf(holders, capacity);
        starts = Arrays.copyOf(starts, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
    }

    /** Makes every point, line and polygon the only part of a multi-geometry, if the store holds any multi-geometry. */
    public void unifyMultis() {
        boolean anyMulti = examples().stream().anyMatch(GeometryCollection.class::isInstance);
        for (int row = 0; anyMulti && row < size; row++) {
            ShapeType type = flatType(row);
            if (type != null) {
                kinds[row] = (byte) type.multi().code();
            } else if (kinds[row] == OBJECT) {
                objects.set(holders[row], asMulti(objects.get(holders[row])));
            }
        }
    }

    private static Geometry asMulti(Geometry geometry) {
        GeometryFactory factory = geometry.getFactory();
        if (geometry instanceof Point point) {
            return factory.createMultiPoint(new Point[] {point});
        } else if (geometry instanceof LineString line) {
            return factory.createMultiLineString(new LineString[] {line});
        }
        return geometry instanceof Polygon polygon ? factory.createMultiPolygon(new Polygon[] {polygon}) : geometry;
    }

    @Override
    public @Nullable ShapeType flatType(int row) {
        return ShapeType.ofCode(kinds[Objects.checkIndex(row, size)]);
    }

    @Override
    public boolean lend(int row, FlatShape to) {
        ShapeType type = flatType(row);
        if (type == null) {
            return false;
        }
        to.start(type, chunks.get(holders[row]), starts[row]);
        if (lengths[row] > 0) {
            to.addPart();
            to.extend(lengths[row]);
            return true;
        }
        int at = -1 - lengths[row];
        for (int parts = outlines.get(at++); parts > 0; parts--) {
            to.addPart();
            for (int paths = outlines.get(at++); paths > 0; paths--) {
                to.extend(outlines.get(at++));
            }
        }
        return true;
    }

    @Override
    public @Nullable Geometry get(int row) {
        ShapeType type = flatType(row);
        if (type == null) {
            return kinds[row] == NOTHING ? null : objects.get(holders[row]);
        } else if (type == ShapeType.POINT) {
            double[] xy = Arrays.copyOfRange(chunks.get(holders[row]), starts[row], starts[row] + 2);
            return FlatShape.FACTORY.createPoint(new PackedCoordinateSequence.Double(xy, 2, 0));
        }
        FlatShape shape = new FlatShape();
        lend(row, shape);
        return shape.toGeometry();
    }

    @Override
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    @Override
    public int size() {
        return size;
    }
}
