package org.lisawps.core.data;

import java.io.Serializable;
import org.lisawps.core.CompensatedSum;

/**
 * What it takes to turn any value of a column into its z-score, and to tell a real difference from rounding. It is computed
 * once from the whole column, and is small.
 *
 * @param mean the mean less the median
 * @param deviation the standard deviation, with n - 1 in the denominator
 * @param totalNoise the size below which a difference from the total is only rounding error
 */
record Scale(Rounding rounding, double mean, double deviation, double total, double totalNoise, boolean hasNegatives)
        implements Serializable {
    private static final double LARGEST = 1e150;
    private static final double EPSILON = Math.ulp(1.0);

    /** Takes a column without missing values. It fails if they do not vary, or if one is too large to square. */
    static Scale of(Series column) {
        double[] values = column.values();
        Rounding rounding = new Rounding(values);
        double largest = 0;
        boolean hasNegatives = false;
        CompensatedSum total = new CompensatedSum();
        CompensatedSum totalNoise = new CompensatedSum();
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
            hasNegatives |= value < 0;
            total.add(value);
            totalNoise.add(rounding.allowance(value));
        }
        if (largest > LARGEST) {
            throw column.refusal("a value of size " + largest
                    + " is too large to be a measurement. If it stands for no data, list"
                    + " it in noData; otherwise rescale the column.");
        }
        Moments moments = Moments.of(values, rounding.median());
        if (moments.spread <= rounding.allowance(rounding.median())) {
            throw column.refusal("every usable feature has the value " + rounding.median()
                    + ", so nothing is high or low. Choose a column that varies.");
        }
        return new Scale(
                rounding,
                moments.mean,
                moments.spread / Math.sqrt(values.length - 1.0),
                total.value(),
                totalNoise.value(),
                hasNegatives);
    }

    double z(double value) {
        return zeroWithin((value - rounding.median() - mean) / deviation, noise(value));
    }

    double centred(double value) {
        return (value - rounding.median()) / deviation;
    }

    double slack(double value) {
        return error(value, rounding.typicalOffset());
    }

    /** The size below which the z-score of a value is only rounding error. */
    double noise(double value) {
        return error(value, Math.abs(mean));
    }

    private double error(double value, double otherOffset) {
        return (rounding.allowance(value) + 2 * EPSILON * (Math.abs(value - rounding.median()) + otherOffset))
                / deviation;
    }

    static double zeroWithin(double value, double noise) {
        return Math.abs(value) <= noise ? 0 : value;
    }

    /** The mean of values less an origin, and the root of their summed squared deviations. */
    record Moments(double mean, double spread) {
        static Moments of(double[] values, double origin) {
            CompensatedSum offsets = new CompensatedSum();
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double value : values) {
                offsets.add(value - origin);
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
            double mean = offsets.value() / values.length;
            // Scaled by a power of two, so that the squares of tiny values do not vanish.
            int exponent = Math.getExponent(Math.max(Math.abs(least - origin - mean), Math.abs(most - origin - mean)));
            double factor = Math.scalb(1.0, -exponent);
            CompensatedSum squares = new CompensatedSum();
            for (double value : values) {
                double scaled = (value - origin - mean) * factor;
                squares.add(scaled * scaled);
            }
            return new Moments(mean, Math.scalb(Math.sqrt(squares.value()), exponent));
        }
    }
}
