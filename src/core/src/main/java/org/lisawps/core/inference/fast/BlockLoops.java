package org.lisawps.core.inference.fast;

import java.util.Arrays;

/**
 * The inner loops of the streamed statistics. Each array has one place for each permutation of a block, and {@code
 * size} says how many are in use.
 *
 * <p>Every pass is a short method that treats the places independently, because that is what Java compiles to vector
 * instructions. A pass takes several terms at once to save trips to memory, but always adds them in their order, as the
 * plain functions do.
 */
final class BlockLoops {
    private BlockLoops() {}

    /**
     * Sets each place to the sum of the first terms there, each times its factor. There must be at least one term.
     */
    static void weightedSum(double[][] terms, double[] factors, int count, int size, double[] out) {
        if (count == 1) {
            setOne(terms[0], factors[0], size, out);
            return;
        }
        setTwo(terms[0], factors[0], terms[1], factors[1], size, out);
        int term = 2;
        for (; term + 4 <= count; term += 4) {
            addFour(terms, factors, term, size, out);
        }
        if (term + 2 <= count) {
            addTwo(terms[term], factors[term], terms[term + 1], factors[term + 1], size, out);
            term += 2;
        }
        if (term < count) {
            addOne(terms[term], factors[term], size, out);
        }
    }

    /** Sets each place to the value there plus a constant. */
    static void setShifted(double[] values, double shift, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            out[at] = values[at] + shift;
        }
    }

    private static void setOne(double[] a, double wa, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            out[at] = wa * a[at];
        }
    }

    private static void setTwo(double[] a, double wa, double[] b, double wb, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            out[at] = wa * a[at] + wb * b[at];
        }
    }

    private static void addOne(double[] a, double wa, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            out[at] += wa * a[at];
        }
    }

    private static void addTwo(double[] a, double wa, double[] b, double wb, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            out[at] = out[at] + wa * a[at] + wb * b[at];
        }
    }

    private static void addFour(double[][] terms, double[] factors, int term, int size, double[] out) {
        double[] a = terms[term];
        double[] b = terms[term + 1];
        double[] c = terms[term + 2];
        double[] d = terms[term + 3];
        double wa = factors[term];
        double wb = factors[term + 1];
        double wc = factors[term + 2];
        double wd = factors[term + 3];
        for (int at = 0; at < size; at++) {
            out[at] = out[at] + wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at];
        }
    }

    /**
     * Adds to each place the squared differences between a value and the first terms there, each times its factor.
     */
    static void addSquaredGaps(double own, double[][] terms, double[] factors, int count, int size, double[] out) {
        int term = 0;
        for (; term + 2 <= count; term += 2) {
            addTwoSquares(own, terms[term], factors[term], terms[term + 1], factors[term + 1], size, out);
        }
        if (term < count) {
            addTwoSquares(own, terms[term], factors[term], terms[term], 0, size, out);
        }
    }

    private static void addTwoSquares(
            double own, double[] a, double wa, double[] b, double wb, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            double first = a[at] - own;
            double second = b[at] - own;
            out[at] = out[at] + first * first * wa + second * second * wb;
        }
    }

    /**
     * Adds to each place a weight times the distance between two points, each given as one array for each axis.
     *
     * @param spare a working array, which is overwritten
     */
    static void addDistance(double weight, double[][] from, double[][] to, int size, double[] out, double[] spare) {
        int last = from.length - 1;
        if (last == 1) {
            addDistanceInPlane(weight, from[0], to[0], from[1], to[1], size, out);
            return;
        }
        if (last == 0) {
            Arrays.fill(spare, 0, size, 0);
        } else {
            setTwoGaps(from[0], to[0], from[1], to[1], size, spare);
        }
        for (int axis = 2; axis < last; axis++) {
            addGap(from[axis], to[axis], size, spare);
        }
        addRoot(weight, spare, from[last], to[last], size, out);
    }

    private static void addDistanceInPlane(
            double weight, double[] a, double[] b, double[] c, double[] d, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            double first = a[at] - b[at];
            double second = c[at] - d[at];
            out[at] += weight * Math.sqrt(first * first + second * second);
        }
    }

    private static void setTwoGaps(double[] a, double[] b, double[] c, double[] d, int size, double[] squares) {
        for (int at = 0; at < size; at++) {
            double first = a[at] - b[at];
            double second = c[at] - d[at];
            squares[at] = first * first + second * second;
        }
    }

    private static void addGap(double[] a, double[] b, int size, double[] squares) {
        for (int at = 0; at < size; at++) {
            double gap = a[at] - b[at];
            squares[at] += gap * gap;
        }
    }

    private static void addRoot(double weight, double[] squares, double[] a, double[] b, int size, double[] out) {
        for (int at = 0; at < size; at++) {
            double gap = a[at] - b[at];
            out[at] += weight * Math.sqrt(squares[at] + gap * gap);
        }
    }
}
