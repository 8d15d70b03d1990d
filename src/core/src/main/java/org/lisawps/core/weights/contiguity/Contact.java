package org.lisawps.core.weights.contiguity;

import org.lisawps.core.index.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * How two polygons meet, judged by their segments, so that they need no vertex in common.
 *
 * <p>All tests allow a gap. Even without snapping it is the rounding of the coordinates, because a vertex that was
 * placed on a slanted edge is almost never exactly on it.
 */
final class Contact {
    /** The square of a length below this may be rounded to nothing. */
    private static final double SHORTEST = 1e-100;

    /** The runs of the second outline that come near the first. */
    private final IntList others = new IntList();

    private final Outline first;
    private final Outline second;
    private double gap;
    private double stretch;
    private double gapX;

    /** Takes two views, and tests whichever polygons they show at the time. */
    Contact(Outline first, Outline second) {
        this.first = first;
        this.second = second;
    }

    /**
     * Sets the gap for the tests that follow, and returns this instance.
     *
     * @param newGap in units of y
     * @param newStretch the length of a unit of x in units of y: the cosine of the latitude on the globe, else 1
     */
    Contact allowing(double newGap, double newStretch) {
        gap = newGap;
        stretch = newStretch;
        gapX = gap / stretch;
        return this;
    }

    /** Whether the polygons have at least a point in common, which is queen contiguity. */
    boolean sharesPoint() {
        return closest(Meeting.POINT) != Meeting.NONE || isNested();
    }

    /**
     * Whether the polygons have a length of boundary or an area in common, which is rook contiguity. For this test the
     * gap must be no more than rounding, and so far shorter than a segment.
     */
    boolean sharesLength() {
        Meeting meeting = closest(Meeting.LENGTH);
        if (meeting == Meeting.NONE) {
            return isNested();
        }
        return meeting == Meeting.LENGTH || passesThrough(first, second) || passesThrough(second, first);
    }

    /**
     * The fullest meeting between any segment of the first outline and any of the second. The search stops at a meeting
     * that is enough for the caller.
     */
    private Meeting closest(Meeting enough) {
        others.clear();
        for (int other = 0, runs = second.runs(); other < runs; other++) {
            if (second.isRunNear(other, first, Outline.WHOLE, gapX, gap)) {
                others.add(other);
            }
        }
        Meeting closest = Meeting.NONE;
        for (int run = 0, runs = first.runs(); run < runs; run++) {
            if (first.isRunNear(run, second, Outline.WHOLE, gapX, gap)) {
                for (int at = 0; at < others.size(); at++) {
                    Meeting meeting = first.isRunNear(run, second, others.get(at), gapX, gap)
                            ? closest(run, others.get(at), enough)
                            : Meeting.NONE;
                    if (meeting == enough || meeting == Meeting.LENGTH) {
                        return meeting;
                    }
                    closest = meeting == Meeting.NONE ? closest : meeting;
                }
            }
        }
        return closest;
    }

    /** The fullest meeting between the segments of one run of the first outline and one run of the second. */
    private Meeting closest(int run, int other, Meeting enough) {
        Meeting closest = Meeting.NONE;
        for (int i = first.start(run); i < first.end(run); i++) {
            if (second.isNear(other, first.x(i), first.y(i), first.x(i + 1), first.y(i + 1), gapX, gap)
                    && first.isSegment(i)) {
                for (int j = second.start(other); j < second.end(other); j++) {
                    Meeting meeting = areNear(i, j) ? meeting(i, j, enough) : Meeting.NONE;
                    if (meeting == enough || meeting == Meeting.LENGTH) {
                        return meeting;
                    }
                    closest = meeting == Meeting.NONE ? closest : meeting;
                }
            }
        }
        return closest;
    }

    /**
     * Whether the boxes of segment i of the first outline and segment j of the second come within the gap of each
     * other.
     */
    private boolean areNear(int i, int j) {
        return overlap(first.x(i), first.x(i + 1), second.x(j), second.x(j + 1), gapX)
                && overlap(first.y(i), first.y(i + 1), second.y(j), second.y(j + 1), gap)
                && second.isSegment(j);
    }

    private static boolean overlap(double a, double b, double c, double d, double by) {
        return Outline.reaches(c, d, (a < b ? a : b) - by, (a < b ? b : a) + by);
    }

    /**
     * How segment i of the first outline meets segment j of the second. Segments that cross count as a length, since
     * the polygons then overlap.
     */
    private Meeting meeting(int i, int j, Meeting enough) {
        if (enough == Meeting.POINT && (isEnd(i, j) || isEnd(i + 1, j))) {
            return enough;
        }
        if (enough == Meeting.LENGTH && isEnd(i, j) && isEnd(i + 1, j) && isLong(i)) {
            return enough;
        }
        LineSegment a = segment(first, i, first.x(i), first.y(i));
        LineSegment b = segment(second, j, first.x(i), first.y(i));
        if (!touch(a, b)) {
            return Meeting.NONE;
        }
        return enough == Meeting.LENGTH && (runsAlong(a, b) || runsAlong(b, a) || (straddles(a, b) && straddles(b, a)))
                ? Meeting.LENGTH
                : Meeting.POINT;
    }

