package org.lisawps.core.inference;

/** How the permutation test of several variables draws. */
public enum Shuffle {
    /** Whole features, which keeps the correlation between the variables (Anselin). */
    ROWS,
    /** Each variable on its own, which breaks that correlation and so finds more (Oxoli). */
    VARIABLES;

    /** The table of draws that a variable reads. */
    public int table(int variable) {
        return this == ROWS ? 0 : variable;
    }
}
