package org.lisawps.core.data;

import java.util.Arrays;
import org.lisawps.core.InputException;

/** The change of a column since an earlier one. A feature that lacks either value has no change. */
public final class Changes {
    /** The digits of two values within which their difference is taken for a decimal number. */
    private static final int DIGITS = 12;

    private Changes() {}

    /** Fails if every feature changed by the same amount, since then no change is high or low. */
    public static Series of(Series later, Series earlier) {
        if (Arrays.stream(earlier.values()).allMatch(Double::isNaN)) {
            throw earlier.refusal("no feature has a value, so there is no change. Choose another column.");
        }
        double[] changes = new double[later.values().length];
        Arrays.setAll(changes, row -> difference(later.values()[row], earlier.values()[row]));
        double[] distinct = Arrays.stream(changes)
                .filter(change -> !Double.isNaN(change))
                .distinct()
                .limit(2)
                .toArray();
        if (distinct.length == 1) {
            throw new InputException(
                    earlier.input(),
                    "from " + InputException.excerpt(earlier.name()) + " to " + InputException.excerpt(later.name())
                            + " every feature changes by " + NoDataCodes.text(distinct[0])
                            + ", so no change is high or low. Choose two columns that differ from place to place.");
        }
        return new Series(later.input(), later.name() + " less " + earlier.name(), changes);
    }

    /** In binary, 100.3 - 100.1 is not 0.2. Such errors follow the size of the values, and would be mapped as a pattern. */
    private static double difference(double later, double earlier) {
        double difference = later - earlier + 0.0;
        double size = Math.max(Math.abs(later), Math.abs(earlier));
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(size));
        if (!(size > 0) || decimals < 1 || decimals > 22) {
            return difference;
        }
        double scale = StrictMath.pow(10, decimals);
        double decimal = Math.rint(difference * scale) / scale + 0.0;
        return Math.abs(decimal - difference) <= 2 * Math.ulp(size) ? decimal : difference;
    }
}
