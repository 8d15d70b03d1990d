package org.lisawps.core.weights.contiguity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The rings of one polygon as a list of segments. The polygon need not be valid.
 *
 * <p>Segment i joins the vertices i and i + 1. A vertex of NaNs stands between two rings. The list is cut into runs of
 * a few segments, and each run has a box, so that two outlines can be compared without comparing all their segments.
 */
final class Outline {
    /** Stands for the whole outline where the number of a run is asked for. */
    static final int WHOLE = -1;

    private static final int FEWEST_PER_RUN = 8;
    private static final int[] ONE_RING = {0};
    private static final float[] NO_BOXES = {};

    /** The feature that the polygon is, or is a part of. */
    private final int feature;

    private final int runLength;

    /** The x and the y of each vertex in turn, from {@link #offset} on. The array may hold other shapes too. */
    private final double[] xy;

    private final int offset;
    private final int segments;

    /**
     * The boxes of the runs as four numbers each: the least x, the least y, the most x and the most y. They are rounded outwards to
     * single precision, since they only rule out what is far apart. An outline of one run has none.
     */
    private final float[] runBoxes;

    /** The first vertex of each ring. */
    private final int[] ringStarts;

    private double west = Double.POSITIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;

    private Outline(int feature, double[] xy, int from, int to, boolean holes) {
        this.feature = feature;
        this.xy = xy;
        offset = from;
        segments = (to - from) / 2 - 1;
        ringStarts = holes
                ? IntStream.rangeClosed(0, segments)
                        .filter(i -> i == 0 || Double.isNaN(x(i - 1)))
                        .toArray()
                : ONE_RING;
        runLength = Math.max(FEWEST_PER_RUN, (int) Math.sqrt(segments) / 2);
        int runs = runs();
        runBoxes = runs == 1 ? NO_BOXES : new float[4 * runs];
        for (int run = 0; run < runs; run++) {
            measure(run);
        }
    }

    /** Finds the box of a run, and widens that of the whole outline. A vertex of NaNs changes neither. */
    private void measure(int run) {
        double leastX = Double.POSITIVE_INFINITY;
        double leastY = Double.POSITIVE_INFINITY;
        double mostX = Double.NEGATIVE_INFINITY;
        double mostY = Double.NEGATIVE_INFINITY;
        for (int at = offset + 2 * start(run), last = offset + 2 * end(run); at <= last; at += 2) {
            double x = xy[at];
            double y = xy[at + 1];
            leastX = x < leastX ? x : leastX;
            leastY = y < leastY ? y : leastY;
            mostX = x > mostX ? x : mostX;
            mostY = y > mostY ? y : mostY;
        }
        west = leastX < west ? leastX : west;
        south = leastY < south ? leastY : south;
        east = mostX > east ? mostX : east;
        north = mostY > north ? mostY : north;
        if (runBoxes.length > 0) {
            runBoxes[4 * run] = Math.nextDown((float) leastX);
            runBoxes[4 * run + 1] = Math.nextDown((float) leastY);
            runBoxes[4 * run + 2] = Math.nextUp((float) mostX);
            runBoxes[4 * run + 3] = Math.nextUp((float) mostY);
        }
    }

    /** Appends an outline for each part of a flat polygon. The outlines read the coordinates where they lie. */
    static void addAll(int feature, FlatShape shape, List<Outline> to) {
        for (int part = 0; part < shape.parts(); part++) {
            int shell = shape.firstPath(part);
            int holes = shape.firstPath(part + 1) - shell - 1;
            int from = shape.pathStart(shell);
            int end = shape.pathStart(shell + holes + 1);
            if (holes == 0) {
                to.add(new Outline(feature, shape.xy(), from, end, false));
                continue;
            }
            double[] parted = new double[end - from + 2 * holes];
            Arrays.fill(parted, Double.NaN);
            for (int ring = 0; ring <= holes; ring++) {
                int start = shape.pathStart(shell + ring);
                int length = shape.pathStart(shell + ring + 1) - start;
                System.arraycopy(shape.xy(), start, parted, start - from + 2 * ring, length);
            }
            to.add(new Outline(feature, parted, 0, parted.length, true));
        }
    }

