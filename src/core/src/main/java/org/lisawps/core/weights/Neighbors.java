package org.lisawps.core.weights;

import java.util.Arrays;

/** For each feature, the others that are its neighbours, in ascending order. Immutable. */
public final class Neighbors {
    private final int[][] lists;

    /** Takes over lists that are sorted and free of self links. */
    Neighbors(int[][] lists) {
        this.lists = lists;
    }

    /** Copies lists of feature numbers, counted from 0. */
    public static Neighbors of(int[][] lists) {
        int[][] sorted = new int[lists.length][];
        for (int i = 0; i < lists.length; i++) {
            sorted[i] = Arrays.stream(lists[i]).sorted().distinct().toArray();
            for (int neighbor : sorted[i]) {
                if (neighbor == i || neighbor < 0 || neighbor >= lists.length) {
                    throw new IllegalArgumentException("feature " + i + " cannot have the neighbour " + neighbor);
                }
            }
        }
        return new Neighbors(sorted);
    }

    /** The number of features. */
    public int size() {
        return lists.length;
    }

    public int count(int feature) {
        return lists[feature].length;
    }

    public int neighbor(int feature, int position) {
        return lists[feature][position];
    }

    /** The sum of the values of a feature's neighbours. */
    public double sum(int feature, double[] values) {
        double sum = 0;
        for (int neighbor : lists[feature]) {
            sum += values[neighbor];
        }
        return sum;
    }

    /** How many features have exactly this many neighbours. */
    public int featuresWith(int neighbors) {
        return (int)
                Arrays.stream(lists).filter(list -> list.length == neighbors).count();
    }

    public int leastCount() {
        return Arrays.stream(lists).mapToInt(list -> list.length).min().orElse(0);
    }

    public int largestCount() {
        return Arrays.stream(lists).mapToInt(list -> list.length).max().orElse(0);
    }

    public double meanCount() {
        return Arrays.stream(lists).mapToInt(list -> list.length).average().orElse(0);
    }
}
