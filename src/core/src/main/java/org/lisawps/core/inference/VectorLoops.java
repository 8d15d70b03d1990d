package org.lisawps.core.inference;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Loops on the Vector API. None fuses a multiplication, since that rounds differently. */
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
        // A few terms to a pass, since more streams than that defeat the processor's prefetching.
        int at = count < 5 ? Math.min(2, count) : 5;
        if (at == 5) {
            setFive(terms, factors, rows, out);
        } else {
            setTwo(terms[0], factors[0], terms[at - 1], at == 1 ? 0 : factors[1], rows, out);
        }
        for (; at + 4 <= count; at += 4) {
            addFour(terms, factors, at, rows, out);
        }
        for (; at < count; at++) {
            addOne(terms[at], factors[at], rows, out);
        }
    }

    private static void setTwo(double[] a, double wa, double[] b, double wb, int rows, double[] out) {
        for (int row = 0; row < rows; row += LANES) {
            at(a, row).mul(wa).add(at(b, row).mul(wb)).intoArray(out, row);
        }
    }

    private static void setFive(double[][] terms, double[] factors, int rows, double[] out) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] c = terms[2];
        double[] d = terms[3];
        double[] e = terms[4];
        double wa = factors[0];
        double wb = factors[1];
        double wc = factors[2];
        double wd = factors[3];
        double we = factors[4];
        for (int row = 0; row < rows; row += LANES) {
            at(a, row)
                    .mul(wa)
                    .add(at(b, row).mul(wb))
                    .add(at(c, row).mul(wc))
                    .add(at(d, row).mul(wd))
                    .add(at(e, row).mul(we))
                    .intoArray(out, row);
        }
    }

    private static void addOne(double[] a, double wa, int rows, double[] out) {
        for (int row = 0; row < rows; row += LANES) {
            at(out, row).add(at(a, row).mul(wa)).intoArray(out, row);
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
        for (int row = 0; row < rows; row += LANES) {
            at(out, row)
                    .add(at(a, row).mul(wa))
                    .add(at(b, row).mul(wb))
                    .add(at(c, row).mul(wc))
                    .add(at(d, row).mul(wd))
                    .intoArray(out, row);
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
