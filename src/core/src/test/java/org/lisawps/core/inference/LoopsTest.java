package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The kinds of loops against each other, bit for bit. */
class LoopsTest {
    private static final Loops PLAIN = new PlainLoops();
    private static final Loops VECTORS = Loops.fastest();

    private static double[][] rows(int count, int rows, Random random) {
        double[][] all = new double[count][];
        Arrays.setAll(all, i -> random.doubles(Loops.padded(rows), -3, 3).toArray());
        return all;
    }

    private static double[][] results(Loops loops, int seed) {
        Random random = new Random(seed);
        int count = 1 + seed % 13;
        int rows = 1 + random.nextInt(150);
        double[][] terms = rows(count, rows, random);
        double[] factors = random.doubles(count).toArray();
        double[][] out = rows(3, rows, random);
        loops.weightedSum(terms, factors, count, rows, out[0]);
        loops.addSquaredGaps(random.nextGaussian(), terms, factors, count, rows, out[1]);
        loops.addDistance(factors[0], terms, rows(count, rows, random), rows, out[2], rows(1, rows, random)[0]);
        Arrays.setAll(out, i -> Arrays.copyOf(out[i], rows));
        return out;
    }

    @Test
    void rowByRowGivesTheSameBits() {
        for (int seed = 0; seed < 500; seed++) {
            assertThat(results(Loops.forFewRows(), seed)).isDeepEqualTo(results(PLAIN, seed));
        }
    }

    @Test
    void vectorsGiveTheSameBits() {
        assumeFalse(VECTORS instanceof PlainLoops, "this processor has no wide vectors");
        // Enough rounds for the compiled code to be tried as well as the interpreted.
        for (int seed = 0; seed < 20_000; seed++) {
            assertThat(Arrays.deepEquals(results(VECTORS, seed), results(PLAIN, seed)))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void valuesOnABoundAreNotOutside() {
        Random random = new Random(1);
        double[] choices = {-1, -Double.MIN_VALUE, -0.0, 0.0, Double.MIN_VALUE, 1, 2};
        for (int round = 0; round < 2000; round++) {
            int rows = 1 + random.nextInt(70);
            double[] values = random.ints(Loops.padded(rows), 0, 7)
                    .mapToDouble(i -> choices[i])
                    .toArray();
            double least = choices[random.nextInt(7)];
            double most = choices[random.nextInt(7)];
            long expected = Arrays.stream(values, 0, rows)
                                    .filter(value -> value < least)
                                    .count()
                            << 32
                    | Arrays.stream(values, 0, rows)
                            .filter(value -> value > most)
                            .count();
            assertThat(PLAIN.outside(values, rows, least, most)).isEqualTo(expected);
            if (least <= most) {
                assertThat(Loops.forFewRows().outside(values, rows, least, most))
                        .isEqualTo(expected);
            }
            assertThat(VECTORS.outside(values, rows, least, most)).isEqualTo(expected);
        }
    }
}
