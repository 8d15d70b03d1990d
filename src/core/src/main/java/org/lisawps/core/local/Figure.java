package org.lisawps.core.local;

/** A number that some statistics give for each feature beside its test. {@link FeatureResult} says what each means. */
enum Figure {
    STANDARDIZED,
    LAG,
    MEAN_OF_MEDIANS,
    DISPERSION
}
