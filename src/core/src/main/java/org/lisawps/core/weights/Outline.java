package org.lisawps.core.weights;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * The rings of one polygon, cut into runs of a few segments with a box each. It asks nothing of the polygon's validity.
 *
 * @param feature the feature that the polygon is, or is a part of
 */
record Outline(int feature, Envelope box, List<Run> runs) {
    private static final int SEGMENTS_PER_RUN = 32;

    /** Adds an outline for each polygon in a geometry, moved along x. */
    static void addAll(int feature, Geometry geometry, double shift, List<Outline> to) {
        if (geometry instanceof Polygon polygon) {
            List<Run> runs = new ArrayList<>(1);
            addRuns(polygon.getExteriorRing(), shift, runs);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                addRuns(polygon.getInteriorRingN(hole), shift, runs);
            }
            if (!runs.isEmpty()) {
                Envelope box = new Envelope();
                runs.forEach(run -> box.expandToInclude(run.box));
                to.add(new Outline(feature, box, runs));
            }
        } else {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (geometry.getGeometryN(part).getDimension() == 2) {
                    addAll(feature, geometry.getGeometryN(part), shift, to);
                }
            }
        }
    }

    private static void addRuns(LineString ring, double shift, List<Run> runs) {
        CoordinateSequence points = ring.getCoordinateSequence();
        for (int start = 0; start < points.size() - 1; start += SEGMENTS_PER_RUN) {
            runs.add(new Run(points, start, Math.min(start + SEGMENTS_PER_RUN, points.size() - 1), shift));
        }
    }

    /** Whether a place is strictly inside, by the even-odd rule. */
    boolean contains(double x, double y) {
        if (!box.contains(x, y)) {
            return false;
        }
        RayCrossingCounter ray = new RayCrossingCounter(new Coordinate(x, y));
        for (Run run : runs) {
            if (run.box.getMinY() <= y && y <= run.box.getMaxY() && x <= run.box.getMaxX()) {
                for (int i = run.start; i < run.end; i++) {
                    ray.countSegment(new Coordinate(run.x(i), run.y(i)), new Coordinate(run.x(i + 1), run.y(i + 1)));
                }
            }
        }
        return ray.getLocation() == Location.INTERIOR;
    }

    /** The segments of a ring that begin at the vertices from start up to, not including, end. */
    static final class Run {
        final int start;
        final int end;
        final Envelope box = new Envelope();
        private final CoordinateSequence points;
        private final double shift;

        Run(CoordinateSequence points, int start, int end, double shift) {
            this.points = points;
            this.start = start;
            this.end = end;
            this.shift = shift;
            for (int i = start; i <= end; i++) {
                box.expandToInclude(x(i), y(i));
            }
        }

        double x(int vertex) {
            return points.getX(vertex) + shift;
        }

        double y(int vertex) {
            return points.getY(vertex);
        }
    }
}
