package org.lisawps.core.weights;

import org.apache.commons.math3.util.MathArrays;
import org.lisawps.core.geometry.Antimeridian;
import org.lisawps.core.geometry.Centroids;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What coordinates mean, and so how distance is measured. */
public enum Space {
    /** Straight lines, in the unit of the coordinates. */
    PLANAR,

    /**
     * Metres on the globe, with x the longitude and y the latitude in degrees. A distance is the chord through the WGS
     * 84 ellipsoid, bent to the earth's mean radius: within 0.002 % of the geodesic up to 1,000 km.
     */
    LON_LAT;

    /** The mean radius of the earth, in metres. */
    public static final double MEAN_RADIUS = 6_371_008.8;

    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.006_694_379_990_14;

    /**
     * Puts a place in three dimensions, in such a way that places which are nearer in this space are nearer in a
     * straight line. The plane is z = 0, and lon/lat lies on the WGS 84 ellipsoid.
     */
    double[] embed(Coordinate place) {
        if (this == PLANAR) {
            // Adding zero turns -0.0 into 0.0, so that equal places have equal bits.
            return new double[] {place.x + 0.0, place.y + 0.0, 0};
        }
        double wrapped = place.x - 360 * Math.floor((place.x + 180) / 360);
        double longitude = Math.abs(place.y) >= 90 ? 0 : Math.toRadians(wrapped) + 0.0;
        double latitude = Math.toRadians(place.y) + 0.0;
        double sine = StrictMath.sin(latitude);
        double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxis = normal * StrictMath.cos(latitude);
        return new double[] {
            fromAxis * StrictMath.cos(longitude),
            fromAxis * StrictMath.sin(longitude),
            normal * (1 - ECCENTRICITY_SQUARED) * sine
        };
    }

    /** The length of the straight line between two embedded places that are this far apart in the space. */
    double chord(double distance) {
        if (this == PLANAR) {
            return distance;
        }
        double halfAngle = distance / (2 * MEAN_RADIUS);
        return halfAngle >= Math.PI / 2 ? Double.POSITIVE_INFINITY : 2 * MEAN_RADIUS * StrictMath.sin(halfAngle);
    }

    /** The inverse of {@link #chord}. */
    double distance(double chord) {
        return this == PLANAR ? chord : 2 * MEAN_RADIUS * StrictMath.asin(Math.min(1, chord / (2 * MEAN_RADIUS)));
    }

    /** The distance between two places. Not part of the stable API. */
    public double between(Coordinate from, Coordinate to) {
        return distance(MathArrays.distance(embed(from), embed(to)));
    }

    /**
     * The centroid of a geometry that is not empty. On lon/lat, that of a shape across the antimeridian lies by the
     * shape, and not on the other side of the globe.
     */
    public Coordinate centre(Geometry geometry) {
        Geometry whole = this == LON_LAT ? Antimeridian.join(geometry) : geometry;
        Coordinate centre = whole.getNumPoints() == 1 ? null : Centroids.of(whole);
        return centre == null ? whole.getCoordinate() : centre;
    }
}
