package org.lisawps.core.inference;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Loops on the Vector API, which keep their sums in registers. None fuses a multiplication, since that rounds differently. */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > STEP ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    VectorLoops() {
        // Without AVX2 or its like the API is emulated, and far slower than plain loops.
        if (LANES < 4 && !System.getProperty("os.arch").equals("aarch64")) {
            throw new UnsupportedOperationException("The processor's vectors are too short");
        }
    }

    @Override
    public String name() {
        return "the Vector API, " + LANES + " numbers at a time";
    }

    private static DoubleVector at(double[] values, int row) {
        return DoubleVector.fromArray(SPECIES, values, row);
    }

    @Override
    public void weightedSum(double[][] terms, double[] factors, int count, int rows, double[] out) {
        int row = 0;
        for (; row + 4 * LANES <= rows; row += 4 * LANES) {
            DoubleVector a = DoubleVector.zero(SPECIES);
            DoubleVector b = a;
            DoubleVector c = a;
            DoubleVector d = a;
            for (int t = 0; t < count; t++) {
                double[] term = terms[t];
                DoubleVector factor = DoubleVector.broadcast(SPECIES, factors[t]);
                a = a.add(at(term, row).mul(factor));
                b = b.add(at(term, row + LANES).mul(factor));
                c = c.add(at(term, row + 2 * LANES).mul(factor));
                d = d.add(at(term, row + 3 * LANES).mul(factor));
            }
            a.intoArray(out, row);
            b.intoArray(out, row + LANES);
            c.intoArray(out, row + 2 * LANES);
            d.intoArray(out, row + 3 * LANES);
        }
        restOfSum(terms, factors, count, row, rows, out);
    }

    private static void restOfSum(double[][] terms, double[] factors, int count, int start, int rows, double[] out) {
        for (int row = start; row < rows; row += LANES) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int t = 0; t < count; t++) {
                sum = sum.add(at(terms[t], row).mul(factors[t]));
            }
            sum.intoArray(out, row);
        }
    }

    @Override
    public void addSquaredGaps(double own, double[][] terms, double[] factors, int count, int rows, double[] out) {
        DoubleVector value = DoubleVector.broadcast(SPECIES, own);
        for (int row = 0; row < rows; row += LANES) {
            DoubleVector sum = at(out, row);
            for (int t = 0; t < count; t++) {
                DoubleVector gap = at(terms[t], row).sub(value);
                sum = sum.add(gap.mul(gap).mul(factors[t]));
            }
            sum.intoArray(out, row);
        }
    }

    @Override
    public void addDistance(double weight, double[][] from, double[][] to, int rows, double[] out, double[] spare) {
        int row = 0;
        for (; row + 2 * LANES <= rows; row += 2 * LANES) {
            DoubleVector a = DoubleVector.zero(SPECIES);
            DoubleVector b = a;
            for (int axis = 0; axis < from.length; axis++) {
                DoubleVector first = at(from[axis], row).sub(at(to[axis], row));
                DoubleVector second = at(from[axis], row + LANES).sub(at(to[axis], row + LANES));
                a = a.add(first.mul(first));
                b = b.add(second.mul(second));
            }
            a.sqrt().mul(weight).add(at(out, row)).intoArray(out, row);
            b.sqrt().mul(weight).add(at(out, row + LANES)).intoArray(out, row + LANES);
        }
        restOfDistance(weight, from, to, row, rows, out);
    }

    private static void restOfDistance(
            double weight, double[][] from, double[][] to, int start, int rows, double[] out) {
        for (int row = start; row < rows; row += LANES) {
            DoubleVector squares = DoubleVector.zero(SPECIES);
            for (int axis = 0; axis < from.length; axis++) {
                DoubleVector gap = at(from[axis], row).sub(at(to[axis], row));
                squares = squares.add(gap.mul(gap));
            }
            squares.sqrt().mul(weight).add(at(out, row)).intoArray(out, row);
        }
    }

    @Override
    public long outside(double[] values, int rows, double least, double most) {
        DoubleVector low = DoubleVector.broadcast(SPECIES, least);
        DoubleVector high = DoubleVector.broadcast(SPECIES, most);
        int below = 0;
        int above = 0;
        int row = 0;
        for (int end = SPECIES.loopBound(rows); row < end; row += LANES) {
            DoubleVector some = at(values, row);
            below += some.lt(low).trueCount();
            above += high.lt(some).trueCount();
        }
        for (; row < rows; row++) {
            below += values[row] < least ? 1 : 0;
            above += values[row] > most ? 1 : 0;
        }
        return (long) below << 32 | above;
    }
}
