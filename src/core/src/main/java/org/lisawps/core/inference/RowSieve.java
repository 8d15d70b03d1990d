package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.Sorting;

/**
 * Tells from a rough copy of the values that a row's sums cannot reach any feature that is still open.
 *
 * <p>On a large layer the further rows spend their time waiting for values from memory. The copy puts each value in one of
 * 16 bands, which takes half a byte and so stays in the cache. The ends of the bands bound a row's sums. If those lie between
 * the most extreme open features on either side, and the row holds no open feature, it need not be read exactly.
 */
final class RowSieve {
    /** The shares of the values at which the bands meet. They are narrow in the tails, where values lie far apart. */
    private static final double[] QUANTILES = {
        0.0005, 0.005, 0.03, 0.1, 0.2, 0.33, 0.46, 0.6, 0.73, 0.84, 0.92, 0.97, 0.995, 0.9995
    };
    /** The band of the open features. */
    private static final int OPEN = 15;

    private static final int SAMPLED = 1 << 14;

    private final byte[] bands;
    private final long[] least;
    private final long[] most;

    /** Takes the values as fixed-point numbers. */
    RowSieve(long[] values) {
        long[] sample = new long[Math.min(SAMPLED, values.length)];
        Arrays.setAll(sample, at -> values[(int) ((long) at * values.length / sample.length)]);
        Sorting.sort(sample);
        SortedKeys edges = new SortedKeys(Arrays.stream(QUANTILES)
                .mapToLong(share -> sample[(int) (share * sample.length)])
                .toArray());
        bands = new byte[values.length / 2 + 1];
        least = new long[OPEN + 1];
        most = new long[OPEN + 1];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(most, Long.MIN_VALUE);
        for (int feature = 0; feature < values.length; feature++) {
            int band = edges.rank(values[feature]);
            mark(bands, feature, band);
            least[band] = Math.min(least[band], values[feature]);
            most[band] = Math.max(most[band], values[feature]);
        }
    }

    private RowSieve(RowSieve original, int[] open) {
        bands = original.bands.clone();
        least = original.least;
        most = original.most;
        for (int feature : open) {
            mark(bands, feature, OPEN);
        }
    }

    /** A sieve that stops every row which holds one of these features. */
    RowSieve withOpen(int[] features) {
        return new RowSieve(this, features);
    }

    private static void mark(byte[] bands, int feature, int band) {
        bands[feature >> 1] = (byte) (bands[feature >> 1] | (band << (4 * (feature & 1))));
    }

    /**
     * Whether a row surely holds no open feature, and has only sums in their usual ranges.
     *
     * @param starts by the number of draws less one, the least usual sum
     * @param ends likewise, the least sum above the usual ones
     */
    boolean isUsual(int[] draws, long[] starts, long[] ends) {
        long low = 0;
        long high = 0;
        for (int position = 0; position < draws.length; position++) {
            int band = (bands[draws[position] >> 1] >> (4 * (draws[position] & 1))) & OPEN;
            low += least[band];
            high += most[band];
            if (band == OPEN || low < starts[position] || high >= ends[position]) {
                return false;
            }
        }
        return true;
    }
}
