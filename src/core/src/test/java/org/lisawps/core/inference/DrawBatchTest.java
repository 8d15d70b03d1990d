package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawBatchTest {
    /** Small layers choose places twice, and the largest has a third of its random numbers doubted. */
    @ParameterizedTest
    @CsvSource({"4, 3", "70, 8", "1000, 31", "5000, 64", "5000, 65", "1000000, 1", "1500000000, 6"})
    void givesThePermutationsOfTheTable(int features, int width) {
        DrawTable table = new DrawTable(features, 5, 1, feature -> feature ^ 1);
        DrawBatch batch = new DrawBatch(table, 300);
        int[][] drawn = new int[width][300];
        int[] expected = new int[width];
        for (int first = 7; first < 1000; first += 290) {
            batch.fill(first, 290, drawn);
            for (int at = 0; at < 290; at++) {
                int permutation = at;
                table.fill(first + at, expected);
                assertThat(Arrays.stream(drawn)
                                .mapToInt(row -> row[permutation])
                                .toArray())
                        .isEqualTo(expected);
            }
        }
    }
}
