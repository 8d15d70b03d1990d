package org.lisawps.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

    /** With islands, and features that neighbour all others. */
    public static Neighbors randomGraph(int n, Random random) {
        return randomGraph(n, n - 1, random);
    }

    public static Neighbors randomGraph(int n, int most, Random random) {
        int[][] lists = new int[n][];
        for (int i = 0; i < n; i++) {
            List<Integer> others = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            others.remove(i);
            Collections.shuffle(others, random);
            int count =
                    switch (random.nextInt(8)) {
                        case 0 -> 0;
                        case 1 -> most;
                        case 2 -> random.nextInt(most + 1);
                        default -> Math.min(most, 1 + random.nextInt(5));
                    };
            lists[i] = others.stream().limit(count).mapToInt(Integer::intValue).toArray();
        }
        return Neighbors.of(lists);
    }
}
