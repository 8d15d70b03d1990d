package org.lisawps.core.points;

import java.util.List;
import org.lisawps.core.weights.Space;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The flat map that a grid is laid on. For lon/lat it is a cylindrical equal-area projection of the sphere, in metres,
 * so that all cells have one area. Their shape is true at the middle latitude of the points.
 *
 * @param stretch the cosine of that latitude
 * @param wrap whether western longitudes are moved east by 360, to join points across the antimeridian
 */
record Plane(Space space, double stretch, boolean wrap) {
    /** Keeps cells a usable shape for points around a pole. */
    private static final double HIGHEST_PARALLEL = 85;

    static Plane around(List<Coordinate> points, Space space) {
        Envelope plain = new Envelope();
        Envelope wrapped = new Envelope();
        for (Coordinate point : points) {
            plain.expandToInclude(point);
            wrapped.expandToInclude(point.x < 0 ? point.x + 360 : point.x, point.y);
        }
        // In whole degrees, so that two sets of points from one region tend to get the same cells.
        double parallel = Math.min(HIGHEST_PARALLEL, Math.abs(Math.rint(plain.centre().y)));
        return new Plane(
                space, StrictMath.cos(Math.toRadians(parallel)), plain.getWidth() > 180 && wrapped.getWidth() < 180);
    }

    Coordinate flatten(Coordinate point) {
        if (space == Space.PLANAR) {
            return point;
        }
        double longitude = wrap && point.x < 0 ? point.x + 360 : point.x;
        return new Coordinate(
                Space.MEAN_RADIUS * stretch * Math.toRadians(longitude),
                Space.MEAN_RADIUS / stretch * StrictMath.sin(Math.toRadians(point.y)));
    }

    Coordinate restore(double x, double y) {
        if (space == Space.PLANAR) {
            return new Coordinate(x, y);
        }
        double sine = Math.max(-1, Math.min(1, y * stretch / Space.MEAN_RADIUS));
        return new Coordinate(Math.toDegrees(x / stretch / Space.MEAN_RADIUS), Math.toDegrees(StrictMath.asin(sine)));
    }
}
