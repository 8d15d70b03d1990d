package org.lisawps.core.inference;

import org.apache.commons.math3.special.Erf;

/** How the smaller tail becomes a p-value. */
public enum Tails {
    /** Twice the smaller tail, at most 1: on noise, a share alpha of the features pass alpha. */
    TWO,
    /** The smaller tail, as GeoDa and PySAL report it: on noise, twice alpha pass. */
    ONE;

    public double p(double smallerTail) {
        return this == ONE ? smallerTail : Math.min(1, 2 * smallerTail);
    }

    /** The p-value of a standard normal score, computed in the tail so that tiny values survive. It is never 0. */
    public double normalP(double z) {
        return p(upperNormalP(Math.abs(z)));
    }

    /** The standard normal score beyond which the upper tail holds this chance. */
    public static double normalScore(double upperTail) {
        return Math.sqrt(2) * Erf.erfcInv(2 * Math.max(upperTail, 1e-15));
    }

    /** The chance that a standard normal score is at least this one. */
    public static double upperNormalP(double z) {
        return Math.max(Double.MIN_NORMAL, Erf.erfc(z / Math.sqrt(2)) / 2);
    }
}
