package org.lisawps.core.inference.fast;

/**
 * For each permutation of a block, the sum of its first k drawn values and the root of the sum of their squares, which is
 * their length. They are kept only for those k that some feature has.
 */
final class RunningSums {
    /** No length is taken to be shorter, because the squares of smaller values may have vanished. */
    private static final double SHORTEST = 1e-140;

    private final double[][] sums;
    private final double[][] lengths;

    /** Makes room for each k whose place in the array is true. */
    RunningSums(boolean[] counts, int capacity) {
        sums = new double[counts.length][];
        lengths = new double[counts.length][];
        for (int count = 0; count < counts.length; count++) {
            sums[count] = new double[counts[count] ? capacity : 0];
            lengths[count] = new double[sums[count].length];
        }
    }

    void fill(DrawBlock block) {
        int size = block.size();
        double[] sum = new double[size];
        double[] squares = new double[size];
        for (int count = 1; count < sums.length; count++) {
            add(block.column(0)[count - 1], sum, squares);
            if (sums[count].length > 0) {
                System.arraycopy(sum, 0, sums[count], 0, size);
                takeRoots(squares, lengths[count]);
            }
        }
    }

    private static void add(double[] values, double[] sums, double[] squares) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += values[at];
            squares[at] += values[at] * values[at];
        }
    }

    private static void takeRoots(double[] squares, double[] roots) {
        for (int at = 0; at < squares.length; at++) {
            roots[at] = Math.sqrt(squares[at]) + SHORTEST;
        }
    }

    double[] sums(int count) {
        return sums[count];
    }

    double[] lengths(int count) {
        return lengths[count];
    }
}
