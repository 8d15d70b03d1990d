package org.lisawps.core.weights;

/** The rule that makes two features neighbours. */
public enum WeightsMethod {
    /** Queen for polygons, else a distance band; nearest neighbours where either would serve badly. */
    AUTO,
    /** Polygons with at least a point in common. */
    QUEEN,
    /** Polygons with a length of boundary, or an area, in common. */
    ROOK,
    /** The k nearest features, with {@link Ties} to choose among equally near ones. */
    KNN,
    /** All features up to and including a distance. */
    DISTANCE_BAND,
    /** The distance band in which global Moran's z is highest. */
    BEST_BAND,
    /** Those within the distance, or else the k nearest, each weighing its distance to the minus power. */
    INVERSE_DISTANCE,
    /** Those within the distance, or else the k nearest, weighted by a kernel that reaches that far. */
    KERNEL,
    /** All features of the same group. */
    BLOCK,
    /** Links that the caller gives. */
    FILE
}
