package org.lisawps.core.weights.contiguity;

import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/**
 * The rings of one polygon as a list of segments. The polygon need not be valid. This is a view, which {@link Outlines} turns
 * from one polygon to the next.
 *
 * <p>Segment i joins the vertices i and i + 1. A vertex of NaNs stands between two rings. The list is cut into runs of
 * a few segments, and each run has a box, so that two outlines can be compared without comparing all their segments.
 */
final class Outline {
    /** Stands for the whole outline where the number of a run is asked for. */
    static final int WHOLE = -1;

    private static final int FEWEST_PER_RUN = 8;

    /** The x and the y of each vertex in turn, from {@link #offset} on. */
    private double[] xy = {};

    private int offset;
    private int segments;
    private int runLength;
    private int runs;

    /** The first vertex of each ring. */
    private int[] ringStarts = {};

    /** The least x, the least y, the most x and the most y of each run, from {@link #firstBox} on, if there are several. */
    private float[] runBoxes = {};

    private int firstBox;
    private double west;
    private double south;
    private double east;
    private double north;

    /** The number of segments in a run of an outline that has so many. */
    static int runLength(int segments) {
        return Math.max(FEWEST_PER_RUN, (int) Math.sqrt(segments) / 2);
    }

    static int runs(int segments) {
        return (segments + runLength(segments) - 1) / runLength(segments);
    }

    void setVertices(double[] coordinates, int from, int segmentCount, int[] rings) {
        xy = coordinates;
        offset = from;
        segments = segmentCount;
        ringStarts = rings;
        runLength = runLength(segments);
        runs = runs(segments);
    }

    void setBoxes(double[] boxes, int at, float[] boxesOfRuns, int runsAt) {
        west = boxes[at];
        south = boxes[at + 1];
        east = boxes[at + 2];
        north = boxes[at + 3];
        runBoxes = boxesOfRuns;
        firstBox = runsAt;
    }

    double x(int vertex) {
        return xy[offset + 2 * vertex];
    }

    double y(int vertex) {
        return xy[offset + 2 * vertex + 1];
    }

    /** Whether i is a true segment, and not one of the two that join a ring to the next through the vertex of NaNs. */
    boolean isSegment(int i) {
        return !Double.isNaN(x(i) + x(i + 1));
    }

    int runs() {
        return runs;
    }

    /** The first segment of a run. */
    int start(int run) {
        return run * runLength;
    }

    /** The segment after the last one of a run. */
    int end(int run) {
        return Math.min(segments, start(run) + runLength);
    }

    Envelope box() {
        return new Envelope(west, east, south, north);
    }

    /** The largest absolute value of any of its coordinates. */
    double magnitude() {
        return Math.max(Math.max(-west, -south), Math.max(east, north));
    }

    /**
     * Whether the box of a run comes within the gaps of the box of another outline's run, which may be {@link #WHOLE}.
     */
    boolean isRunNear(int run, Outline other, int otherRun, double gapX, double gapY) {
        int box = firstBox + 4 * run;
        return runs == 1
                ? other.isNear(otherRun, west, south, east, north, gapX, gapY)
                : other.isNear(
                        otherRun, runBoxes[box], runBoxes[box + 1], runBoxes[box + 2], runBoxes[box + 3], gapX, gapY);
    }

    /** Whether the box of a run, which may be {@link #WHOLE}, comes within the gaps of the box between two corners. */
    boolean isNear(int run, double x1, double y1, double x2, double y2, double gapX, double gapY) {
        if (run == WHOLE || runs == 1) {
            return reaches(x1, x2, west - gapX, east + gapX) && reaches(y1, y2, south - gapY, north + gapY);
        }
        int box = firstBox + 4 * run;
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
        for (int run = 0; run < runs; run++) {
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
