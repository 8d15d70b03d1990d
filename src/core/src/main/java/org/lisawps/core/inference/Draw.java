package org.lisawps.core.inference;

import java.util.Arrays;
import org.lisawps.core.data.FeatureValues;

/**
 * The features that stand in the places of one feature's members, which are usually its neighbours. They are either the
 * real members or those that a permutation chose. A statistic that is written against this class is computed for the
 * observed map and for every permutation by the same code.
 *
 * <p>A tally reuses one instance for many permutations, so a statistic must not keep it.
 */
public final class Draw {
    private static final int NOBODY = -1;

    private final double[] weights;

    /** The feature that must not draw itself, or nobody. It gets the last feature of the layer instead. */
    private final int barred;

    private final int last;

    /** For each table, the numbers of some permutations, one permutation after another. */
    private int[][] numbers;

    private int start;

    private Draw(Neighborhoods members, int feature, int barred, int[][] numbers) {
        this.barred = barred;
        this.numbers = numbers;
        last = members.last();
        weights = members.weights(feature);
    }

    /** The real members of a feature, which every table then gives alike. */
    public static Draw observed(Neighborhoods members, int feature, int tables) {
        int[] real = new int[members.count(feature)];
        Arrays.setAll(real, position -> members.member(feature, position));
        int[][] numbers = new int[tables][];
        Arrays.fill(numbers, real);
        return new Draw(members, feature, NOBODY, numbers);
    }

    /** A draw for a feature that {@link PermutationBlock#show} can point at any permutation. */
    public static Draw random(Neighborhoods members, int feature) {
        return random(members, feature, new int[0][]);
    }

    /** A draw for a feature that reads whatever these arrays hold at the time, one for each table. */
    public static Draw random(Neighborhoods members, int feature, int[][] drawn) {
        return new Draw(members, feature, members.holdsOwnValue() ? feature : NOBODY, drawn);
    }

    void moveTo(int[][] drawn, int firstNumber) {
        numbers = drawn;
        start = firstNumber;
    }

    /** The number of members. */
    public int size() {
        return weights.length;
    }

    /** The feature that stands in a position, counted from 0. */
    public int feature(int position) {
        return feature(0, position);
    }

    /** The feature that one of several tables puts in a position, for variables that are drawn apart. */
    public int feature(int table, int position) {
        int drawn = numbers[table][start + position];
        return drawn == barred ? last : drawn;
    }

    /** The weight of a position, before any standardisation. It is that of the real member, whoever stands there. */
    public double weight(int position) {
        return weights[position];
    }

    /** The sum over the positions of the weight times the value of the feature that stands there. */
    public double weightedSum(FeatureValues values) {
        int[] drawn = numbers[0];
        double sum = 0;
        for (int position = 0; position < weights.length; position++) {
            int number = drawn[start + position];
            sum += values.at(number == barred ? last : number) * weights[position];
        }
        return sum;
    }
}
