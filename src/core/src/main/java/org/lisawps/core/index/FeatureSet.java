package org.lisawps.core.index;

import java.io.Serializable;
import java.util.BitSet;

/** Some of a layer's features, each with a slot: its place among them in ascending order. */
public final class FeatureSet implements Serializable {
    private static final long serialVersionUID = 1L;

    private final boolean isWholeLayer;

    /** One bit for each feature of the layer, set if the feature is in the set. */
    private final long[] words;
    /** By word of 64 features, how many of the set come before it. */
    private final int[] before;

    /** Takes features in any order, and with any repeats. */
    public FeatureSet(int[] features, int layerSize) {
        this(bits(features, layerSize), layerSize);
    }

    /** Takes over an array with a bit for each feature of the layer, the lowest bit of the first word for the first. */
    public FeatureSet(long[] words, int layerSize) {
        this.words = words;
        before = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
        }
        isWholeLayer = size() == layerSize;
    }

    private static long[] bits(int[] features, int layerSize) {
        long[] words = new long[layerSize / Long.SIZE + 1];
        for (int feature : features) {
            words[feature >> 6] |= 1L << feature;
        }
        return words;
    }

    public int size() {
        return before[words.length - 1] + Long.bitCount(words[words.length - 1]);
    }

    /** The feature in a slot. */
    public int feature(int slot) {
        int word = Columnar.itemAt(before, slot);
        long bits = words[word];
        for (int passed = before[word]; passed < slot; passed++) {
            bits &= bits - 1;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    /** All features of the set, in ascending order. */
    public int[] toArray() {
        return BitSet.valueOf(words).stream().toArray();
    }

    /** It is false for any number beyond the layer. */
    public boolean contains(int feature) {
        return feature >> 6 < words.length && (words[feature >> 6] & 1L << feature) != 0;
    }

    /** Writes the places, among the first so many of a list, that hold a feature of the set, and returns their number. */
    public int findIn(int[] list, int size, int[] places) {
        int count = 0;
        for (int at = 0; at < size; at++) {
            if (contains(list[at])) {
                places[count++] = at;
            }
        }
        return count;
    }

    /** The slot of a feature that is in the set. */
    public int slot(int feature) {
        return isWholeLayer ? feature : before[feature >> 6] + Long.bitCount(words[feature >> 6] & ~(-1L << feature));
    }
}
