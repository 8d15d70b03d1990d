package org.lisawps.core.inference.fast;

import org.lisawps.core.index.FeatureSet;
import org.lisawps.core.index.IntList;
import org.lisawps.core.inference.Neighborhoods;

/**
 * The permutations of a block in which a feature draws itself. The values that all features share are wrong for that
 * feature there. The entries are in the order of the features' slots.
 */
final class OwnDraws {
    static final OwnDraws NONE = new OwnDraws(new int[0], new int[0]);

    private final int[] slots;
    private final int[] permutations;

    private OwnDraws(int[] slots, int[] permutations) {
        this.slots = slots;
        this.permutations = permutations;
    }

    /**
     * Searches the first so many permutations of a block. There are no own draws under total randomisation, where a feature
     * may draw itself.
     *
     * @param numbers the drawn features by table, position and permutation
     */
    static OwnDraws in(int[][][] numbers, int size, FeatureSet features, Neighborhoods members) {
        if (!members.holdsOwnValue()) {
            return NONE;
        }
        IntList foundSlots = new IntList();
        IntList foundPermutations = new IntList();
        int[] found = new int[size];
        for (int[][] table : numbers) {
            for (int position = 0; position < table.length; position++) {
                for (int at = 0, count = features.findIn(table[position], size, found); at < count; at++) {
                    int feature = table[position][found[at]];
                    // A feature reads only as many positions as it has members.
                    if (position < members.count(feature)) {
                        foundSlots.add(features.slot(feature));
                        foundPermutations.add(found[at]);
                    }
                }
            }
        }
        return bySlot(foundSlots, foundPermutations, features.size());
    }

    /** Puts the entries in order by a counting sort. */
    private static OwnDraws bySlot(IntList slots, IntList permutations, int features) {
        int[] starts = new int[features + 1];
        for (int entry = 0; entry < slots.size(); entry++) {
            starts[slots.get(entry) + 1]++;
        }
        for (int slot = 0; slot < features; slot++) {
            starts[slot + 1] += starts[slot];
        }
        OwnDraws sorted = new OwnDraws(new int[slots.size()], new int[slots.size()]);
        for (int entry = 0; entry < slots.size(); entry++) {
            int place = starts[slots.get(entry)]++;
            sorted.slots[place] = slots.get(entry);
            sorted.permutations[place] = permutations.get(entry);
        }
        return sorted;
    }

    /** The first entry whose slot is this one or a later one. */
    int firstFrom(int slot) {
        return SortedPairs.firstWhere(0, slots.length, entry -> slots[entry] >= slot);
    }

    /** The slot of an entry. Past the last entry it is larger than any slot. */
    int slot(int entry) {
        return entry < slots.length ? slots[entry] : Integer.MAX_VALUE;
    }

    /** The permutation of an entry, counted from the start of the block. */
    int permutation(int entry) {
        return permutations[entry];
    }
}
