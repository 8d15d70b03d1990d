package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lisawps.core.Monitor;
import org.lisawps.core.Shapes;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;

/** The oracle is a plain loop in exact decimal arithmetic, so it needs no allowance to know a tie. */
class PermutationEngineTest {
    enum Data {
        CONTINUOUS,
        MOSTLY_ZERO,
        TENTHS,
        SIGNED_CENTS,
        NEAR_A_BILLION,
        NEAR_1E15,
        ONE_HUGE_OUTLIER,
        TINY;

        BigDecimal draw(Random random, int row) {
            return switch (this) {
                case CONTINUOUS -> new BigDecimal(random.nextGaussian());
                case MOSTLY_ZERO -> BigDecimal.valueOf(random.nextInt(5) == 0 ? random.nextInt(4) : 0);
                case TENTHS -> BigDecimal.valueOf(random.nextInt(8), 1);
                case SIGNED_CENTS -> BigDecimal.valueOf(random.nextInt(41) - 20, 2);
                case NEAR_A_BILLION -> BigDecimal.valueOf(10_000_000_000L + random.nextInt(9), 1);
                case NEAR_1E15 -> BigDecimal.valueOf(1_000_000_000_000_000L + random.nextInt(9));
                case ONE_HUGE_OUTLIER -> row == 1 ? BigDecimal.valueOf(1e9) : BigDecimal.valueOf(random.nextInt(30), 3);
                case TINY -> BigDecimal.valueOf(random.nextInt(8), 200);
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void countsExactlyWhatAPlainLoopCounts(Data data) {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int n = seed < 40 ? 3 + seed % 4 : 7 + random.nextInt(50);
            BigDecimal[] exact = IntStream.range(0, n)
                    .mapToObj(row -> data.draw(random, row))
                    .toArray(BigDecimal[]::new);
            Neighbors neighbors = Shapes.randomGraph(n, random);
            // With few permutations the rows are the shorter list, and are sorted instead of the features.
            int permutations = 1 + random.nextInt(seed % 3 == 0 ? 10 : 300);
            TailCounts tuned = new PermutationEngine(permutations, seed, new Workers(1 + seed % 8, Monitor.NONE))
                    .countSums(
                            Arrays.stream(exact)
                                    .mapToDouble(BigDecimal::doubleValue)
                                    .toArray(),
                            neighbors);
            for (int i = 0; i < n; i++) {
                if (neighbors.count(i) > 0) {
                    assertThat(new int[] {tuned.upper(i), tuned.lower(i)})
                            .as("seed %d, feature %d", seed, i)
                            .isEqualTo(plainLoop(i, exact, neighbors, permutations, seed));
                }
            }
        }
    }

    @Test
    void countsExactlyWhenManyThreadsShareTheRows() {
        Random random = new Random(1);
        BigDecimal[] exact = IntStream.range(0, 40)
                .mapToObj(row -> Data.TENTHS.draw(random, row))
                .toArray(BigDecimal[]::new);
        Neighbors neighbors = Shapes.randomGraph(40, random);
        TailCounts tuned = new PermutationEngine(20_000, 5, new Workers(8, Monitor.NONE))
                .countSums(
                        Arrays.stream(exact)
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray(),
                        neighbors);
        IntStream.range(0, 40)
                .filter(i -> neighbors.count(i) > 0)
                .forEach(i -> assertThat(new int[] {tuned.upper(i), tuned.lower(i)})
                        .isEqualTo(plainLoop(i, exact, neighbors, 20_000, 5)));
    }

    private static int[] plainLoop(int feature, BigDecimal[] values, Neighbors neighbors, int permutations, long seed) {
        BigDecimal observed = sum(neighbors.of(feature), values);
        DrawTable table = new DrawTable(values.length, seed);
        int[] draws = new int[neighbors.count(feature)];
        int[] tails = new int[2];
        for (int row = 0; row < permutations; row++) {
            table.row(row, draws);
            int[] others = Arrays.stream(draws)
                    .map(j -> j == feature ? values.length - 1 : j)
                    .toArray();
            int order = sum(others, values).compareTo(observed);
            tails[0] += order >= 0 ? 1 : 0;
            tails[1] += order <= 0 ? 1 : 0;
        }
        return tails;
    }

    private static BigDecimal sum(int[] rows, BigDecimal[] values) {
        return Arrays.stream(rows).mapToObj(row -> values[row]).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void everyOrderedDrawIsEquallyLikely() {
        DrawTable table = new DrawTable(7, 123_456_789);
        Map<String, Long> seen = new HashMap<>();
        int[] draws = new int[3];
        for (int row = 0; row < 240_000; row++) {
            table.row(row, draws);
            seen.merge(Arrays.toString(draws), 1L, Long::sum);
        }
        assertThat(seen).hasSize(6 * 5 * 4);
        double[] expected = new double[seen.size()];
        Arrays.fill(expected, 2000);
        long[] observed = seen.values().stream().mapToLong(Long::longValue).toArray();
        assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
    }

    /** From a separate Python transcription of the method in docs/methods.md. Published results depend on these. */
    @Test
    void aSeedGivesTheSameDrawsInEveryRelease() {
        DrawTable table = new DrawTable(1000, 123_456_789);
        int[] draws = new int[5];
        table.row(99_998, draws);
        assertThat(draws).containsExactly(838, 748, 430, 249, 60);
        table.row(0, draws);
        assertThat(draws).containsExactly(123, 158, 656, 833, 63);
    }
}
