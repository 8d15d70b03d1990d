package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShuffledMapsTest {
    /** A shuffle of the largest map rejects about five of its random numbers. */
    @ParameterizedTest
    @ValueSource(ints = {3, 64, 512, 513, 300_000})
    void shufflesAsTheTableDoes(int features) {
        DrawTable table = new DrawTable(features + 1, 9);
        ShuffledMaps maps =
                new ShuffledMaps(IntStream.range(0, features).asDoubleStream().toArray());
        int[] order = new int[features];
        for (int permutation = 0; permutation < 7; permutation++) {
            int copy = permutation % ShuffledMaps.COPIES;
            if (copy == 0) {
                maps.shuffle(table, permutation, Math.min(ShuffledMaps.COPIES, 7 - permutation));
            }
            table.fill(permutation, order);
            assertThat(IntStream.range(0, features)
                            .map(feature -> (int) maps.at(feature, copy))
                            .toArray())
                    .isEqualTo(order);
        }
    }
}
