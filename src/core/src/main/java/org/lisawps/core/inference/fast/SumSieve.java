package org.lisawps.core.inference.fast;

import java.util.Arrays;
import org.lisawps.core.Sorting;

/**
 * Bounds a permutation's sums from a rough copy of the values. That mostly shows that they cannot reach the bounds of any
 * feature that is being counted. Those features are called open, because only the ones that are still open get further rounds.
 *
 * <p>On a large layer those rounds spend their time waiting for values from memory. The copy puts each value in one of 255
 * bands, which takes one byte and so stays in the cache. The ends of the bands bound a permutation's sums. If those lie
 * between the nearest bounds on either side of a typical sum, its true values need not be read.
 *
 * <p>The open features have a band of their own. It also takes in the value that such a feature gets where it draws itself,
 * so the bounds hold for that sum too.
 *
 * <p>A span is the two ends of a band in one long, so that one addition moves both bounds of a sum. It is the upper end
 * times 2^32 plus the lower end, both rounded outwards to whole units.
 */
final class SumSieve {
    private static final int OPEN = 255;

    /** A unit is 2 to this power. Sums stay below 2^61, so a bound in units fits an int. */
    private static final int UNIT_BITS = 31;

    private static final int SAMPLED = 1 << 12;

    private final byte[] bands;
    private final long[] spans;

    /** Takes the values as fixed-point numbers. */
    SumSieve(long[] values) {
        SortedKeys edges = edges(values);
        bands = new byte[values.length];
        long[] least = new long[OPEN];
        long[] most = new long[OPEN];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(most, Long.MIN_VALUE);
        for (int feature = 0; feature < values.length; feature++) {
            int band = edges.rank(values[feature]);
            bands[feature] = (byte) band;
            least[band] = Math.min(least[band], values[feature]);
            most[band] = Math.max(most[band], values[feature]);
        }
        spans = new long[OPEN + 1];
        for (int band = 0; band < OPEN; band++) {
            spans[band] = span(least[band], most[band]);
        }
    }

    private SumSieve(byte[] bands, long[] spans) {
        this.bands = bands;
        this.spans = spans;
    }

    /** The values at which the bands meet. Bands hold fewer values towards the tails, where those lie far apart. */
    private static SortedKeys edges(long[] values) {
        long[] sample = new long[Math.min(SAMPLED, values.length)];
        for (int at = 0; at < sample.length; at++) {
            sample[at] = values[(int) ((long) at * values.length / sample.length)];
        }
        Sorting.sort(sample);
        long[] edges = new long[OPEN - 1];
        for (int edge = 0; edge < edges.length; edge++) {
            double even = (edge + 1.0) / OPEN;
            edges[edge] = sample[(int) (even * even * (3 - 2 * even) * sample.length)];
        }
        return new SortedKeys(edges);
    }

    private static long span(long least, long most) {
        return (((most >> UNIT_BITS) + 1) << Integer.SIZE) + (least >> UNIT_BITS);
    }

    /** The least that a sum can be, given the total of its spans. */
    static long least(long spans) {
        return (long) (int) spans << UNIT_BITS;
    }

    /** The most that a sum can be, given the total of its spans. */
    static long most(long spans) {
        return (spans - (int) spans) >> (Integer.SIZE - UNIT_BITS);
    }

    /**
     * The sieve for some open features.
     *
     * @param values those that this sieve was made from
     * @param standIn the value that a feature gets in place of its own
     */
    SumSieve withOpen(int[] features, long[] values, long standIn) {
        SumSieve marked = new SumSieve(bands.clone(), spans.clone());
        long least = standIn;
        long most = standIn;
        for (int feature : features) {
            marked.bands[feature] = (byte) OPEN;
            least = Math.min(least, values[feature]);
            most = Math.max(most, values[feature]);
        }
        marked.spans[OPEN] = span(least, most);
        return marked;
    }

    /**
     * Adds to each permutation's total the spans of the features in a range of its positions.
     *
     * @param drawn by position and permutation
     */
    void addSpans(int[][] drawn, int from, int to, int count, long[] totals) {
        int position = from;
        for (; position + 4 <= to; position += 4) {
            addFour(drawn[position], drawn[position + 1], drawn[position + 2], drawn[position + 3], count, totals);
        }
        for (; position < to; position++) {
            addOne(drawn[position], count, totals);
        }
    }

    private void addFour(int[] a, int[] b, int[] c, int[] d, int count, long[] totals) {
        for (int at = 0; at < count; at++) {
            totals[at] += spanOf(a[at]) + spanOf(b[at]) + spanOf(c[at]) + spanOf(d[at]);
        }
    }

    private void addOne(int[] a, int count, long[] totals) {
        for (int at = 0; at < count; at++) {
            totals[at] += spanOf(a[at]);
        }
    }

    private long spanOf(int feature) {
        return spans[bands[feature] & 0xFF];
    }
}
