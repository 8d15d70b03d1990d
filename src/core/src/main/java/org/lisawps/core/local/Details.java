package org.lisawps.core.local;

import java.util.List;

/** What some statistics tell of a feature beside the test. NaN is undefined. */
record Details(double standardized, double lag, double intensity, double dispersion, List<Double> components) {
    static final Details NONE = new Details(Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of());
}
