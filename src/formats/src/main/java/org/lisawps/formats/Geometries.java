package org.lisawps.formats;

import java.util.List;
import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.io.WKTWriter;

/** Makes geometries of packed coordinates, and says in the user's terms what is wrong with those that cannot be made. */
public final class Geometries {
    /**
     * The factory of all readers. Its coordinates are packed in arrays, which take a third of the memory of objects.
     */
    public static final GeometryFactory FACTORY = FlatShape.FACTORY;

    private Geometries() {}

    /** Wraps ordinates that come in groups of the dimension: x, y, and then any height and any measure. */
    public static CoordinateSequence sequence(double[] ordinates, int dimension) {
        return new PackedCoordinateSequence.Double(ordinates, dimension, dimension == 4 ? 1 : 0);
    }

    public static Point point(double x, double y) {
        return FACTORY.createPoint(sequence(new double[] {x, y}, 2));
    }

    public static LineString line(CoordinateSequence points) {
        if (points.size() == 1) {
            throw new MalformedFeatureException("a line has only one position");
        }
        return FACTORY.createLineString(points);
    }

    public static LinearRing ring(CoordinateSequence points) {
        try {
            return FACTORY.createLinearRing(points);
        } catch (IllegalArgumentException e) {
            throw new MalformedFeatureException("a polygon ring is too short or does not end on its first position");
        }
    }

    /** Makes a polygon of its outer ring, which comes first, and its holes. No rings give the empty polygon. */
    public static Polygon polygon(List<LinearRing> rings) {
        if (rings.isEmpty()) {
            return FACTORY.createPolygon();
        }
        if (rings.get(0).isEmpty() && rings.size() > 1) {
            throw new MalformedFeatureException("a polygon has holes but no outer ring");
        }
        return FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /**
     * Makes a multipoint, multiline or multipolygon of parts that are all of one kind, and a collection of any others.
     */
    public static Geometry multi(List<? extends Geometry> parts) {
        if (!parts.isEmpty() && parts.stream().allMatch(Point.class::isInstance)) {
            return FACTORY.createMultiPoint(GeometryFactory.toPointArray(parts));
        } else if (!parts.isEmpty() && parts.stream().allMatch(LineString.class::isInstance)) {
            return FACTORY.createMultiLineString(GeometryFactory.toLineStringArray(parts));
        } else if (!parts.isEmpty() && parts.stream().allMatch(Polygon.class::isInstance)) {
            return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
        }
        return FACTORY.createGeometryCollection(GeometryFactory.toGeometryArray(parts));
    }

    /** The geometry as well-known text with every digit, which JTS does not write by default. */
    public static String wkt(Geometry geometry) {
        FlatShape flat = new FlatShape();
        if (flat.copy(geometry)) {
            return FlatWktWriter.write(flat);
        }
        WKTWriter writer = new WKTWriter(4);
        writer.setPrecisionModel(new PrecisionModel(FlatWktWriter.SCALE));
        return writer.write(geometry);
    }
}
