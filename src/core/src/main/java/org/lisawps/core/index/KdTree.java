package org.lisawps.core.index;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;

/**
 * A k-d tree of points in three dimensions, which JTS's planar indexes cannot hold. It never changes once it is built,
 * so queries may run on many threads.
 *
 * <p>The tree has no nodes. It is an order of the points in which the middle point of each range splits that range
 * along one axis, with the lower points before it and the higher ones after it. Points are numbered in that order.
 */
public final class KdTree {
    /** A range of at most this many points is not split, but searched point by point. */
    private static final int LEAF = 8;

    /** A cell holds at most this many points. */
    private static final int CELL = 32;

    private final double[] xyz;
    private final int[] originals;

    /** For each point that splits a range, the axis along which it does so. */
    private final byte[] axes;

    /**
     * Builds the tree.
     *
     * @param xyz three coordinates for each point; the tree keeps this array, and reorders it
     * @param task what the monitor is told meanwhile
     */
    public KdTree(double[] xyz, String task, Workers workers) {
        this.xyz = xyz;
        originals = IntStream.range(0, xyz.length / 3).toArray();
        axes = new byte[originals.length];
        // The top of the tree is split level by level, with the ranges of each level shared among the threads. Once the
        // ranges are small, each is finished by one thread. The array holds the start and the end of each range in
        // turn.
        int[] ranges = {0, originals.length};
        while (ranges[1] - ranges[0] > Monitor.ROUNDS_PER_POLL) {
            int[] parents = ranges;
            int[] halves = new int[2 * ranges.length];
            workers.run(task, parents.length / 2, 1, () -> (Workers.Lane) (range, next) -> {
                int middle = split(parents[2 * range], parents[2 * range + 1]);
                System.arraycopy(
                        new int[] {parents[2 * range], middle, middle + 1, parents[2 * range + 1]},
                        0,
                        halves,
                        4 * range,
                        4);
            });
            ranges = halves;
        }
        int[] small = ranges;
        workers.run(task, small.length / 2, 1, () ->
                (Workers.Lane) (range, next) -> build(small[2 * range], small[2 * range + 1]));
    }

    /** The number that a point had in the input. */
    public int original(int point) {
        return originals[point];
    }

    public double ordinate(int point, int axis) {
        return xyz[3 * point + axis];
    }

    /** The square of the distance between two points. */
    public double squaredDistance(int a, int b) {
        double dx = xyz[3 * a] - xyz[3 * b];
        double dy = xyz[3 * a + 1] - xyz[3 * b + 1];
        double dz = xyz[3 * a + 2] - xyz[3 * b + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    /**
     * The least distance from a point that takes in {@code count} points, including itself. Each point p counts {@code
     * weights[p]} times. It is infinite if there are too few.
     */
    public double reach(int from, int count, int[] weights) {
        Nearest nearest = new Nearest(count, weights);
        search(from, 0, originals.length, nearest);
        return Math.sqrt(nearest.limit);
    }

    /** Visits every point that is at most a radius away from a given one, including that one. */
    public void within(int from, double radius, Visitor visitor) {
        search(from, 0, originals.length, new Search(radius * radius) {
            @Override
            void found(int point, double squared) {
                visitor.visit(point, Math.sqrt(squared));
            }
        });
    }

    /**
     * Cuts the points into cells, each of which is a small branch of the tree, or a single point that splits a larger one.
     *
     * @return the first point of each cell, and then the number of points
     */
    public int[] cellStarts() {
        IntList starts = new IntList();
        addCells(0, originals.length, starts);
        starts.add(originals.length);
        return starts.toArray();
    }

    private static void addCells(int start, int end, IntList starts) {
        if (end - start <= CELL) {
            starts.add(start);
            return;
        }
        int middle = (start + end) >>> 1;
        addCells(start, middle, starts);
        starts.add(middle);
        addCells(middle + 1, end, starts);
    }

    /** Adds to a list every point that is within a squared distance of the box around a range of points. */
    public void aroundBox(int first, int end, double limit, IntList found) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Double.POSITIVE_INFINITY;
            box[3 + axis] = Double.NEGATIVE_INFINITY;
            for (int point = first; point < end; point++) {
                box[axis] = Math.min(box[axis], ordinate(point, axis));
                box[3 + axis] = Math.max(box[3 + axis], ordinate(point, axis));
            }
        }
        searchBox(box, limit, 0, originals.length, found);
    }

    /** The box has its three least ordinates, and then its three largest. */
    private void searchBox(double[] box, double limit, int start, int end, IntList found) {
        if (end - start <= LEAF) {
            for (int point = start; point < end; point++) {
                offerBox(box, limit, point, found);
            }
            return;
        }
        int middle = (start + end) >>> 1;
        int axis = axes[middle];
        double above = box[axis] - ordinate(middle, axis);
        double below = ordinate(middle, axis) - box[3 + axis];
        boolean lower = above <= 0 || above * above <= limit;
        boolean upper = below <= 0 || below * below <= limit;
        if (lower) {
            searchBox(box, limit, start, middle, found);
        }
        if (lower && upper) {
            offerBox(box, limit, middle, found);
        }
        if (upper) {
            searchBox(box, limit, middle + 1, end, found);
        }
    }

    private void offerBox(double[] box, double limit, int point, IntList found) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap =
                    Math.max(0, Math.max(box[axis] - ordinate(point, axis), ordinate(point, axis) - box[3 + axis]));
            squared += gap * gap;
        }
        if (squared <= limit) {
            found.add(point);
        }
    }

    private void search(int from, int start, int end, Search search) {
        if (end - start <= LEAF) {
            for (int i = start; i < end; i++) {
                offer(from, i, search);
            }
            return;
        }
        int middle = (start + end) >>> 1;
        double offset = xyz[3 * from + axes[middle]] - xyz[3 * middle + axes[middle]];
        boolean left = offset < 0;
        search(from, left ? start : middle + 1, left ? middle : end, search);
        if (offset * offset <= search.limit) {
            offer(from, middle, search);
            search(from, left ? middle + 1 : start, left ? end : middle, search);
        }
    }

    private void offer(int from, int at, Search search) {
        double squared = squaredDistance(from, at);
        if (squared <= search.limit) {
            search.found(at, squared);
        }
    }

    private void build(int start, int end) {
        if (end - start > LEAF) {
            int middle = split(start, end);
            build(start, middle);
            build(middle + 1, end);
        }
    }

    private int split(int start, int end) {
        int middle = (start + end) >>> 1;
        axes[middle] = widestAxis(start, end);
        select(start, end - 1, middle, axes[middle]);
        return middle;
    }

    private byte widestAxis(int start, int end) {
        byte widest = 0;
        double width = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                double value = xyz[3 * i + axis];
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            if (most - least > width) {
                width = most - least;
                widest = axis;
            }
        }
        return widest;
    }

    /**
     * Moves the point that belongs at the target position there, by Hoare's selection. The position of the pivot is
     * hashed, so that sorted or circular input is no worst case.
     */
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
        int original = originals[a];
        originals[a] = originals[b];
        originals[b] = original;
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[3 * a + axis];
            xyz[3 * a + axis] = xyz[3 * b + axis];
            xyz[3 * b + axis] = value;
        }
    }

    /** Receives the points that a search finds. */
    public interface Visitor {
        void visit(int point, double distance);
    }

    private abstract static class Search {
        /** The squared distance beyond which points are of no interest. */
        double limit;

        Search(double limit) {
            this.limit = limit;
        }

        abstract void found(int point, double squared);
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
        void found(int point, double squared) {
            for (int copy = 0; copy < weights[point] && squared < heap[0]; copy++) {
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
