package org.lisawps.core.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lisawps.core.weights.Layouts.lists;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Shapes;
import org.locationtech.jts.geom.Geometry;

class TiesTest {
    private static final WeightsOptions KNN = WeightsOptions.of(WeightsMethod.KNN);

    private static Weights build(List<Geometry> points, WeightsOptions options) {
        return WeightsBuilder.build(points, Space.PLANAR, options, Shapes.WORKERS);
    }

    private static List<Geometry> pile(int size) {
        return Collections.nCopies(size, Shapes.points(3, 4).get(0));
    }

    /** The oracle works in whole steps, where ties are exact. */
    @Test
    void theDrawnNeighboursAreAsNearAsTheNearest() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            int size = 20 + random.nextInt(400);
            int[] xy = random.ints(2L * size, 0, 2 + random.nextInt(12)).toArray();
            int k = 1 + random.nextInt(12);
            Neighbors found = build(
                            Shapes.points(IntStream.of(xy)
                                    .mapToDouble(step -> 500_000.3 + step * 0.1)
                                    .toArray()),
                            KNN.withK(k))
                    .neighbors();
            for (int i = 0; i < size; i++) {
                int self = i;
                double[] squares = IntStream.range(0, size)
                        .mapToDouble(j ->
                                Math.pow(xy[2 * j] - xy[2 * self], 2) + Math.pow(xy[2 * j + 1] - xy[2 * self + 1], 2))
                        .toArray();
                assertThat(found.of(i)).doesNotContain(i).doesNotHaveDuplicates();
                assertThat(IntStream.of(found.of(i))
                                .mapToDouble(j -> squares[j])
                                .sorted()
                                .toArray())
                        .isEqualTo(
                                Arrays.stream(squares).sorted().skip(1).limit(k).toArray());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 150})
    void everyOtherFeatureOfAPileIsEquallyLikely(int size) {
        long[] chosen = new long[size - 1];
        for (int seed = 0; seed < 1000; seed++) {
            for (int neighbor :
                    build(pile(size), KNN.withK(2).withSeed(seed)).neighbors().of(0)) {
                chosen[neighbor - 1]++;
            }
        }
        double[] equal = new double[chosen.length];
        Arrays.fill(equal, 1);
        assertThat(new ChiSquareTest().chiSquareTest(equal, chosen)).isGreaterThan(0.001);
    }

    /** A lot for every pair would be ten billion of them. */
    @Test
    void aHugePileHasNoFavourites() {
        Neighbors neighbors = build(pile(100_000), KNN).neighbors();
        int[] chosen = new int[neighbors.size()];
        IntStream.range(0, chosen.length)
                .flatMap(i -> IntStream.of(neighbors.of(i)))
                .forEach(j -> chosen[j]++);
        // The counts are Poisson with a mean of 8, and pass 35 in under one such pile of a million.
        assertThat(Arrays.stream(chosen).max().orElseThrow()).isLessThan(35);
    }

    @Test
    void theSeedDecidesOnlyTies() {
        List<Geometry> scattered = Layouts.scattered(200, new Random(1));
        Weights free = build(scattered, KNN.withSeed(5));
        assertThat(free.tiedFeatures()).isZero();
        assertThat(lists(free.neighbors()))
                .isEqualTo(lists(build(scattered, KNN.with(Ties.EARLIER_ROW)).neighbors()));
        Weights tied = build(Layouts.lattice(10), KNN.withK(2));
        assertThat(tied.tiedFeatures()).as("all but the corners").isEqualTo(96);
        assertThat(lists(build(Layouts.lattice(10), KNN.withK(2).withSeed(5)).neighbors()))
                .isNotEqualTo(lists(tied.neighbors()));
    }

    @Test
    void autoHandsTheRuleAndTheSeedToItsFallback() {
        WeightsOptions chosen = build(
                        pile(200),
                        WeightsOptions.of(WeightsMethod.AUTO)
                                .with(Ties.EARLIER_ROW)
                                .withSeed(5))
                .options();
        assertThat(chosen.method()).isEqualTo(WeightsMethod.KNN);
        assertThat(chosen.ties()).isEqualTo(Ties.EARLIER_ROW);
        assertThat(chosen.seed()).isEqualTo(5);
    }
}
