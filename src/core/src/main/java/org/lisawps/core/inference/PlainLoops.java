package org.lisawps.core.inference;

import java.util.Arrays;

/** Loops in plain Java. Each pass is a short method with no sum across rows, which is what the JVM can vectorise. */
final class PlainLoops implements Loops {
    @Override
    public String name() {
        return "plain Java";
    }

    @Override
    public void weightedSum(double[][] terms, double[] factors, int count, int rows, double[] out) {
        if (count == 1) {
            setOne(terms[0], factors[0], rows, out);
            return;
        }
        setTwo(terms[0], factors[0], terms[1], factors[1], rows, out);
        int at = 2;
        for (; at + 4 <= count; at += 4) {
            addFour(terms, factors, at, rows, out);
        }
        if (at + 2 <= count) {
            addTwo(terms[at], factors[at], terms[at + 1], factors[at + 1], rows, out);
            at += 2;
        }
        if (at < count) {
            addOne(terms[at], factors[at], rows, out);
        }
    }

    private static void setOne(double[] a, double wa, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = wa * a[row];
        }
    }

    private static void setTwo(double[] a, double wa, double[] b, double wb, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = wa * a[row] + wb * b[row];
        }
    }

    private static void addOne(double[] a, double wa, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] += wa * a[row];
        }
    }

    private static void addTwo(double[] a, double wa, double[] b, double wb, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = out[row] + wa * a[row] + wb * b[row];
        }
    }

    private static void addFour(double[][] terms, double[] factors, int at, int rows, double[] out) {
        double[] a = terms[at];
        double[] b = terms[at + 1];
        double[] c = terms[at + 2];
        double[] d = terms[at + 3];
        double wa = factors[at];
        double wb = factors[at + 1];
        double wc = factors[at + 2];
        double wd = factors[at + 3];
        for (int row = 0; row < rows; row++) {
            out[row] = out[row] + wa * a[row] + wb * b[row] + wc * c[row] + wd * d[row];
        }
    }

    @Override
    public void addSquaredGaps(double own, double[][] terms, double[] factors, int count, int rows, double[] out) {
        int at = 0;
        for (; at + 2 <= count; at += 2) {
            addTwoSquares(own, terms[at], factors[at], terms[at + 1], factors[at + 1], rows, out);
        }
        if (at < count) {
            addTwoSquares(own, terms[at], factors[at], terms[at], 0, rows, out);
        }
    }

    private static void addTwoSquares(
            double own, double[] a, double wa, double[] b, double wb, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            double first = a[row] - own;
            double second = b[row] - own;
            out[row] = out[row] + first * first * wa + second * second * wb;
        }
    }

    @Override
    public void addDistance(double weight, double[][] from, double[][] to, int rows, double[] out, double[] spare) {
        int last = from.length - 1;
        if (last < 2) {
            Arrays.fill(spare, 0, rows, 0);
        } else {
            setTwoGaps(from[0], to[0], from[1], to[1], rows, spare);
        }
        for (int axis = last < 2 ? 0 : 2; axis < last; axis++) {
            addGap(from[axis], to[axis], rows, spare);
        }
        addRoot(weight, spare, from[last], to[last], rows, out);
    }

    private static void setTwoGaps(double[] a, double[] b, double[] c, double[] d, int rows, double[] squares) {
        for (int row = 0; row < rows; row++) {
            double first = a[row] - b[row];
            double second = c[row] - d[row];
            squares[row] = first * first + second * second;
        }
    }

    private static void addGap(double[] a, double[] b, int rows, double[] squares) {
        for (int row = 0; row < rows; row++) {
            double gap = a[row] - b[row];
            squares[row] += gap * gap;
        }
    }

    private static void addRoot(double weight, double[] squares, double[] a, double[] b, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            double gap = a[row] - b[row];
            out[row] += weight * Math.sqrt(squares[row] + gap * gap);
        }
    }

    @Override
    public long outside(double[] values, int rows, double least, double most) {
        // Sign bits rather than comparisons, whose branches no processor could predict. With zeros of these signs as
        // bounds, no difference of equal numbers is -0.0.
        double low = least == 0 ? -0.0 : least;
        double high = most + 0.0;
        long below = 0;
        long above = 0;
        for (int row = 0; row < rows; row++) {
            below += Double.doubleToRawLongBits(values[row] - low) >>> 63;
            above += Double.doubleToRawLongBits(high - values[row]) >>> 63;
        }
        return below << 32 | above;
    }
}
