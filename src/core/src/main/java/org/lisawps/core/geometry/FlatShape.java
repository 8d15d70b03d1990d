package org.lisawps.core.geometry;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/**
 * A two-dimensional shape as plain arrays, which can be filled again and again without making objects. Reading, the search for
 * touching polygons and writing all work on these, since the objects of JTS would cost more than the work itself.
 *
 * <p>A shape has parts, and a part has paths. A polygon's paths are its rings, the outer one first. A line is one path, and a point
 * is a path of one vertex. Nothing in a flat shape is empty, and every ring is closed. A geometry that is not like that, or has
 * heights or measures, stays an object. An instance serves one thread. Not part of the stable API.
 */
public final class FlatShape {
    /** The factory of the geometries that flat shapes stand for. */
    public static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    private static final double[] NO_COORDINATES = {};
    private static final int FEWEST_IN_RING = 4;

    /** A path of at most this many ordinates is copied into its geometry. A longer one is read where it lies. */
    private static final int MOST_COPIED = 128;

    private ShapeType type = ShapeType.POINT;
    private double[] own = NO_COORDINATES;

    /** The x and the y of each vertex in turn. This is {@link #own}, or else an array of a {@link ShapeStore}. */
    private double[] xy = own;

    /** Where each path starts in {@link #xy}, and then where the last one ends. */
    private int[] pathStarts = new int[2];

    /** The first path of each part, and then the number of paths. */
    private int[] firstPaths = new int[2];

    private int parts;
    private int paths;

    /** Starts a new shape, whose coordinates will be copied in. */
    public void start(ShapeType newType) {
        start(newType, own, 0);
    }

    /** Starts a new shape, whose coordinates already lie in an array. */
    void start(ShapeType newType, double[] coordinates, int at) {
        type = newType;
        xy = coordinates;
        parts = 0;
        paths = 0;
        pathStarts[0] = at;
    }

    /** Starts a part, to which the paths that follow belong. */
    public void addPart() {
        if (++parts == firstPaths.length) {
            firstPaths = Arrays.copyOf(firstPaths, 2 * parts);
        }
        firstPaths[parts] = paths;
    }

    /** Adds the next vertices of the array as a path. */
    void extend(int vertices) {
        if (++paths == pathStarts.length) {
            pathStarts = Arrays.copyOf(pathStarts, 2 * paths);
        }
        pathStarts[paths] = pathStarts[paths - 1] + 2 * vertices;
        firstPaths[parts] = paths;
    }

    /** Adds a path whose coordinates are still to be copied in, and gives the place for them. */
    private int reserve(int vertices) {
        int at = pathStarts[paths];
        extend(vertices);
        if (pathStarts[paths] > own.length) {
            own = Arrays.copyOf(own, Math.max(pathStarts[paths], own.length + own.length / 2));
            xy = own;
        }
        return at;
    }

    /**
     * Adds a path from the position of a buffer, and moves that position past it.
     *
     * @return false if the buffer is too short, or the vertices make no path for this type of shape
     */
    public boolean addPath(ByteBuffer ordinates, int vertices) {
        if (vertices < 1 || vertices > ordinates.remaining() / (2 * Double.BYTES)) {
            return false;
        }
        int at = reserve(vertices);
        ordinates.asDoubleBuffer().get(own, at, 2 * vertices);
        ordinates.position(ordinates.position() + 2 * Double.BYTES * vertices);
        return isSound(at, vertices);
    }

    /** Adds a path of at least one vertex from the start of an array, and says whether it suits this type of shape. */
    public boolean addPath(double[] ordinates, int vertices) {
        int at = reserve(vertices);
        System.arraycopy(ordinates, 0, own, at, 2 * vertices);
        return isSound(at, vertices);
    }

    private boolean addPath(CoordinateSequence points) {
        CoordinateSequence plain = points instanceof BorrowedCoordinates ? points.copy() : points;
        return plain instanceof PackedCoordinateSequence.Double packed
                && packed.getDimension() == 2
                && packed.size() > 0
                && addPath(packed.getRawCoordinates(), packed.size());
    }

    private boolean isSound(int at, int vertices) {
        int last = at + 2 * vertices - 2;
        return switch (type.dimension()) {
            case 0 -> !Double.isNaN(xy[at]);
            case 1 -> vertices > 1;
            default -> vertices >= FEWEST_IN_RING && xy[at] == xy[last] && xy[at + 1] == xy[last + 1];
        };
    }

