package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StripsTest {
    /** With ties, signed zeros, and values that differ by less than a float can tell. */
    @Test
    void countsAsComputingEveryRowDoes() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(seed % 2 == 0 ? 10 : 5000);
            double step = new double[] {1, 0.1, 1e-12}[seed % 3];
            int values = 2 + random.nextInt(1000);
            double[] x = random.ints(rows, -values, values)
                    .mapToDouble(i -> -(i * step))
                    .toArray();
            double[] y =
                    random.ints(rows, 0, values).mapToDouble(i -> 1 + i * step).toArray();
            Strips strips = new Strips(x, y);
            for (double slope : new double[] {0, 1, -2, random.nextGaussian()}) {
                double[] all = IntStream.range(0, rows)
                        .mapToDouble(row -> slope * x[row] + y[row])
                        .toArray();
                double least = all[random.nextInt(rows)];
                double most = least + random.nextInt(2) * step;

                assertThat(strips.outside(slope, least, most))
                        .as("seed %d", seed)
                        .isEqualTo(Arrays.stream(all)
                                                .filter(value -> value < least)
                                                .count()
                                        << 32
                                | Arrays.stream(all)
                                        .filter(value -> value > most)
                                        .count());
            }
        }
    }
}