    /**
     * Whether a vertex of the first outline is exactly an end of segment j of the second. Most maps are drawn so, which
     * makes this a quick way out.
     */
    private boolean isEnd(int vertex, int j) {
        double x = first.x(vertex);
        double y = first.y(vertex);
        return (x == second.x(j) && y == second.y(j)) || (x == second.x(j + 1) && y == second.y(j + 1));
    }

    /** Whether a segment of the first outline is plainly longer than the gap. */
    private boolean isLong(int i) {
        return Math.max(Math.abs(first.x(i + 1) - first.x(i)) * stretch, Math.abs(first.y(i + 1) - first.y(i)))
                > Math.max(2 * gap, SHORTEST);
    }

    private boolean touch(LineSegment a, LineSegment b) {
        return a.distance(b.p0) <= gap
                || a.distance(b.p1) <= gap
                || b.distance(a.p0) <= gap
                || b.distance(a.p1) <= gap
                || (straddles(a, b) && straddles(b, a));
    }

    /** Whether the ends of b are on opposite sides of the line of a, each by more than the gap. */
    private boolean straddles(LineSegment a, LineSegment b) {
        double start = across(a, b.p0);
        double end = across(a, b.p1);
        return Math.min(start, end) < -gap && Math.max(start, end) > gap;
    }

    /** Whether the stretch of b that is abreast of a is longer than the gap and stays within the gap of a. */
    private boolean runsAlong(LineSegment a, LineSegment b) {
        double start = along(a, b.p0);
        double end = along(a, b.p1);
        double from = Math.max(0, Math.min(start, end));
        double to = Math.min(a.getLength(), Math.max(start, end));
        if (!(to - from > gap)) {
            return false;
        }
        double offset = across(a, b.p0);
        double slope = (across(a, b.p1) - offset) / (end - start);
        return Math.abs(offset + slope * (from - start)) <= gap && Math.abs(offset + slope * (to - start)) <= gap;
    }

    /**
     * How far p lies from the start of a, in the direction of a. It is NaN for a segment of no length, which then fails
     * every comparison.
     */
    private static double along(LineSegment a, Coordinate p) {
        return ((p.x - a.p0.x) * (a.p1.x - a.p0.x) + (p.y - a.p0.y) * (a.p1.y - a.p0.y)) / a.getLength();
    }

    /** How far p lies to the left of the line through a. It is negative on the right. */
    private static double across(LineSegment a, Coordinate p) {
        return ((p.y - a.p0.y) * (a.p1.x - a.p0.x) - (p.x - a.p0.x) * (a.p1.y - a.p0.y)) / a.getLength();
    }

    /**
     * Whether one polygon lies inside the other. The boundaries must not meet, so that one vertex tells where its whole
     * ring is.
     */
    private boolean isNested() {
        return first.startsIn(second) || second.startsIn(first);
    }

    /**
     * Whether one boundary enters the other polygon. This is needed where boundaries meet only at vertices, so that no
     * two segments cross.
     */
    private boolean passesThrough(Outline inner, Outline outer) {
        Envelope common = inner.box().intersection(outer.box());
        if (common.getWidth() * stretch <= gap || common.getHeight() <= gap) {
            return false;
        }
        for (int run = 0; run < inner.runs(); run++) {
            boolean near = inner.isRunNear(run, outer, Outline.WHOLE, 0, 0);
            for (int i = inner.start(run); near && i < inner.end(run); i++) {
                double middleX = (inner.x(i) + inner.x(i + 1)) / 2;
                double middleY = (inner.y(i) + inner.y(i + 1)) / 2;
                if (inner.isSegment(i) && (deepIn(outer, inner.x(i), inner.y(i)) || deepIn(outer, middleX, middleY))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a place is inside a polygon, and farther than the gap from its boundary. */
    private boolean deepIn(Outline outline, double x, double y) {
        if (!outline.contains(x, y)) {
            return false;
        }
        for (int run = 0; run < outline.runs(); run++) {
            boolean near = outline.isNear(run, x, y, x, y, gapX, gap);
            for (int i = outline.start(run); near && i < outline.end(run); i++) {
                if (outline.isSegment(i) && segment(outline, i, x, y).distance(new Coordinate(0, 0)) <= gap) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A segment relative to an origin, with x scaled so that both axes have the same unit. */
    private LineSegment segment(Outline outline, int i, double originX, double originY) {
        return new LineSegment(
                (outline.x(i) - originX) * stretch,
                outline.y(i) - originY,
                (outline.x(i + 1) - originX) * stretch,
                outline.y(i + 1) - originY);
    }

    /** What two segments, or two boundaries, have in common. */
    private enum Meeting {
        NONE,
        POINT,
        LENGTH
    }
}
