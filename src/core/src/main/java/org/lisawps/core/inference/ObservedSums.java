package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.weights.Neighbors;

/**
 * Values as 64-bit fixed-point numbers, and the range of sums that tie with each feature's real neighbours.
 *
 * <p>Integer sums do not depend on their order, so a term can be swapped in a sum without adding it up again, and the
 * result has the same bits as a plain loop's. With up to 255 neighbours the numbers are as fine as a double is at the
 * largest deviation from the median.
 */
final class ObservedSums {
    final long[] values;

    /** The least sum that counts in a feature's upper tail. */
    final long[] tieStart;

    /** The least sum that does not count in its lower tail. */
    final long[] tieEnd;

    ObservedSums(double[] data, Neighbors neighbors) {
        Rounding rounding = new Rounding(data);
        double[] centred =
                Arrays.stream(data).map(value -> value - rounding.median()).toArray();
        double largest = Arrays.stream(centred).map(Math::abs).max().orElse(0);
        int bitsForCount = Integer.SIZE - Integer.numberOfLeadingZeros(neighbors.largestCount());
        // Sums stay below 2^61, which leaves room for the allowance and for the difference of two sums.
        int scale = Long.SIZE - 4 - bitsForCount - Math.getExponent(largest);

        values = new long[data.length];
        double[] allowances = new double[data.length];
        for (int i = 0; i < data.length; i++) {
            values[i] = Math.round(Math.scalb(centred[i], scale));
            allowances[i] = Math.scalb(rounding.allowance(data[i]), scale);
        }
        tieStart = new long[data.length];
        tieEnd = new long[data.length];
        for (int i = 0; i < data.length; i++) {
            long sum = 0;
            for (int position = 0; position < neighbors.count(i); position++) {
                sum += values[neighbors.neighbor(i, position)];
            }
            // Each term of the two sums was rounded by up to half a unit above. The cap keeps the ends in a long.
            long allowance = (long) Math.min(0x1p61, neighbors.sum(i, allowances)) + neighbors.count(i);
            tieStart[i] = sum - allowance;
            tieEnd[i] = sum + allowance + 1;
        }
    }
}
