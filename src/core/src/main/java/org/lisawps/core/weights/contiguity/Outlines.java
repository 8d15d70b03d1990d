package org.lisawps.core.weights.contiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The {@linkplain Outline outlines} of all polygons of a layer, numbered from 0 as they are added. They lie in a few arrays, since a
 * million objects would keep the garbage collector busier than the search. Add them all, then {@link #measure} them, and then any
 * number of threads may {@link #show} them.
 */
final class Outlines {
    private static final int[] ONE_RING = {0};

    /** These are the places of an outline's figures among its four in {@link #figures}. */
    private static final int FEATURE = 0;

    private static final int OFFSET = 1;
    private static final int SEGMENTS = 2;
    private static final int FIRST_RUN = 3;
    private static final int FIGURES = 4;

    private final List<double[]> coordinates;
    private final List<int[]> ringStarts;
    private int[] figures;
    private int runs;
    private long segments;

    /** Boxes are four numbers each: the least x, the least y, the most x and the most y. */
    private double[] boxes = new double[0];

    /** The boxes of runs only rule out what is far apart, so they are rounded outwards to single precision. */
    private float[] runBoxes = new float[0];

    Outlines(int expected) {
        coordinates = new ArrayList<>(expected);
        ringStarts = new ArrayList<>(expected);
        figures = new int[FIGURES * expected];
    }

    /** Adds each part of a flat polygon. The coordinates of a part without holes are read where they lie. */
    void add(int feature, FlatShape shape) {
        for (int part = 0; part < shape.parts(); part++) {
            int shell = shape.firstPath(part);
            int holes = shape.firstPath(part + 1) - shell - 1;
            int from = shape.pathStart(shell);
            int end = shape.pathStart(shell + holes + 1);
            if (holes == 0) {
                add(feature, shape.xy(), from, end, ONE_RING);
                continue;
            }
            double[] parted = new double[end - from + 2 * holes];
            Arrays.fill(parted, Double.NaN);
            for (int ring = 0; ring <= holes; ring++) {
                int start = shape.pathStart(shell + ring);
                int length = shape.pathStart(shell + ring + 1) - start;
                System.arraycopy(shape.xy(), start, parted, start - from + 2 * ring, length);
            }
            add(feature, parted, 0, parted.length, ringStarts(parted));
        }
    }

    /** Adds each polygon in a geometry, after adding a shift to every x. */
    void add(int feature, Geometry geometry, double shift) {
        if (!(geometry instanceof Polygon polygon)) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (geometry.getGeometryN(part).getDimension() == 2) {
                    add(feature, geometry.getGeometryN(part), shift);
                }
            }
        } else if (!polygon.isEmpty()) {
            double[] xy = vertices(polygon, shift);
            add(feature, xy, 0, xy.length, polygon.getNumInteriorRing() > 0 ? ringStarts(xy) : ONE_RING);
        }
    }

    /** The coordinates of all rings. Where it can, it returns the polygon's own array, which must not be changed. */
    private static double[] vertices(Polygon polygon, double shift) {
        int holes = polygon.getNumInteriorRing();
        if (holes == 0
                && shift == 0
                && polygon.getExteriorRing().getCoordinateSequence() instanceof PackedCoordinateSequence.Double packed
                && packed.getDimension() == 2) {
            return packed.getRawCoordinates();
        }
        double[] xy = new double[2 * polygon.getNumPoints() + 2 * holes];
        int at = 0;
        for (int hole = -1; hole < holes; hole++) {
            CoordinateSequence ring =
                    (hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole)).getCoordinateSequence();
            if (hole >= 0 && ring.size() > 0) {
                xy[at++] = Double.NaN;
                xy[at++] = Double.NaN;
            }
            for (int i = 0; i < ring.size(); i++) {
                xy[at++] = ring.getX(i) + shift;
                xy[at++] = ring.getY(i);
            }
        }
        return at == xy.length ? xy : Arrays.copyOf(xy, at);
    }

    private static int[] ringStarts(double[] xy) {
        return IntStream.range(0, xy.length / 2)
                .filter(vertex -> vertex == 0 || Double.isNaN(xy[2 * vertex - 2]))
                .toArray();
    }

    private void add(int feature, double[] xy, int from, int to, int[] rings) {
        int at = FIGURES * size();
        if (at == figures.length) {
            figures = Arrays.copyOf(figures, at + FIGURES * (size() / 2 + 1));
        }
        int count = (to - from) / 2 - 1;
        figures[at + FEATURE] = feature;
        figures[at + OFFSET] = from;
        figures[at + SEGMENTS] = count;
        figures[at + FIRST_RUN] = runs;
        coordinates.add(xy);
        ringStarts.add(rings);
        segments += count;
        // An outline of one run needs no box but its own.
        runs += Outline.runs(count) > 1 ? Outline.runs(count) : 0;
    }

    int size() {
        return coordinates.size();
    }

    /** The number of segments in all outlines. */
    long segments() {
        return segments;
    }

    /** The feature that an outline is, or is a part of. */
    int feature(int number) {
        return figures[FIGURES * number + FEATURE];
    }

    /** Finds the boxes of all runs and outlines, and gives those of the outlines. The array must not be changed. */
    double[] measure(String task, Workers workers) {
        boxes = new double[4 * size()];
        runBoxes = new float[Math.multiplyExact(4, runs)];
        workers.forEach(task, size(), this::measure);
        return boxes;
    }

    private void measure(int number) {
        int count = figures[FIGURES * number + SEGMENTS];
        int offset = figures[FIGURES * number + OFFSET];
        int runLength = Outline.runLength(count);
        Arrays.fill(boxes, 4 * number, 4 * number + 2, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 4 * number + 2, 4 * number + 4, Double.NEGATIVE_INFINITY);
        for (int start = 0, run = figures[FIGURES * number + FIRST_RUN]; start < count; start += runLength, run++) {
            measureRun(
                    number,
                    count > runLength ? run : -1,
                    offset + 2 * start,
                    offset + 2 * Math.min(count, start + runLength));
        }
    }

    /** Widens the box of an outline to hold some vertices, and keeps their box unless the run is -1. NaNs change neither. */
    private void measureRun(int number, int run, int first, int last) {
        double[] xy = coordinates.get(number);
        double west = Double.POSITIVE_INFINITY;
        double south = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        for (int at = first; at <= last; at += 2) {
            double x = xy[at];
            double y = xy[at + 1];
            west = x < west ? x : west;
            south = y < south ? y : south;
            east = x > east ? x : east;
            north = y > north ? y : north;
        }
        boxes[4 * number] = Math.min(boxes[4 * number], west);
        boxes[4 * number + 1] = Math.min(boxes[4 * number + 1], south);
        boxes[4 * number + 2] = Math.max(boxes[4 * number + 2], east);
        boxes[4 * number + 3] = Math.max(boxes[4 * number + 3], north);
        if (run >= 0) {
            runBoxes[4 * run] = Math.nextDown((float) west);
            runBoxes[4 * run + 1] = Math.nextDown((float) south);
            runBoxes[4 * run + 2] = Math.nextUp((float) east);
            runBoxes[4 * run + 3] = Math.nextUp((float) north);
        }
    }

    /** Sets a box to that of an outline, and returns it. */
    Envelope box(int number, Envelope box) {
        box.init(boxes[4 * number], boxes[4 * number + 2], boxes[4 * number + 1], boxes[4 * number + 3]);
        return box;
    }

    /** Whether the box of an outline meets another. */
    boolean meets(int number, Envelope box) {
        return boxes[4 * number] <= box.getMaxX()
                && boxes[4 * number + 2] >= box.getMinX()
                && boxes[4 * number + 1] <= box.getMaxY()
                && boxes[4 * number + 3] >= box.getMinY();
    }

    /** Makes a view stand for one of the outlines. */
    void show(int number, Outline view) {
        int at = FIGURES * number;
        view.setVertices(coordinates.get(number), figures[at + OFFSET], figures[at + SEGMENTS], ringStarts.get(number));
        view.setBoxes(boxes, 4 * number, runBoxes, 4 * figures[at + FIRST_RUN]);
    }
}