    /** Appends an outline for each polygon in a geometry, after adding a shift to every x. */
    static void addAll(int feature, Geometry geometry, double shift, List<Outline> to) {
        if (!(geometry instanceof Polygon polygon)) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (geometry.getGeometryN(part).getDimension() == 2) {
                    addAll(feature, geometry.getGeometryN(part), shift, to);
                }
            }
        } else if (!polygon.isEmpty()) {
            double[] xy = vertices(polygon, shift);
            to.add(new Outline(feature, xy, 0, xy.length, polygon.getNumInteriorRing() > 0));
        }
    }

    /** The coordinates of all rings. Where it can, it returns the polygon's own array, which must not be changed. */
    private static double[] vertices(Polygon polygon, double shift) {
        int holes = polygon.getNumInteriorRing();
        if (holes == 0
                && shift == 0
                && polygon.getExteriorRing().getCoordinateSequence() instanceof PackedCoordinateSequence.Double packed
                && packed.getDimension() == 2) {
            return packed.getRawCoordinates();
        }
        double[] xy = new double[2 * polygon.getNumPoints() + 2 * holes];
        int at = 0;
        for (int hole = -1; hole < holes; hole++) {
            CoordinateSequence ring =
                    (hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole)).getCoordinateSequence();
            if (hole >= 0 && ring.size() > 0) {
                xy[at++] = Double.NaN;
                xy[at++] = Double.NaN;
            }
            for (int i = 0; i < ring.size(); i++) {
                xy[at++] = ring.getX(i) + shift;
                xy[at++] = ring.getY(i);
            }
        }
        return at == xy.length ? xy : Arrays.copyOf(xy, at);
    }

    int feature() {
        return feature;
    }

    double x(int vertex) {
        return xy[offset + 2 * vertex];
    }

    double y(int vertex) {
        return xy[offset + 2 * vertex + 1];
    }

    int segments() {
        return segments;
    }

    /** Whether i is a true segment, and not one of the two that join a ring to the next through the vertex of NaNs. */
    boolean isSegment(int i) {
        return !Double.isNaN(x(i) + x(i + 1));
    }

    int runs() {
        return (segments() + runLength - 1) / runLength;
    }

    /** The first segment of a run. */
    int start(int run) {
        return run * runLength;
    }

    /** The segment after the last one of a run. */
    int end(int run) {
        return Math.min(segments(), start(run) + runLength);
    }

    Envelope box() {
        return new Envelope(west, east, south, north);
    }

    /** The largest absolute value of any of its coordinates. */
    double magnitude() {
        return Math.max(Math.max(-west, -south), Math.max(east, north));
    }

    /** Writes the four numbers of the box of the whole outline into an array. */
    void copyBox(double[] to, int at) {
        to[at] = west;
        to[at + 1] = south;
        to[at + 2] = east;
        to[at + 3] = north;
    }

    /**
     * Whether the box of a run comes within the gaps of the box of another outline's run, which may be {@link #WHOLE}.
     */
    boolean isRunNear(int run, Outline other, int otherRun, double gapX, double gapY) {
        int box = 4 * run;
        return runBoxes.length == 0
                ? other.isNear(otherRun, west, south, east, north, gapX, gapY)
                : other.isNear(
                        otherRun, runBoxes[box], runBoxes[box + 1], runBoxes[box + 2], runBoxes[box + 3], gapX, gapY);
    }

    /** Whether the box of a run, which may be {@link #WHOLE}, comes within the gaps of the box between two corners. */
    boolean isNear(int run, double x1, double y1, double x2, double y2, double gapX, double gapY) {
        if (run == WHOLE || runBoxes.length == 0) {
            return reaches(x1, x2, west - gapX, east + gapX) && reaches(y1, y2, south - gapY, north + gapY);
        }
        int box = 4 * run;
        return reaches(x1, x2, runBoxes[box] - gapX, runBoxes[box + 2] + gapX)
                && reaches(y1, y2, runBoxes[box + 1] - gapY, runBoxes[box + 3] + gapY);
    }

    /** Whether the range between a and b, which may be in either order, meets the range from least to most. */
    static boolean reaches(double a, double b, double least, double most) {
        return (a >= least || b >= least) && (a <= most || b <= most);
    }

    /** Whether a place is strictly inside, by the even-odd rule. */
    boolean contains(double x, double y) {
        if (!isNear(WHOLE, x, y, x, y, 0, 0)) {
            return false;
        }
        RayCrossingCounter ray = new RayCrossingCounter(new Coordinate(x, y));
        for (int run = 0, runs = runs(); run < runs; run++) {
            if (isNear(run, x, y, Double.POSITIVE_INFINITY, y, 0, 0)) {
                for (int i = start(run); i < end(run); i++) {
                    if (reaches(y(i), y(i + 1), y, y) && isSegment(i)) {
                        ray.countSegment(new Coordinate(x(i), y(i)), new Coordinate(x(i + 1), y(i + 1)));
                    }
                }
            }
        }
        return ray.getLocation() == Location.INTERIOR;
    }

    /** Whether the first vertex of any ring is strictly inside another polygon. */
    boolean startsIn(Outline outer) {
        for (int vertex : ringStarts) {
            if (outer.contains(x(vertex), y(vertex))) {
                return true;
            }
        }
        return false;
    }
}
