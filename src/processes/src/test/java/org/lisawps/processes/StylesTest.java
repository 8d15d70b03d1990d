package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lisawps.core.local.LisaClass;
import org.lisawps.core.time.History;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.filter.FilterReader;
import org.lisawps.pictures.style.Ink;
import org.lisawps.pictures.style.Rule;
import org.lisawps.pictures.style.Symbol;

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

    private static final Ink PALEST_GREY = Ink.of(0xeeeeee);
    private static final String REST = ",Not significant,No neighbors,No data";
    private static final String QUADRANTS = "lisa_class,High-High,Low-Low,High-Low,Low-High";

    /** For each theme, columns whose rows are features of every kind that a result can have. */
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "clusters",
            List.of(QUADRANTS + REST),
            "hotspots",
            List.of(
                    "lisa_class,Cold spot,Cold spot,Not significant,Not significant,Hot spot,Hot spot" + REST,
                    "lisa_bin,-3,-2,-1,1,2,3,0,?,?"),
            "composite",
            List.of(QUADRANTS + ",High-High,Low-Low,High-High" + REST, "lisa_mm,0.25,-0.25,0.75,-0.75,0.24,0,7,2,?,?"),
            "significance",
            List.of(
                    QUADRANTS + ",Cluster,Not significant" + REST,
                    "lisa_padj,1e-300,0.001,0.002,0.01,0.05,0.051,?,?,?"),
            "component",
            List.of("pc1,-9,-1.5,-0.5,0,0.5,1.5,?"),
            "counts",
            List.of("count,0,1,2,3,10,30,100,999,1000,?"),
            "histories",
            List.of(History.all().stream()
                    .map(History::label)
                    .collect(Collectors.joining(",", "lisa_class,No pattern,No neighbors,No data,", ""))),
            "outlines",
            List.of("lisa_class,Hot spot,New hot spot,Low-Low,Sporadic cold spot,Cluster"),
            "matches",
            List.of("lisa_join,Matched,Unmatched"),
            "links",
            List.of("lisa_class,Mutual,One-way"));

    static List<String> names() {
        return StyleCatalog.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFeatureMatchesExactlyOneRuleAndEveryRuleAFeature(String name) {
        String theme = name.split("_")[1];
        List<Column> columns = (name.contains("uncorrected") ? withUncorrected(theme) : columns(theme))
                .stream().map(StylesTest::column).toList();
        FilterReader filters =
                FilterReader.forAttributes(new FeatureTable(List.of(), List.of(), columns, null, List.of()));
        List<Rule> rules = StyleCatalog.named(name).orElseThrow().rules();
        Set<Rule> used = new HashSet<>();
        IntStream.range(0, columns.get(0).values().size()).forEach(row -> {
            List<Rule> matching = rules.stream()
                    .filter(rule -> filters.read(rule.filter()).test(row))
                    .toList();
            // The composite style draws a circle over each significant feature.
            boolean circled = theme.equals("composite")
                    && columns.get(0).values().get(row).toString().contains("-");
            assertThat(matching.stream().map(Rule::pass).toList())
                    .as("row %d", row)
                    .isEqualTo(circled ? List.of(0, 1) : List.of(0));
            used.addAll(matching);
        });
        assertThat(used).hasSameSizeAs(rules);
    }

    /** A theme that COLUMNS does not list is tried on the classes that its SLD names. */
    private static List<String> columns(String theme) {
        if (COLUMNS.containsKey(theme)) {
            return COLUMNS.get(theme);
        }
        String sld =
                StyleCatalog.named("lisa_" + theme + "_point").orElseThrow().sld();
        return List.of(Stream.of(LisaClass.values())
                .filter(each -> each.isSignificant() && sld.contains("<ogc:Literal>" + each.label() + "<"))
                .map(LisaClass::label)
                .collect(Collectors.joining(",", "lisa_class,", REST)));
    }

    /** Each significant class with and without the correction, then the other classes. */
    private static List<String> withUncorrected(String theme) {
        String all = theme.equals("hotspots")
                ? "lisa_class,Hot spot,Cold spot" + REST
                : columns(theme).get(0);
        String found = all.replace("lisa_class", "").replace(REST, "");
        return List.of(
                "lisa_class" + found + found.replaceAll(",[^,]+", ",Not significant") + REST,
                "lisa_uncor" + found + found + REST);
    }

    /** Makes a column from its name and its values, with commas between. A question mark is null. */
    private static Column column(String text) {
        List<String> items = List.of(text.split(","));
        return Column.of(
                items.get(0),
                items.stream()
                        .skip(1)
                        .<Object>map(
                                item -> item.equals("?") ? null : item.matches("-?\\d.*") ? Double.valueOf(item) : item)
                        .toList());
    }

    /** A CIE76 difference of 2.3 is just noticeable; 10 is plain at a glance. */
    @ParameterizedTest
    @MethodSource("names")
    void classesStayApartForColourBlindReaders(String name) {
        // The circles of a second pass differ by size.
        List<Rule> rules = StyleCatalog.named(name).orElseThrow().rules().stream()
                .filter(rule -> rule.pass() == 0)
                .toList();
        for (double[] vision : VISION) {
            for (Rule a : rules) {
                for (Rule b : rules.subList(0, rules.indexOf(a))) {
                    // The white of No data differs from the palest grey by its hatch.
                    if (a.symbol().hatched() && PALEST_GREY.equals(b.symbol().fill())) {
                        continue;
                    }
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
        Color color = symbol.color();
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
