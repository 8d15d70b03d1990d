package org.lisawps.core.geometry;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;

/**
 * The centroids of JTS, to the last bit. JTS makes an object of every vertex and also measures the boundary, so the usual case, a polygon
 * of one ring, is computed here: it is the mean of the triangles that fan out from the first vertex, weighted by their signed areas.
 */
public final class Centroids {
    private Centroids() {}

    /** Gives null for a geometry that has no centroid. */
    public static @Nullable Coordinate of(Geometry geometry) {
        Coordinate centroid = geometry.getNumGeometries() == 1
                        && geometry.getGeometryN(0) instanceof Polygon polygon
                        && polygon.getNumInteriorRing() == 0
                        && !polygon.isEmpty()
                        && geometry.getPrecisionModel().getType().equals(PrecisionModel.FLOATING)
                ? ofRing(polygon.getExteriorRing().getCoordinateSequence())
                : null;
        return centroid != null ? centroid : geometry.getCentroid().getCoordinate();
    }

    /** Gives null for a ring without area, and where an ordinate is zero, whose sign depends on which way the ring turns. */
    private static @Nullable Coordinate ofRing(CoordinateSequence ring) {
        double baseX = ring.getX(0);
        double baseY = ring.getY(0);
        double twiceArea = 0;
        double momentX = 0;
        double momentY = 0;
        for (int i = 1; i < ring.size(); i++) {
            double fromX = ring.getX(i - 1);
            double fromY = ring.getY(i - 1);
            double toX = ring.getX(i);
            double toY = ring.getY(i);
            double triangle = (fromX - baseX) * (toY - baseY) - (toX - baseX) * (fromY - baseY);
            twiceArea += triangle;
            momentX += triangle * (baseX + fromX + toX);
            momentY += triangle * (baseY + fromY + toY);
        }
        double x = momentX / 3 / twiceArea;
        double y = momentY / 3 / twiceArea;
        return Math.abs(twiceArea) > 0 && x != 0 && y != 0 ? new Coordinate(x, y) : null;
    }
}
