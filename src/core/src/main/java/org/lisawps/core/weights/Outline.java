package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The rings of one polygon, cut into runs of a few segments with a box each. It asks nothing of the polygon's validity.
 * Segment i joins vertices i and i + 1; a vertex of NaNs stands between two rings.
 */
final class Outline {
    private static final int FEWEST_PER_RUN = 8;
    private static final int[] ONE_RING = {0};

    /** The feature that the polygon is, or is a part of. */
    final int feature;

    private final int runLength;
    private final double[] xy;

    /** The least x, the least y, the most x and the most y: of the whole, then of each run if there are several. */
    private final double[] boxes;

    private final int[] ringStarts;

    private Outline(int feature, double[] xy, boolean holes) {
        ringStarts = holes
                ? IntStream.range(0, xy.length / 2)
                        .filter(i -> i == 0 || Double.isNaN(xy[2 * i - 2]))
                        .toArray()
                : ONE_RING;
        this.feature = feature;
        this.xy = xy;
        runLength = Math.max(FEWEST_PER_RUN, (int) Math.sqrt(segments()) / 2);
        int runs = runs();
        boxes = new double[runs == 1 ? 4 : 4 + 4 * runs];
        for (int at = 0; at < boxes.length; at++) {
            boxes[at] = at % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        for (int run = 0; run < runs; run++) {
            int box = boxOf(run);
            for (int vertex = start(run); vertex <= end(run); vertex++) {
                cover(box, x(vertex), y(vertex));
            }
            cover(0, boxes[box], boxes[box + 1]);
            cover(0, boxes[box + 2], boxes[box + 3]);
        }
    }

    /** Passes over NaN. */
    private void cover(int box, double x, double y) {
        boxes[box] = x < boxes[box] ? x : boxes[box];
        boxes[box + 1] = y < boxes[box + 1] ? y : boxes[box + 1];
        boxes[box + 2] = x > boxes[box + 2] ? x : boxes[box + 2];
        boxes[box + 3] = y > boxes[box + 3] ? y : boxes[box + 3];
    }

    /** Adds an outline for each polygon in a geometry, moved along x. */
    static void addAll(int feature, Geometry geometry, double shift, List<Outline> to) {
        if (!(geometry instanceof Polygon polygon)) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (geometry.getGeometryN(part).getDimension() == 2) {
                    addAll(feature, geometry.getGeometryN(part), shift, to);
                }
            }
        } else if (!polygon.isEmpty()) {
            to.add(new Outline(feature, vertices(polygon, shift), polygon.getNumInteriorRing() > 0));
        }
    }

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

    double x(int vertex) {
        return xy[2 * vertex];
    }

    double y(int vertex) {
        return xy[2 * vertex + 1];
    }

    int segments() {
        return xy.length / 2 - 1;
    }

    /** False for the two that lead from one ring to the next. */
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

    /** The one after its last. */
    int end(int run) {
        return Math.min(segments(), start(run) + runLength);
    }

    private int boxOf(int run) {
        return boxes.length == 4 ? 0 : 4 + 4 * run;
    }

    Envelope box() {
        return new Envelope(boxes[0], boxes[2], boxes[1], boxes[3]);
    }

    /** The largest absolute value of its ordinates. */
    double magnitude() {
        return Math.max(Math.max(-boxes[0], -boxes[1]), Math.max(boxes[2], boxes[3]));
    }

    void copyBox(double[] to, int at) {
        System.arraycopy(boxes, 0, to, at, 4);
    }

    /** Whether a run's box is within these gaps of that of another's run, or of its whole where that run is -1. */
    boolean isRunNear(int run, Outline other, int otherRun, double gapX, double gapY) {
        int box = boxOf(run);
        return other.isNear(otherRun, boxes[box], boxes[box + 1], boxes[box + 2], boxes[box + 3], gapX, gapY);
    }

    /** The same for the box that has two places as opposite corners. */
    boolean isNear(int run, double x1, double y1, double x2, double y2, double gapX, double gapY) {
        int box = run < 0 ? 0 : boxOf(run);
        return reaches(x1, x2, boxes[box] - gapX, boxes[box + 2] + gapX)
                && reaches(y1, y2, boxes[box + 1] - gapY, boxes[box + 3] + gapY);
    }

    /** Whether the range between two numbers, in either order, meets another. */
    static boolean reaches(double a, double b, double least, double most) {
        return (a >= least || b >= least) && (a <= most || b <= most);
    }

    /** Whether a place is strictly inside, by the even-odd rule. */
    boolean contains(double x, double y) {
        if (!isNear(-1, x, y, x, y, 0, 0)) {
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
