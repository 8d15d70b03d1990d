package org.lisawps.core.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lisawps.core.Sorting;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A static R-tree of boxes, packed along a Hilbert curve. Unlike JTS's it has no object for an item, takes no harm from
 * a stray feature far from the rest, and shows its levels, so that a GeoPackage can store them. Safe on many threads.
 */
public final class BoxTree {
    private static final int CURVE_LEVEL = 15;

    private final int fanOut;
    private final int[] items;

    /** The boxes of the items along the curve, then those of ever fewer nodes, up to a level that fits one node. */
    private final double[][] levels;

    /** Takes four numbers for each item: the least x, the least y, the most x and the most y. */
    public BoxTree(double[] boxes, int fanOut) {
        this.fanOut = fanOut;
        int[] columns = ranks(boxes, 0);
        int[] rows = ranks(boxes, 1);
        items = Sorting.order(columns.length, i -> HilbertCode.encode(CURVE_LEVEL, columns[i], rows[i]));
        double[] level = new double[boxes.length];
        for (int place = 0; place < items.length; place++) {
            System.arraycopy(boxes, 4 * items[place], level, 4 * place, 4);
        }
        List<double[]> all = new ArrayList<>(List.of(level));
        while (level.length > 4 * fanOut) {
            level = parents(level);
            all.add(level);
        }
        levels = all.toArray(double[][]::new);
    }

    /** Each centre's place among the others on one axis, scaled to the curve's grid. */
    private static int[] ranks(double[] boxes, int axis) {
        int[] keys = new int[boxes.length / 4];
        double origin = keys.length == 0 ? 0 : 2 * boxes[keys.length / 2 * 4 + axis];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Sorting.key(boxes[4 * i + axis] + boxes[4 * i + 2 + axis] - origin);
        }
        int[] order = Sorting.order(keys.length, i -> keys[i]);
        int[] ranks = new int[keys.length];
        for (int rank = 1; rank < order.length; rank++) {
            boolean tied = keys[order[rank]] == keys[order[rank - 1]];
            ranks[order[rank]] = tied ? ranks[order[rank - 1]] : (int) (((long) rank << CURVE_LEVEL) / order.length);
        }
        return ranks;
    }

    private double[] parents(double[] children) {
        double[] parents = new double[(children.length / 4 + fanOut - 1) / fanOut * 4];
        for (int at = 0; at < children.length; at += 4) {
            int parent = at / 4 / fanOut * 4;
            boolean first = at == parent * fanOut;
            for (int axis = 0; axis < 2; axis++) {
                if (first || children[at + axis] < parents[parent + axis]) {
                    parents[parent + axis] = children[at + axis];
                }
                if (first || children[at + 2 + axis] > parents[parent + 2 + axis]) {
                    parents[parent + 2 + axis] = children[at + 2 + axis];
                }
            }
        }
        return parents;
    }

    /** The item at a place on the curve. Those at near places are near on the map. */
    public int item(int place) {
        return items[place];
    }

    public int levels() {
        return levels.length;
    }

    /** The number of boxes on a level. Level 0 has the items, and box b of another covers fanOut boxes from b * fanOut. */
    public int size(int level) {
        return levels[level].length / 4;
    }

    /** One of the four numbers of a box. */
    public double side(int level, int box, int side) {
        return levels[level][4 * box + side];
    }

    /** Visits the items whose boxes meet this one. */
    public void query(Envelope box, IntConsumer visitor) {
        query(levels.length - 1, 0, box, visitor);
    }

    private void query(int level, int first, Envelope box, IntConsumer visitor) {
        double[] sides = levels[level];
        int end = Math.min(sides.length, 4 * (first + fanOut));
        for (int at = 4 * first; at < end; at += 4) {
            if (sides[at] <= box.getMaxX()
                    && sides[at + 2] >= box.getMinX()
                    && sides[at + 1] <= box.getMaxY()
                    && sides[at + 3] >= box.getMinY()) {
                if (level == 0) {
                    visitor.accept(items[at / 4]);
                } else {
                    query(level - 1, at / 4 * fanOut, box, visitor);
                }
            }
        }
    }
}
