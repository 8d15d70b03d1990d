package org.lisawps.core.inference;

import java.util.function.IntPredicate;
import org.lisawps.core.Sorting;

/**
 * Rows of two values, x and y, arranged to count quickly how many have slope * x + y outside some bounds. They are cut
 * into strips by x, and sorted by y within each, so that only those near a bound need computing. Rounding never reverses
 * an order, so the counts are exactly those of computing every row.
 */
final class Strips {
    private final int length;
    private final double[] xs;
    private final double[] ys;
    private final double[] leastX;
    private final double[] mostX;

    Strips(double[] x, double[] y) {
        int rows = x.length;
        length = 8 * (int) Math.sqrt(rows);
        int[] stripOf = new int[rows];
        int[] byX = Sorting.order(rows, row -> Sorting.key(x[row]));
        for (int rank = 0; rank < rows; rank++) {
            stripOf[byX[rank]] = rank / length;
        }
        int[] byY = Sorting.order(rows, row -> Sorting.key(y[row]));
        xs = new double[rows];
        ys = new double[rows];
        int[] filled = new int[(rows + length - 1) / length];
        leastX = new double[filled.length];
        mostX = new double[filled.length];
        for (int row : byY) {
            int strip = stripOf[row];
            leastX[strip] = filled[strip] == 0 ? x[row] : Math.min(leastX[strip], x[row]);
            mostX[strip] = filled[strip] == 0 ? x[row] : Math.max(mostX[strip], x[row]);
            int at = strip * length + filled[strip]++;
            xs[at] = x[row];
            ys[at] = y[row];
        }
    }

    int rows() {
        return xs.length;
    }

    /** As {@link Loops#outside} gives it. */
    long outside(double slope, double least, double most) {
        long below = 0;
        long above = 0;
        for (int strip = 0; strip < leastX.length; strip++) {
            int start = strip * length;
            int end = Math.min(xs.length, start + length);
            double lowest = slope * (slope < 0 ? mostX : leastX)[strip];
            double highest = slope * (slope < 0 ? leastX : mostX)[strip];
            // The order is that of y as a float, which the floats on either side of it bound.
            int from = first(start, end, at -> highest + Math.nextUp((float) ys[at]) >= least);
            int to = first(from, end, at -> lowest + Math.nextDown((float) ys[at]) > most);
            below += from - start;
            above += end - to;
            for (int at = from; at < to; at++) {
                double value = slope * xs[at] + ys[at];
                below += value < least ? 1 : 0;
                above += value > most ? 1 : 0;
            }
        }
        return below << 32 | above;
    }

    /** The place from which a test holds. */
    private static int first(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