    /** Copies a geometry in, and says whether it is one that {@link #toGeometry} will give back as it is. */
    public boolean copy(Geometry geometry) {
        ShapeType found = ShapeType.of(geometry);
        if (found == null || !FACTORY.equals(geometry.getFactory()) || geometry.getNumGeometries() == 0) {
            return false;
        }
        start(found);
        boolean flat = true;
        for (int part = 0; flat && part < geometry.getNumGeometries(); part++) {
            flat = copyPart(geometry.getGeometryN(part));
        }
        return flat;
    }

    private boolean copyPart(Geometry part) {
        addPart();
        if (part instanceof Polygon polygon) {
            boolean flat = addPath(polygon.getExteriorRing().getCoordinateSequence());
            for (int hole = 0; flat && hole < polygon.getNumInteriorRing(); hole++) {
                flat = addPath(polygon.getInteriorRingN(hole).getCoordinateSequence());
            }
            return flat;
        }
        return part instanceof Point point
                ? addPath(point.getCoordinateSequence())
                : part.getClass() == LineString.class && addPath(((LineString) part).getCoordinateSequence());
    }

    public ShapeType type() {
        return type;
    }

    public int parts() {
        return parts;
    }

    public int paths() {
        return paths;
    }

    public int vertices() {
        return (pathStarts[paths] - pathStarts[0]) / 2;
    }

    /** The first path of a part. For the number of parts, it is the number of paths. */
    public int firstPath(int part) {
        return firstPaths[part];
    }

    /** Where a path starts in {@link #xy}. For the number of paths, it is where the last one ends. */
    public int pathStart(int path) {
        return pathStarts[path];
    }

    /** The array that holds the coordinates, perhaps among those of other shapes. It must not be changed. */
    public double[] xy() {
        return xy;
    }

    /** Sets a box to that of this shape, and returns it. As in JTS, the holes of a polygon do not count. */
    public Envelope box(Envelope box) {
        double west = Double.POSITIVE_INFINITY;
        double south = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        for (int part = 0; part < parts; part++) {
            int end = pathStarts[firstPaths[part] + 1];
            for (int at = pathStarts[firstPaths[part]]; at < end; at += 2) {
                double x = xy[at];
                double y = xy[at + 1];
                west = x < west ? x : west;
                east = x > east ? x : east;
                south = y < south ? y : south;
                north = y > north ? y : north;
            }
        }
        box.init(west, east, south, north);
        return box;
    }

    /** The shape as an object, which stays as it is when this instance is filled again. */
    public Geometry toGeometry() {
        return switch (type) {
            case POINT -> point(0);
            case LINE -> line(0);
            case POLYGON -> polygon(0);
            case MULTI_POINT -> FACTORY.createMultiPoint(each(new Point[parts], this::point));
            case MULTI_LINE -> FACTORY.createMultiLineString(each(new LineString[parts], this::line));
            case MULTI_POLYGON -> FACTORY.createMultiPolygon(each(new Polygon[parts], this::polygon));
        };
    }

    private static <T> T[] each(T[] made, IntFunction<T> maker) {
        Arrays.setAll(made, maker);
        return made;
    }

    private Point point(int part) {
        return FACTORY.createPoint(sequence(part));
    }

    private LineString line(int part) {
        return FACTORY.createLineString(sequence(part));
    }

    private Polygon polygon(int part) {
        int shell = firstPaths[part];
        LinearRing[] holes = new LinearRing[firstPaths[part + 1] - shell - 1];
        for (int hole = 0; hole < holes.length; hole++) {
            holes[hole] = FACTORY.createLinearRing(sequence(shell + 1 + hole));
        }
        return FACTORY.createPolygon(FACTORY.createLinearRing(sequence(shell)), holes);
    }

    private CoordinateSequence sequence(int path) {
        int from = pathStarts[path];
        int to = pathStarts[path + 1];
        return xy == own || to - from <= MOST_COPIED
                ? new PackedCoordinateSequence.Double(Arrays.copyOfRange(xy, from, to), 2, 0)
                : new BorrowedCoordinates(xy, from, (to - from) / 2);
    }
}
