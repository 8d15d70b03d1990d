package org.lisawps.core.weights;

import java.util.List;
import org.lisawps.core.weights.Outline.Run;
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
    private final Outline first;
    private final Outline second;
    private final double gap;
    private final double stretch;

    /**
     * Prepares the tests for one pair.
     *
     * @param gap in units of y
     * @param stretch the length of a unit of x in units of y: the cosine of the latitude on the globe, else 1
     */
    Contact(Outline first, Outline second, double gap, double stretch) {
        this.first = first;
        this.second = second;
        this.gap = gap;
        this.stretch = stretch;
    }

    /** Queen: at least a point in common. */
    boolean sharesPoint() {
        return closest(Meeting.POINT) != Meeting.NONE || hasRingIn(first, second) || hasRingIn(second, first);
    }

    /** Rook: a length of boundary in common, or an area. */
    boolean sharesLength() {
        Meeting meeting = closest(Meeting.LENGTH);
        if (meeting == Meeting.NONE) {
            return hasRingIn(first, second) || hasRingIn(second, first);
        }
        return meeting == Meeting.LENGTH || passesThrough(first, second) || passesThrough(second, first);
    }

    /** The closest meeting of any two segments; it stops at the first that is close enough. */
    private Meeting closest(Meeting enough) {
        Meeting closest = Meeting.NONE;
        List<Run> others =
                second.runs().stream().filter(run -> near(run.box, first.box())).toList();
        for (Run run : first.runs()) {
            if (near(run.box, second.box())) {
                for (Run other : others) {
                    Meeting meeting = near(run.box, other.box) ? closest(run, other, enough) : Meeting.NONE;
                    if (meeting == enough || meeting == Meeting.LENGTH) {
                        return meeting;
                    }
                    closest = meeting == Meeting.NONE ? closest : meeting;
                }
            }
        }
        return closest;
    }

    private Meeting closest(Run run, Run other, Meeting enough) {
        Meeting closest = Meeting.NONE;
        Envelope box = new Envelope();
        Envelope otherBox = new Envelope();
        for (int i = run.start; i < run.end; i++) {
            if (near(boxOf(run, i, box), other.box)) {
                for (int j = other.start; j < other.end; j++) {
                    if (near(box, boxOf(other, j, otherBox))) {
                        LineSegment a = segment(run, i, run.x(i), run.y(i));
                        LineSegment b = segment(other, j, run.x(i), run.y(i));
                        if (touch(a, b)) {
                            if (enough == Meeting.POINT) {
                                return enough;
                            }
                            if (runsAlong(a, b) || runsAlong(b, a) || (straddles(a, b) && straddles(b, a))) {
                                return Meeting.LENGTH;
                            }
                            closest = Meeting.POINT;
                        }
                    }
                }
            }
        }
        return closest;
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

    /** NaN for a segment of no length, which then fails every comparison. */
    private static double along(LineSegment a, Coordinate p) {
        return ((p.x - a.p0.x) * (a.p1.x - a.p0.x) + (p.y - a.p0.y) * (a.p1.y - a.p0.y)) / a.getLength();
    }

    private static double across(LineSegment a, Coordinate p) {
        return ((p.y - a.p0.y) * (a.p1.x - a.p0.x) - (p.x - a.p0.x) * (a.p1.y - a.p0.y)) / a.getLength();
    }

    /** For boundaries that do not meet, where one vertex speaks for its ring. */
    private static boolean hasRingIn(Outline inner, Outline outer) {
        return inner.runs().stream().anyMatch(run -> run.start == 0 && outer.contains(run.x(0), run.y(0)));
    }

    /** For boundaries that meet only at vertices: whether one goes inside the other there. */
    private boolean passesThrough(Outline inner, Outline outer) {
        Envelope common = inner.box().intersection(outer.box());
        if (common.getWidth() * stretch <= gap || common.getHeight() <= gap) {
            return false;
        }
        for (Run run : inner.runs()) {
            for (int i = run.start; i < run.end && run.box.intersects(common); i++) {
                double middleX = (run.x(i) + run.x(i + 1)) / 2;
                double middleY = (run.y(i) + run.y(i + 1)) / 2;
                if (deepIn(outer, run.x(i), run.y(i)) || deepIn(outer, middleX, middleY)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean deepIn(Outline outline, double x, double y) {
        if (!outline.contains(x, y)) {
            return false;
        }
        Envelope place = new Envelope(x, x, y, y);
        for (Run run : outline.runs()) {
            for (int i = run.start; i < run.end && near(run.box, place); i++) {
                if (segment(run, i, x, y).distance(new Coordinate(0, 0)) <= gap) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A segment in a local frame with the same unit on both axes. */
    private LineSegment segment(Run run, int i, double originX, double originY) {
        return new LineSegment(
                (run.x(i) - originX) * stretch,
                run.y(i) - originY,
                (run.x(i + 1) - originX) * stretch,
                run.y(i + 1) - originY);
    }

    private static Envelope boxOf(Run run, int i, Envelope reused) {
        reused.init(run.x(i), run.x(i + 1), run.y(i), run.y(i + 1));
        return reused;
    }

    private boolean near(Envelope a, Envelope b) {
        return (a.getMinX() - b.getMaxX()) * stretch <= gap
                && (b.getMinX() - a.getMaxX()) * stretch <= gap
                && a.getMinY() - b.getMaxY() <= gap
                && b.getMinY() - a.getMaxY() <= gap;
    }

    private enum Meeting {
        NONE,
        POINT,
        LENGTH
    }
}
