package org.lisawps.formats.weights;

/** A text format of spatial weights. */
public enum WeightsFormat {
    /** Each feature with the list of its neighbours. */
    GAL,
    /** One line for each link, with its weight. */
    GWT
}
