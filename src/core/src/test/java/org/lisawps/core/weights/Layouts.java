package org.lisawps.core.weights;

import static org.lisawps.core.Shapes.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lisawps.core.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryTransformer;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Seeded layers for the tests of weights, and the changes that should leave their neighbours alone. */
final class Layouts {
    private Layouts() {}

    static List<Geometry> lattice(int side) {
        return Shapes.grid(side).stream().<Geometry>map(Geometry::getCentroid).toList();
    }

    static List<Geometry> scattered(int size, Random random) {
        return Shapes.points(random.doubles(2L * size, 0, 10).toArray());
    }

    /** Gaussian clusters of unlike sizes around scattered centres. */
    static List<Geometry> clustered(int size, Random random) {
        List<Geometry> centres = scattered(2 + random.nextInt(6), random);
        List<Geometry> points = new ArrayList<>();
        while (points.size() < size) {
            int cluster = random.nextInt(centres.size());
            Coordinate centre = centres.get(cluster).getCoordinate();
            double spread = 0.2 + 0.1 * cluster;
            points.addAll(Shapes.points(
                    centre.x + spread * random.nextGaussian(), centre.y + spread * random.nextGaussian()));
        }
        return points;
    }

    static List<Geometry> voronoi(int size, Random random) {
        VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
        builder.setSites(
                scattered(size, random).stream().map(Geometry::getCoordinate).toList());
        Geometry cells = builder.getDiagram(FACTORY);
        Geometry frame = FACTORY.toGeometry(new Envelope(0, 10, 0, 10));
        return IntStream.range(0, size)
                .mapToObj(i -> cells.getGeometryN(i).intersection(frame))
                .toList();
    }

    /** Polygons that are each shrunk a little, and so leave gaps of many widths. */
    static List<Geometry> gapped(List<Geometry> polygons, Random random) {
        return polygons.stream()
                .map(polygon -> {
                    Coordinate centre = polygon.getCentroid().getCoordinate();
                    double scale = 1 - 0.2 * random.nextDouble() * random.nextDouble();
                    return AffineTransformation.scaleInstance(scale, scale, centre.x, centre.y)
                            .transform(polygon);
                })
                .toList();
    }

    /** Triangles on whole coordinates, which meet in every way that two shapes can. */
    static List<Geometry> triangles(int size, Random random) {
        List<Geometry> triangles = new ArrayList<>();
        while (triangles.size() < size) {
            int x = random.nextInt(12);
            int y = random.nextInt(12);
            Coordinate[] ring = new Coordinate[4];
            for (int i = 0; i < 3; i++) {
                ring[i] = new Coordinate(x + random.nextInt(5), y + random.nextInt(5));
            }
            ring[3] = ring[0];
            if (FACTORY.createPolygon(ring).getArea() > 0) {
                triangles.add(FACTORY.createPolygon(ring));
            }
        }
        return triangles;
    }

    static List<Geometry> moved(List<Geometry> layer, AffineTransformation move) {
        return layer.stream().map(move::transform).toList();
    }

    /** The same shapes with each segment cut into a random number of equal ones. */
    static List<Geometry> densified(List<Geometry> layer, Random random) {
        GeometryTransformer cutter = new GeometryTransformer() {
            @Override
            protected CoordinateSequence transformCoordinates(CoordinateSequence sequence, Geometry parent) {
                List<Coordinate> path = new ArrayList<>(List.of(sequence.getCoordinateCopy(0)));
                for (int i = 1; i < sequence.size(); i++) {
                    Coordinate from = sequence.getCoordinate(i - 1);
                    Coordinate to = sequence.getCoordinateCopy(i);
                    for (int step = 1, steps = 1 + random.nextInt(12); step < steps; step++) {
                        path.add(new Coordinate(
                                from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps));
                    }
                    path.add(to);
                }
                return createCoordinateSequence(path.toArray(Coordinate[]::new));
            }
        };
        return layer.stream().map(cutter::transform).toList();
    }

    /** Each feature's neighbours as a list, for comparing and for messages. */
    static List<List<Integer>> lists(Neighbors neighbors) {
        return IntStream.range(0, neighbors.size())
                .mapToObj(i -> IntStream.of(neighbors.of(i)).boxed().toList())
                .toList();
    }
}
