package org.lisawps.pictures.style;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The light diagonal lines that mark a polygon without data. They lie where x + y is a multiple of the spacing, so they
 * run on from one polygon to the next, and from one tile of a map to the next.
 *
 * <p>The lines are cut to the polygon here, and not by a clip, so that an SVG holds only plain lines.
 */
final class Hatch {
    static final float WIDTH = 0.7f;

    /** The pixels from one line to the next, along either axis. It divides the usual sizes of tiles. */
    static final int SPACING = 8;

    private static final double FLATNESS = 0.2;

    private Hatch() {}

    /** The parts of the lines that are inside a shape, and outside its holes. Lines that miss the visible box are left out. */
    static Shape within(Shape shape, Rectangle2D visible) {
        Path2D lines = new Path2D.Double();
        crossings(shape, visible).forEach((sum, xs) -> {
            Collections.sort(xs);
            for (int i = 0; i + 1 < xs.size(); i += 2) {
                lines.moveTo(xs.get(i), sum - xs.get(i));
                lines.lineTo(xs.get(i + 1), sum - xs.get(i + 1));
            }
        });
        return lines;
    }

    /** For each line, given by its x + y, the x of every place where it crosses the border of the shape. */
    private static Map<Double, List<Double>> crossings(Shape shape, Rectangle2D visible) {
        Map<Double, List<Double>> crossings = new TreeMap<>();
        double[] to = new double[6];
        Point2D start = new Point2D.Double();
        Point2D from = new Point2D.Double();
        for (PathIterator border = shape.getPathIterator(null, FLATNESS); !border.isDone(); border.next()) {
            int segment = border.currentSegment(to);
            Point2D end = segment == PathIterator.SEG_CLOSE ? start : new Point2D.Double(to[0], to[1]);
            if (segment == PathIterator.SEG_MOVETO) {
                start = end;
            } else {
                cross(from, end, visible, crossings);
            }
            from = end;
        }
        return crossings;
    }

    /** A corner that lies on a line counts only for an edge that goes on to a greater x + y, so crossings come in pairs. */
    private static void cross(Point2D from, Point2D to, Rectangle2D visible, Map<Double, List<Double>> crossings) {
        double fromSum = from.getX() + from.getY();
        double toSum = to.getX() + to.getY();
        double least = Math.max(Math.min(fromSum, toSum), visible.getMinX() + visible.getMinY() - 1);
        double most = Math.min(Math.max(fromSum, toSum), visible.getMaxX() + visible.getMaxY() + 1);
        for (long line = (long) Math.ceil(least / SPACING); (double) line * SPACING < most; line++) {
            double sum = (double) line * SPACING;
            double x = from.getX() + (to.getX() - from.getX()) * (sum - fromSum) / (toSum - fromSum);
            crossings.computeIfAbsent(sum, unused -> new ArrayList<>()).add(x);
        }
    }
}
