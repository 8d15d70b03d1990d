package org.lisawps.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.weights.Neighbors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Geometries for tests. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    public static final Workers WORKERS = new Workers(2, Monitor.NONE);

    private Shapes() {}

    public static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static Geometry box(double x1, double y1, double x2, double y2) {
        return FACTORY.toGeometry(new Envelope(x1, x2, y1, y2));
    }

    public static List<Geometry> points(double... xy) {
        List<Geometry> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(FACTORY.createPoint(new Coordinate(xy[i], xy[i + 1])));
        }
        return points;
    }

    /** Unit squares, row by row. */
    public static List<Geometry> grid(int side) {
        List<Geometry> cells = new ArrayList<>();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                cells.add(box(column, row, column + 1, row + 1));
            }
        }
        return cells;
    }

    public static int[] list(Neighbors neighbors, int feature) {
        return IntStream.range(0, neighbors.count(feature))
                .map(i -> neighbors.neighbor(feature, i))
                .toArray();
    }
}
