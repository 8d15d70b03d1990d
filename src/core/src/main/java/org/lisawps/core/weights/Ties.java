package org.lisawps.core.weights;

/** Which of several equally near features are taken, where the k nearest have no room for all of them. */
public enum Ties {
    /** A draw that depends on the seed and on the pair, so that sorting the rows by value makes no pattern. */
    RANDOM,
    /** Those that come first in the layer, as in spdep. In a layer sorted by value this makes false clusters. */
    EARLIER_ROW
}
