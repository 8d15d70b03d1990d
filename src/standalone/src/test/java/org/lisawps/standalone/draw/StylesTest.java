package org.lisawps.standalone.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;
import org.lisawps.processes.output.StyleSheet;
import org.lisawps.standalone.ows.FilterReader;

class StylesTest {
    /** Normal vision, then Machado, Oliveira and Fernandes (2009) at full severity: protan, deutan, tritan. */
    private static final double[][] VISION = {
        {1, 0, 0, 0, 1, 0, 0, 0, 1},
        {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
        {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
        {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900}
    };

    /** Linear sRGB to XYZ, each row divided by the D65 white. */
    private static final double[] TO_XYZ = {0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728};

    static List<String> names() {
        return StyleSheet.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFeatureMatchesExactlyOneRuleAndEveryRuleAFeature(String name) throws IOException {
        List<String> classes = name.contains("hotspots")
                ? List.of(
                        "Cold spot",
                        "Cold spot",
                        "Not significant",
                        "Not significant",
                        "Not significant",
                        "Hot spot",
                        "Hot spot")
                : List.of(
                        "High-High",
                        "Low-Low",
                        "High-Low",
                        "Low-High",
                        "High-High",
                        "Not significant",
                        "Not significant");
        List<Object> labels = new ArrayList<>(classes);
        labels.addAll(List.of("No neighbors", "No data"));
        List<Column> columns = List.of(
                Column.of("lisa_class", labels),
                Column.of("lisa_bin", Arrays.asList(-3L, -2L, -1L, 0L, 1L, 2L, 3L, null, null)),
                Column.of("lisa_padj", Arrays.asList(1e-300, 0.001, 0.002, 0.01, 0.05, 0.051, 1.0, null, null)));
        FilterReader filters =
                FilterReader.forAttributes(new FeatureTable(List.of(), List.of(), columns, null, List.of()));
        List<Style.Rule> rules = Style.named(name).rules();
        Set<Style.Rule> used = new HashSet<>();
        IntStream.range(0, labels.size()).forEach(row -> {
            List<Style.Rule> matching = rules.stream()
                    .filter(rule -> filters.read(rule.filter()).test(row))
                    .toList();
            assertThat(matching).as("row %d", row).hasSize(1);
            used.addAll(matching);
        });
        assertThat(used).hasSameSizeAs(rules);
    }

    /** A CIE76 difference of 2.3 is just noticeable; 10 is plain at a glance. */
    @ParameterizedTest
    @MethodSource("names")
    void classesStayApartForColourBlindReaders(String name) throws IOException {
        List<Style.Rule> rules = Style.named(name).rules();
        for (double[] vision : VISION) {
            for (Style.Rule a : rules) {
                for (Style.Rule b : rules.subList(0, rules.indexOf(a))) {
                    double[] first = lab(a.symbol(), vision);
                    double[] second = lab(b.symbol(), vision);
                    double difference =
                            Math.hypot(first[0] - second[0], Math.hypot(first[1] - second[1], first[2] - second[2]));
                    assertThat(difference).as("%s and %s", a.title(), b.title()).isGreaterThan(10);
                }
            }
        }
    }

    private static double[] lab(Symbol symbol, double[] vision) {
        Color color = symbol.fill() == null ? symbol.stroke() : symbol.fill();
        double[] linear = IntStream.of(color.getRed(), color.getGreen(), color.getBlue())
                .mapToDouble(channel ->
                        channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4))
                .toArray();
        double[] f = Arrays.stream(times(TO_XYZ, times(vision, linear)))
                .map(t -> t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16.0 / 116)
                .toArray();
        return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
    }

    private static double[] times(double[] matrix, double[] v) {
        return IntStream.range(0, 3)
                .mapToDouble(row -> matrix[3 * row] * v[0] + matrix[3 * row + 1] * v[1] + matrix[3 * row + 2] * v[2])
                .map(value -> Math.max(0, Math.min(1, value)))
                .toArray();
    }
}
