package org.lisawps.core.inference;

/** One thread's loops, and the arrays that a {@link DrawnStatistic} may overwrite as it evaluates. */
public final class Scratch {
    public final Loops loops;

    /** One for each column, or for each position and the feature itself. */
    public final double[] factors;

    /** A place for a row of values from each column. */
    public final double[][] terms;

    /** The same from each position, and from the feature itself. */
    public final double[][] members;

    /** An array of rows for each column. */
    public final double[][] rows;

    /** Another such. */
    public final double[][] own;

    public final double[] spare;

    public Scratch(Loops loops, int columns, int positions, int capacity) {
        this.loops = loops;
        factors = new double[Math.max(columns, positions + 1)];
        terms = new double[columns][];
        rows = new double[columns][Loops.padded(capacity)];
        members = new double[positions + 1][];
        own = new double[columns][Loops.padded(capacity)];
        spare = new double[Loops.padded(capacity)];
    }
}
