package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lisawps.core.Monitor;

/**
 * A static k-d tree of points in three dimensions, which JTS's planar indexes cannot hold. The tree is implicit: each
 * range of the arrays has its splitting point in the middle. Queries may run on many threads.
 */
final class KdTree {
    private static final int LEAF = 8;

    private final double[] xyz;
    private final int[] items;
    private final byte[] axes;

    KdTree(double[][] points, Monitor monitor) {
        items = IntStream.range(0, points.length).toArray();
        axes = new byte[points.length];
        xyz = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(points[i], 0, xyz, 3 * i, 3);
        }
        build(0, points.length, monitor);
    }

    /** The distance to the count-th nearest point, where point p counts {@code weights[p]} times. */
    double reach(double[] from, int count, int[] weights) {
        Nearest nearest = new Nearest(count, weights);
        search(from, 0, items.length, nearest);
        return Math.sqrt(nearest.limit);
    }

    /** Visits every point that is no farther than the radius. */
    void within(double[] from, double radius, Visitor visitor) {
        search(from, 0, items.length, new Search(radius * radius) {
            @Override
            void found(int item, double squared) {
                visitor.visit(item, Math.sqrt(squared));
            }
        });
    }

    private void search(double[] from, int start, int end, Search search) {
        if (end - start <= LEAF) {
            for (int i = start; i < end; i++) {
                offer(from, i, search);
            }
            return;
        }
        int middle = (start + end) >>> 1;
        double offset = from[axes[middle]] - xyz[3 * middle + axes[middle]];
        boolean left = offset < 0;
        search(from, left ? start : middle + 1, left ? middle : end, search);
        if (offset * offset <= search.limit) {
            offer(from, middle, search);
            search(from, left ? middle + 1 : start, left ? end : middle, search);
        }
    }

    private void offer(double[] from, int at, Search search) {
        double dx = from[0] - xyz[3 * at];
        double dy = from[1] - xyz[3 * at + 1];
        double dz = from[2] - xyz[3 * at + 2];
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared <= search.limit) {
            search.found(items[at], squared);
        }
    }

    private void build(int start, int end, Monitor monitor) {
        if (end - start > Monitor.ROUNDS_PER_POLL) {
            monitor.progress("Finding neighbours", 0);
        }
        if (end - start > LEAF) {
            int middle = (start + end) >>> 1;
            axes[middle] = widestAxis(start, end);
            select(start, end - 1, middle, axes[middle]);
            build(start, middle, monitor);
            build(middle + 1, end, monitor);
        }
    }

    private byte widestAxis(int start, int end) {
        byte widest = 0;
        double width = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                least = Math.min(least, xyz[3 * i + axis]);
                most = Math.max(most, xyz[3 * i + axis]);
            }
            if (most - least > width) {
                width = most - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection. The pivot's place is hashed, so that sorted or circular input is no worst case. */
    private void select(int first, int last, int target, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            long hash = ((low * 31L + high) * 0x9E3779B97F4A7C15L) >>> 33;
            double pivot = xyz[3 * (low + (int) (hash % (high - low + 1))) + axis];
            int i = low;
            int j = high;
            while (i <= j) {
                while (xyz[3 * i + axis] < pivot) {
                    i++;
                }
                while (xyz[3 * j + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = target > j ? i : low;
            high = target < i ? j : high;
        }
    }

    private void swap(int a, int b) {
        int item = items[a];
        items[a] = items[b];
        items[b] = item;
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[3 * a + axis];
            xyz[3 * a + axis] = xyz[3 * b + axis];
            xyz[3 * b + axis] = value;
        }
    }

    interface Visitor {
        void visit(int item, double distance);
    }

    private abstract static class Search {
        /** The squared distance beyond which points are of no interest. */
        double limit;

        Search(double limit) {
            this.limit = limit;
        }

        abstract void found(int item, double squared);
    }

    /** Keeps the smallest squared distances in a heap whose top is the largest of them. */
    private static final class Nearest extends Search {
        private final double[] heap;
        private final int[] weights;

        Nearest(int count, int[] weights) {
            super(Double.POSITIVE_INFINITY);
            this.heap = new double[count];
            this.weights = weights;
            Arrays.fill(heap, Double.POSITIVE_INFINITY);
        }

        @Override
        void found(int item, double squared) {
            for (int copy = 0; copy < weights[item] && squared < heap[0]; copy++) {
                int at = 0;
                for (int child = 1; child < heap.length; child = 2 * at + 1) {
                    int larger = child + 1 < heap.length && heap[child + 1] > heap[child] ? child + 1 : child;
                    if (heap[larger] <= squared) {
                        break;
                    }
                    heap[at] = heap[larger];
                    at = larger;
                }
                heap[at] = squared;
            }
            limit = heap[0];
        }
    }
}
