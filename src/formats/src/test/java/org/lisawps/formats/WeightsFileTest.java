package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Limits;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.formats.weights.FeatureIds;
import org.lisawps.formats.weights.WeightsFormat;
import org.lisawps.formats.weights.WeightsReader;
import org.lisawps.formats.weights.WeightsText;

class WeightsFileTest {
    private static final FeatureIds ROWS = FeatureIds.rowNumbers(3, 1);

    private static FeatureIds ids(String column, Object... values) {
        List<Object> list = Arrays.asList(values);
        return FeatureIds.of(
                Column.of(column, list),
                new FeatureTable(list, Collections.nCopies(values.length, null), List.of(), null, List.of()));
    }

    private static Neighbors read(WeightsReader reader, FeatureIds ids) {
        return reader.read(ids, Limits.LOCAL);
    }

    private static String matrix(Neighbors neighbors) {
        return IntStream.range(0, 9)
                .mapToObj(at -> "" + neighbors.weightBetween(at / 3, at % 3))
                .collect(Collectors.joining(" "))
                .replace(".0", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3\n1 1\n2\n2 0\n\n3 2\n2 1\n",
                "3\n0 1\n1\n1 0\n2 2\n1 0",
                "\uFEFF0 3 \"my layer\" Unknown\r\n3\t2\r\n 1  2 \r\n\r\n1 1\r\n2\r\n2 0\r\n",
                "0 3 x Unknown\r1 2 1\r3 1 1.0\r3 2 1e+00\r2 2 0\r2 1 0\r"
            })
    void readsTheWaysThatToolsWrite(String text) {
        WeightsReader reader = new WeightsReader(text);
        assertThat(reader.idColumn()).isEmpty();
        assertThat(matrix(read(reader, reader.rowNumbers(3)))).isEqualTo("0 1 0 0 0 0 1 1 0");
    }

    @Test
    void idsAreTextUnlessTheColumnIsNumeric() {
        WeightsReader reader = new WeightsReader("FIPS\n1e+05 7 0,5\n7.0 8 2");
        assertThat(reader.idColumn()).contains("FIPS");
        assertThat(matrix(read(reader, ids("FIPS", 8.0, 100_000L, 7L)))).isEqualTo("0 0 0 0 0 0.5 2 0 0");
        assertThat(matrix(read(new WeightsReader("3\n007 1\n7\n7 0\nx 0"), ids("code", "7", "007", "x"))))
                .isEqualTo("0 0 0 1 0 0 0 0 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "queen.gal;not its name",
                "1 2 0.5|2 1 0.5;not the header",
                "3 1 1 2 2 1 1;line breaks",
                "4|1 1|2;header says 4",
                "3|1 2|2|2 0;line 3 lists 1 neighbour",
                "3|1 1|2;has 1 of 3",
                "3|1 0|1 0;a second time",
                "3|1 1|4;line 3 has the id [4]",
                "3|1 2 -1;line 2 has the weight [-1]",
                "3|1 2 1,234;decimal point",
                "3|1 2 1|1 2 1;line 3 repeats",
                "3|1 2 1|2 1 NaN;line 3 is not a link",
                "3|1,2,1;line 2 is neither"
            })
    void refusesWhatItCannotBeSureOf(String text, String message) {
        assertThatThrownBy(() -> new WeightsReader(text.replace('|', '\n')).read(ROWS, Limits.LOCAL))
                .hasMessageStartingWith("weightsText: ")
                .hasMessageContaining(message);
    }

    @Test
    void idsMustTellFeaturesApart() {
        assertThatThrownBy(() -> ids("id", 1L, 2L, 1.0))
                .hasMessageContaining("feature 3")
                .hasMessageContaining("same id");
        assertThatThrownBy(() -> ids("id", "a", "New York")).hasMessageContaining("spaces");
        assertThatThrownBy(() -> ids("id", "a", null)).hasMessageContaining("empty");
    }

    @Test
    void writesFeaturesWithoutDataAsIslands() throws IOException {
        Neighbors pair = Neighbors.of(new int[][] {{1}, {0}})
                .weighted(i -> new double[] {0.25 + i}, i -> i == 0 ? 1 : Double.NaN);
        Map<WeightsFormat, String> expected = Map.of(
                WeightsFormat.GAL, "0 3 layer \"my id\"\na 1\nc\nb 0\n\nc 1\na\n",
                WeightsFormat.GWT, "0 3 layer \"my id\"\na a 1.0\na c 0.25\nc a 1.25\n");
        for (WeightsFormat format : WeightsFormat.values()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new WeightsText(format, pair, new int[] {0, 2}, ids("my id", "a", "b", "c")).write(out);
            assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(expected.get(format));
            assertThat(new WeightsReader(expected.get(format)).idColumn()).contains("my id");
        }
    }
}
