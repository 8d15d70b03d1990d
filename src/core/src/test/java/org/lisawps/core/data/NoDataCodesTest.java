package org.lisawps.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lisawps.core.Maps.codes;
import static org.lisawps.core.Maps.noise;
import static org.lisawps.core.Maps.onGrid;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lisawps.core.Warning;
import org.lisawps.core.local.FeatureResult;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;

class NoDataCodesTest {
    private static List<Warning> warnings(double[] values, double... codes) {
        double[] all =
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(codes)).toArray();
        return NoDataCodes.warnings(new Series("column", "v", all));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20    | 3     | -9999                  | -9999
            20    | 3     | -999 -9999 -9998       | -9999,-9998,-999
            20    | 3     | 999                    | 999
            20    | 3     | -99 9999               | -99,9999
            20    | 3     | -1                     | -1
            0     | 1     | -999.9000244140625     | -999.9000244140625
            0     | 7     | -99                    | -99
            0     | 50    | -32768                 | -32768
            0     | 1     | 9.969209968386869E36   | 9.969209968386869E36
            0     | 1     | -3.4028234663852886E38 | -3.4028234663852886E38
            60000 | 12000 | -666666666             | -666666666
            60000 | 12000 | -99                    | -99
            20    | 3     | 123456789012           | 123456789012
            """)
    void namesTheCodesHoweverOftenTheyOccur(double mean, double deviation, String codes, String advice) {
        double[] values =
                Arrays.stream(noise(200, 1)).map(z -> mean + deviation * z).toArray();
        for (int times : new int[] {1, 2, 30, 1000}) {
            double[] repeated = Stream.of((codes + " ").repeat(times).strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(warnings(values, repeated))
                    .singleElement()
                    .extracting(Warning::message)
                    .asString()
                    .endsWith("noData=" + advice + ".");
        }
    }

    @Test
    void findsACodeBesideAFewCategories() {
        assertThat(warnings(new double[] {0, 1, 1, 0}, -9)).hasSize(1);
        assertThat(warnings(new double[] {1, 2, 3, 4, 5}, 99)).hasSize(1);
    }

    @Test
    void leavesRealValuesAlone() {
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            int size = 20 + random.nextInt(500);
            assertThat(warnings(random.doubles(size).map(u -> Math.floor(1 / u)).toArray()))
                    .as("Pareto %d", seed)
                    .isEmpty();
            assertThat(warnings(Arrays.stream(noise(size, seed))
                            .map(z -> Math.exp(3 * z))
                            .toArray()))
                    .isEmpty();
            assertThat(warnings(Arrays.stream(noise(size, seed))
                            .map(z -> Math.rint(3 + 2 * z))
                            .toArray()))
                    .isEmpty();
            assertThat(warnings(random.ints(size, 0, 100).asDoubleStream().toArray(), 99, 99, 99))
                    .isEmpty();
            assertThat(warnings(random.ints(size, 0, 256).asDoubleStream().toArray(), 255, 255, 255))
                    .isEmpty();
        }
        assertThat(warnings(new double[] {-1, 0, 1})).isEmpty();
        assertThat(warnings(new double[] {Double.NaN, 5})).isEmpty();
    }

    /** How far out a code lies cannot matter to the p-value of a feature that does not have it as a neighbour. */
    @ParameterizedTest
    @CsvSource({"QUEEN, 1", "QUEEN, 8", "KERNEL, 1", "KERNEL, 8"})
    void aHugeCodeDoesNotBlurTheOtherValues(WeightsMethod method, int rowsOfCodes) {
        LocalOptions options =
                LocalOptions.withDefaults().with(WeightsOptions.of(method)).withPermutations(9999);
        for (LocalStatistic statistic : List.of(LocalStatistic.gi(), LocalStatistic.moran())) {
            double[] values = noise(144, 1);
            Arrays.fill(values, 0, 12 * rowsOfCodes, -1e6);
            List<FeatureResult> expected = onGrid(statistic, options, values).features();
            Arrays.fill(values, 0, 12 * rowsOfCodes, -Float.MAX_VALUE);
            List<FeatureResult> found = onGrid(statistic, options, values).features();
            for (int cell = 12 * (rowsOfCodes + 2); cell < 144; cell++) {
                assertThat(found.get(cell).p()).isEqualTo(expected.get(cell).p());
            }
        }
    }
}
