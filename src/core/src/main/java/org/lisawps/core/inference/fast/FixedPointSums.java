package org.lisawps.core.inference.fast;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.data.Rounding;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.weights.Neighbors;

/**
 * Sums of values as 64-bit fixed-point numbers.
 *
 * <p>Integer sums do not depend on their order, so a term can be swapped in a sum without adding it up again, and the
 * result has the same bits as a plain loop's. With up to 255 neighbours the numbers are as fine as a double is at the
 * largest deviation from the median.
 */
final class FixedPointSums extends SumPool {
    private final long[] values;

    /** Gives the number of a feature that is outside an excerpt. */
    private final IntToLongFunction fixed;

    private final boolean isExcerpt;
    private final long last;
    private final double mean;
    /** Made when further permutations first need it. */
    private @Nullable SumSieve sieve;

    FixedPointSums(FeatureValues data, Rounding rounding, Neighborhoods members) {
        super(members.size());
        int bitsForCount = Integer.SIZE - Integer.numberOfLeadingZeros(members.largestCount());
        // Sums stay below 2^61, which leaves room for the allowance and for the difference of two sums.
        int scale = Long.SIZE - 4 - bitsForCount - Math.getExponent(rounding.largestOffset());
        // Two powers of two, either of which a double can hold, scale as exactly as scalb does, and much faster.
        double first = Math.scalb(1.0, scale / 2);
        double second = Math.scalb(1.0, scale - scale / 2);
        double median = rounding.median();
        fixed = feature -> Math.round((data.at(feature) - median) * first * second);
        isExcerpt = members.neighbors().excerpt() != null;
        last = fixed.applyAsLong(members.last());
        values = new long[members.size()];
        double[] allowances = new double[members.size()];
        double total = 0;
        for (int i = 0; i < members.size(); i++) {
            values[i] = fixed.applyAsLong(i);
            allowances[i] = rounding.allowance(data.at(i)) * first * second;
            total += (double) values[i];
        }
        mean = total / members.size();
        for (int i = 0; i < members.size(); i++) {
            findTies(i, members, allowances);
        }
    }

    private void findTies(int feature, Neighborhoods members, double[] allowances) {
        Neighbors neighbors = members.neighbors();
        int count = members.count(feature);
        int others = neighbors.count(feature);
        long sum = 0;
        double uncertainty = 0;
        for (int position = 0; position < count; position++) {
            int member = position < others ? neighbors.neighbor(feature, position) : feature;
            sum += values[member];
            uncertainty += allowances[member];
        }
        // Each term of the two sums was rounded by up to half a unit above. The cap keeps the ends in a long.
        long allowance = (long) Math.min(0x1p61, uncertainty) + count;
        tieStart[feature] = sum - allowance;
        tieEnd[feature] = sum + allowance + 1;
    }

    @Override
    void addUp(int[] draws, long[] keys) {
        long sum = 0;
        for (int position = 0; position < draws.length; position++) {
            int feature = draws[position];
            sum += feature < values.length ? values[feature] : fixed.applyAsLong(feature);
            keys[position + 1] = sum;
        }
    }

    @Override
    long withLastFeature(int[] draws, int count, int position, long key) {
        return key - values[draws[position]] + last;
    }

    @Override
    synchronized @Nullable SumSieve sieve(int[] open) {
        if (isExcerpt) {
            return null;
        }
        if (sieve == null) {
            sieve = new SumSieve(values);
        }
        return sieve.withOpen(open, values, last);
    }

    @Override
    long typicalKey(int count) {
        return (long) (mean * count);
    }
}
