package org.lisawps.core.inference;

/** Some of a layer's features, each with a slot: its place among them in ascending order. */
final class FeatureSet {
    private final boolean isWholeLayer;
    private final long[] words;
    /** By word of 64 features, how many of the set come before it. */
    private final int[] before;

    FeatureSet(int[] features, int layerSize) {
        isWholeLayer = features.length == layerSize;
        words = new long[layerSize / Long.SIZE + 1];
        for (int feature : features) {
            words[feature >> 6] |= 1L << feature;
        }
        before = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    boolean contains(int feature) {
        return (words[feature >> 6] & 1L << feature) != 0;
    }

    /** The first place in a range of an array that holds a feature of the set, or else the end of the range. */
    int find(int[] features, int from, int to) {
        int at = from;
        while (at < to && !contains(features[at])) {
            at++;
        }
        return at;
    }

    /** The slot of a feature that is in the set. */
    int slot(int feature) {
        return isWholeLayer ? feature : before[feature >> 6] + Long.bitCount(words[feature >> 6] & ~(-1L << feature));
    }
}
