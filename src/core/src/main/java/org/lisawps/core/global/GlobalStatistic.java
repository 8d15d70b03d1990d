package org.lisawps.core.global;

import org.lisawps.core.inference.Tails;

/**
 * A statistic of the whole map, with its exact moments over all shuffles of the values. NaN is undefined.
 *
 * @param normalVariance the variance if the values are independent and normal
 */
public record GlobalStatistic(double value, double expectation, double variance, double z, double normalVariance) {
    static final GlobalStatistic UNDEFINED =
            new GlobalStatistic(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** From a sum's excess over its expectation, the sum's variance, and the factor that makes it the statistic. */
    static GlobalStatistic of(
            double expectation, double factor, double excess, double variance, double normalVariance) {
        return new GlobalStatistic(
                expectation + factor * excess,
                expectation,
                factor * factor * variance,
                variance > 0 ? excess / Math.sqrt(variance) : Double.NaN,
                normalVariance);
    }

    /** From z. Without variance every shuffle ties, and it is 1. */
    public double p(Tails tails) {
        return Double.isNaN(value) ? Double.NaN : Double.isNaN(z) ? 1 : tails.normalP(z);
    }

    public double normalZ() {
        return normalVariance > 0 && variance > 0 ? (value - expectation) / Math.sqrt(normalVariance) : Double.NaN;
    }
}
