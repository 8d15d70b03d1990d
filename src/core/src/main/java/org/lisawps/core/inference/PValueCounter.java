package org.lisawps.core.inference;

import org.lisawps.core.Sorting;
import org.lisawps.core.weights.Hashes;

/**
 * Gathers p-values one by one. It counts how often each occurs in a hash table, so that only the distinct ones are sorted.
 * An instance is for one thread.
 */
final class PValueCounter {
    private static final int FIRST_CAPACITY = 256;

    /** The table has linear probing, and is at most half full. A slot is free if its count is 0. */
    private double[] values = new double[FIRST_CAPACITY];

    private int[] counts = new int[FIRST_CAPACITY];
    private int distinct;

    /** Takes a p-value that is not NaN. */
    void add(double p) {
        int slot = slotOf(p);
        if (counts[slot]++ == 0) {
            values[slot] = p;
            if (2 * ++distinct > counts.length) {
                grow();
            }
        }
    }

    /** Takes a p-value unless it is above a level. */
    void addUpTo(double level, double p) {
        if (p <= level) {
            add(p);
        }
    }

    private int slotOf(double p) {
        int mask = counts.length - 1;
        int slot = (int) (Hashes.output(Double.doubleToRawLongBits(p + 0.0)) & mask);
        while (counts[slot] > 0 && values[slot] != p) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        double[] oldValues = values;
        int[] oldCounts = counts;
        values = new double[2 * oldCounts.length];
        counts = new int[2 * oldCounts.length];
        for (int old = 0; old < oldCounts.length; old++) {
            if (oldCounts[old] > 0) {
                int slot = slotOf(oldValues[old]);
                values[slot] = oldValues[old];
                counts[slot] = oldCounts[old];
            }
        }
    }

    /** All that were added. */
    PValues values() {
        double[] found = new double[distinct];
        for (int slot = 0, place = 0; slot < counts.length; slot++) {
            if (counts[slot] > 0) {
                found[place++] = values[slot];
            }
        }
        double[] sorted = Sorting.sorted(found);
        int[] ranks = new int[distinct];
        for (int place = 0, rank = 0; place < distinct; place++) {
            rank += counts[slotOf(sorted[place])];
            ranks[place] = rank;
        }
        return new PValues(sorted, ranks);
    }
}
