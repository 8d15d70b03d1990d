package org.lisawps.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1999, 2000, 30_000})
    void agreesWithTheJdk(int size) {
        Random random = new Random(size);
        long[] longs =
                random.longs(size).map(value -> value >> random.nextInt(64)).toArray();
        long[] expected = LongStream.of(longs).sorted().toArray();
        Sorting.sort(longs);
        assertThat(longs).isEqualTo(expected);
        double[] doubles = random.ints(size, -9, 9)
                .mapToDouble(i -> i * random.nextGaussian())
                .toArray();
        assertThat(Sorting.sorted(doubles))
                .isEqualTo(Arrays.stream(doubles).sorted().toArray());
        int[] keys =
                random.ints(size, -50, 50).map(key -> key << random.nextInt(26)).toArray();
        assertThat(Sorting.order(size, i -> keys[i]))
                .isEqualTo(IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> keys[i]))
                        .mapToInt(i -> i)
                        .toArray());
    }
}
