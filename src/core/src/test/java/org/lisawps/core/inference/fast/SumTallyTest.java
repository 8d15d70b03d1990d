package org.lisawps.core.inference.fast;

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
import org.lisawps.core.Sorting;
import org.lisawps.core.Workers;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.data.Rounding;
import org.lisawps.core.inference.DrawTable;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.Randomization;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** The oracle is a plain loop in exact decimal arithmetic, so it needs no allowance to know a tie. */
class SumTallyTest {
    private static final BigDecimal CODE = new BigDecimal(-Float.MAX_VALUE);

    enum Data {
        CONTINUOUS,
        MOSTLY_ZERO,
        TENTHS,
        SIGNED_CENTS,
        NEAR_A_BILLION,
        NEAR_1E15,
        ONE_HUGE_OUTLIER,
        RASTER_CODE,
        MOSTLY_RASTER_CODE,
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
                case RASTER_CODE -> row == 1 || row == 9 ? CODE : BigDecimal.valueOf(row + random.nextInt(3), 1);
                case MOSTLY_RASTER_CODE -> row % 3 > 0 && row > 3 ? CODE : BigDecimal.valueOf(row, 1);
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
            Neighborhoods members = new Neighborhoods(neighbors, Randomization.values()[seed / 4 % 2]);
            // With few permutations their sums are the shorter list, and are sorted instead of the features.
            int permutations = 1 + random.nextInt(seed % 3 == 0 ? 10 : 300);
            TailCounts tuned = count(exact, members, permutations, seed, 1 + seed % 8);
            for (int i = 0; i < n; i++) {
                // Beside a code, a double cannot hold the other terms of a sum, which then tie.
                if (neighbors.count(i) > 0
                        && exact[i] != CODE
                        && Arrays.stream(neighbors.of(i)).noneMatch(j -> exact[j] == CODE)) {
                    assertThat(new int[] {tuned.upper(i), tuned.lower(i)})
                            .as("seed %d, feature %d", seed, i)
                            .isEqualTo(plainLoop(i, exact, members, permutations, seed));
                }
            }
        }
    }

    @Test
    void countsExactlyWhenManyThreadsShareThePermutations() {
        Random random = new Random(1);
        BigDecimal[] exact = IntStream.range(0, 40)
                .mapToObj(row -> Data.TENTHS.draw(random, row))
                .toArray(BigDecimal[]::new);
        Neighbors neighbors = Shapes.randomGraph(40, random);
        TailCounts tuned = count(exact, Neighborhoods.conditional(neighbors), 20_000, 5, 8);
        IntStream.range(0, 40)
                .filter(i -> neighbors.count(i) > 0)
                .forEach(i -> assertThat(new int[] {tuned.upper(i), tuned.lower(i)})
                        .isEqualTo(plainLoop(i, exact, Neighborhoods.conditional(neighbors), 20_000, 5)));
    }

    /** With a few extreme features on a large layer, most permutations are counted from a rough copy of the values. */
    @ParameterizedTest
    @EnumSource(names = {"CONTINUOUS", "MOSTLY_ZERO", "TENTHS"})
    void countsExactlyWhenMostPermutationsAreSievedOut(Data data) {
        Random random = new Random(1);
        BigDecimal[] exact = IntStream.range(0, 270_001)
                .mapToObj(row -> data.draw(random, row))
                .toArray(BigDecimal[]::new);
        Neighbors ring = Neighbors.of(IntStream.range(0, exact.length)
                .mapToObj(i -> IntStream.rangeClosed(1, 4 + i % 3)
                        .map(step -> (i + step) % exact.length)
                        .toArray())
                .toArray(int[][]::new));
        double[] values =
                Arrays.stream(exact).mapToDouble(BigDecimal::doubleValue).toArray();
        int[] bySum = Sorting.order(values.length, i -> Sorting.key(ring.sum(i, values)));
        int[] extreme = IntStream.of(0, 20, 100, 200, 300, 269_700, 269_800, 269_900, 269_975, 270_000)
                .map(rank -> bySum[rank])
                .sorted()
                .toArray();
        for (Randomization randomization : Randomization.values()) {
            Neighborhoods members = new Neighborhoods(ring, randomization);
            TailCounts counts = new SumTally(
                            SumPool.of(
                                    FeatureValues.of(values.length, at -> values[at]), new Rounding(values), members),
                            members,
                            3)
                    .count(extreme, 0, 50_000, Shapes.WORKERS);
            for (int slot = 0; slot < extreme.length; slot++) {
                assertThat(new int[] {counts.upper(slot), counts.lower(slot)})
                        .isEqualTo(plainLoop(extreme[slot], exact, members, 50_000, 3));
            }
        }
    }

    /** In parts, as rounds count: two ranges of permutations, and the second for two halves of the features apart. */
    private static TailCounts count(
            BigDecimal[] exact, Neighborhoods members, int permutations, long seed, int threads) {
        double[] values =
                Arrays.stream(exact).mapToDouble(BigDecimal::doubleValue).toArray();
        TailCounter counter = new SumTally(
                SumPool.of(FeatureValues.of(values.length, at -> values[at]), new Rounding(values), members),
                members,
                seed);
        Workers workers = new Workers(threads, Monitor.NONE);
        int[] all = IntStream.range(0, exact.length)
                .filter(i -> members.count(i) > 0)
                .toArray();
        int split = (permutations + 1) / 2;
        TailCounts counts = TailCounts.none(exact.length).plus(all, counter.count(all, 0, split, workers));
        for (int parity : split < permutations ? new int[] {0, 1} : new int[0]) {
            int[] half = Arrays.stream(all).filter(i -> i % 2 == parity).toArray();
            counts = counts.plus(half, counter.count(half, split, permutations, workers));
        }
        return counts;
    }

    private static int[] plainLoop(
            int feature, BigDecimal[] values, Neighborhoods members, int permutations, long seed) {
        boolean total = members.randomization() == Randomization.TOTAL;
        int[] neighbors = members.neighbors().of(feature);
        BigDecimal observed = sum(neighbors, values).add(total ? values[feature] : BigDecimal.ZERO);
        DrawTable table = new DrawTable(values.length + (total ? 1 : 0), seed);
        int[] draws = new int[neighbors.length + (total ? 1 : 0)];
        int[] tails = new int[2];
        for (int permutation = 0; permutation < permutations; permutation++) {
            table.fill(permutation, draws);
            int[] others = Arrays.stream(draws)
                    .map(j -> j == feature && !total ? values.length - 1 : j)
                    .toArray();
            int order = sum(others, values).compareTo(observed);
            tails[0] += order >= 0 ? 1 : 0;
            tails[1] += order <= 0 ? 1 : 0;
        }
        return tails;
    }

    /** Long permutations are made by swaps in a list, and short ones without it. */
    @Test
    void aShortPermutationIsTheStartOfALongOne() {
        for (int features : new int[] {70, 300, 100_000}) {
            DrawTable table = new DrawTable(features, features);
            int[] whole = new int[69];
            for (int permutation = 0; permutation < 70_000; permutation++) {
                int[] start = new int[1 + permutation % 64];
                table.fill(permutation, whole);
                table.fill(permutation, start);
                assertThat(Arrays.mismatch(start, whole)).isEqualTo(start.length);
            }
        }
    }

    private static BigDecimal sum(int[] features, BigDecimal[] values) {
        return Arrays.stream(features).mapToObj(feature -> values[feature]).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void everyOrderedDrawIsEquallyLikely() {
        DrawTable table = new DrawTable(7, 123_456_789);
        Map<String, Long> seen = new HashMap<>();
        int[] draws = new int[3];
        for (int permutation = 0; permutation < 250_000; permutation++) {
            table.fill(permutation, draws);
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
        table.fill(99_998, draws);
        assertThat(draws).containsExactly(838, 748, 430, 249, 60);
        table.fill(0, draws);
        assertThat(draws).containsExactly(123, 158, 656, 833, 63);
    }
}
