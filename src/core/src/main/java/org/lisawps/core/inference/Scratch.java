package org.lisawps.core.inference;

/** One thread's loops, and the arrays that a {@link DrawnStatistic} may overwrite as it evaluates. */
public final class Scratch {
    public final Loops loops;

    /** As many as there are columns or positions, whichever is more. */
    public final double[] factors;

    /** A place for a row of values from each column. */
    public final double[][] terms;

    /** An array of rows for each column. */
    public final double[][] rows;

    public final double[] spare;

    public Scratch(Loops loops, int columns, int positions, int capacity) {
        this.loops = loops;
        factors = new double[Math.max(columns, positions)];
        terms = new double[columns][];
        rows = new double[columns][Loops.padded(capacity)];
        spare = new double[Loops.padded(capacity)];
    }
}
