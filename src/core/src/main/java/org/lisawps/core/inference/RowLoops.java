package org.lisawps.core.inference;

/**
 * Loops for a row or two. They are apart because the JVM vectorises a loop only if it has mostly seen it run long, so
 * that short runs through the other loops would make those several times slower.
 */
final class RowLoops implements Loops {
    @Override
    public String name() {
        return "plain Java, row by row";
    }

    @Override
    public void weightedSum(double[][] terms, double[] factors, int count, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int t = 0; t < count; t++) {
                sum += terms[t][row] * factors[t];
            }
            out[row] = sum;
        }
    }

    @Override
    public void addSquaredGaps(double own, double[][] terms, double[] factors, int count, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            for (int t = 0; t < count; t++) {
                double gap = terms[t][row] - own;
                out[row] += gap * gap * factors[t];
            }
        }
    }

    @Override
    public void addDistance(double weight, double[][] from, double[][] to, int rows, double[] out, double[] spare) {
        for (int row = 0; row < rows; row++) {
            double squares = 0;
            for (int axis = 0; axis < from.length; axis++) {
                double gap = from[axis][row] - to[axis][row];
                squares += gap * gap;
            }
            out[row] += weight * Math.sqrt(squares);
        }
    }

    @Override
    public long outside(double[] values, int rows, double least, double most) {
        long outside = 0;
        for (int row = 0; row < rows; row++) {
            outside += values[row] < least ? 1L << 32 : values[row] > most ? 1 : 0;
        }
        return outside;
    }
}
