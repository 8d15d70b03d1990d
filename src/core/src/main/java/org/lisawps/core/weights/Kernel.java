package org.lisawps.core.weights;

/** How weight falls from 1 at a feature itself to the edge of the bandwidth. */
public enum Kernel {
    GAUSSIAN,
    TRIANGULAR,
    EPANECHNIKOV,
    QUARTIC,
    UNIFORM;

    /** The weight at a share of the bandwidth, from 0 to 1. */
    double at(double u) {
        return switch (this) {
            case GAUSSIAN -> StrictMath.exp(-u * u / 2);
            case TRIANGULAR -> 1 - u;
            case EPANECHNIKOV -> 1 - u * u;
            case QUARTIC -> (1 - u * u) * (1 - u * u);
            case UNIFORM -> 1;
        };
    }
}
