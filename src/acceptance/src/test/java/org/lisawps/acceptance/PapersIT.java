package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Reproduces the papers through WPS on five seeds, and prints each published figure beside ours. Counts are random, so
 * each must fall within 1 of the range that PySAL's sampler gave over 20 seeds.
 */
class PapersIT {
    private static final List<String> SEEDS = List.of("123456789", "1", "2", "3", "4");
    private static final String MORALS = "variables=Crm_prs,Crm_prp,Literacy,Donations,Infants,Suicides";
    private static final String ROW = "%-58s %9s %9s   %s%n";

    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void conclude() {
        softly.assertAll();
    }

    private static void heading(String paper) {
        System.out.printf("%n" + ROW, paper, "published", "allowed", "ours");
    }

    private void row(String figure, Object published, int least, int most, List<Integer> ours) {
        System.out.printf(ROW, "  " + figure, published, least == most ? least : least + "-" + most, ours);
        softly.assertThat(ours).as(figure).allMatch(count -> count >= least && count <= most);
    }

    private static Execute guerry(String process) {
        return new Execute("lisa:" + process).data(Execute.sample("guerry"));
    }

    /** Per seed, the ids of the significant departments. */
    private static List<Set<Integer>> significant(Execute request, String... settings) {
        return SEEDS.stream()
                .map(
                        seed -> request
                                .with("tails=ONE", "seed=" + seed)
                                .with(settings)
                                .raw("result")
                                .json()
                                .findValues("properties")
                                .stream()
                                .filter(row -> row.has("lisa_class")
                                        && !row.path("lisa_class").asText().equals("Not significant"))
                                .map(row -> row.path("id").intValue())
                                .collect(Collectors.toSet()))
                .toList();
    }

    private static List<Integer> sizes(List<Set<Integer>> sets) {
        return sets.stream().map(Set::size).toList();
    }

    private static List<Integer> shared(List<Set<Integer>> a, List<Set<Integer>> b) {
        return IntStream.range(0, a.size())
                .mapToObj(
                        i -> (int) a.get(i).stream().filter(b.get(i)::contains).count())
                .toList();
    }

    @Test
    void anselinsMoransI() {
        heading("Anselin (2017): global Moran's I");
        double[] published = {0.412, 0.264, 0.718, 0.353, 0.229, 0.402};
        JsonNode statistics = guerry("GlobalAutocorrelation")
                .with(MORALS)
                .raw("report")
                .json()
                .path("statistics");
        for (int v = 0; v < published.length; v++) {
            double ours = statistics.get(v).at("/moran/value").doubleValue();
            System.out.printf(
                    Locale.ROOT,
                    ROW,
                    "  " + statistics.get(v).path("variable").asText(),
                    published[v],
                    "0.001",
                    String.format(Locale.ROOT, "%.5f", ours));
            softly.assertThat(ours).isCloseTo(published[v], within(0.001));
        }
    }

    /** Each row has the published count and PySAL's range for Moran and Gi, for Geary, and for their overlap. */
    @Test
    void anselinsTable3() {
        heading("Anselin (2017), Table 3: significant in PC1");
        table3("0.01", "NONE", 19, 18, 19, 28, 28, 28, 12, 12, 12);
        table3("0.01", "FDR", 3, 3, 3, 0, 0, 0, 0, 0, 0);
        table3("0.005", "NONE", 10, 8, 10, 18, 17, 19, 6, 4, 6);
        table3("0.001", "NONE", 3, 3, 3, 4, 3, 4, 0, 0, 0);
    }

    private void table3(String alpha, String correction, int... figures) {
        String[] settings = {"column=pc1", "alpha=" + alpha, "correction=" + correction};
        Function<String, Execute> onScores = process -> new Execute("lisa:" + process)
                .chained("observations", guerry("PrincipalComponents").with(MORALS));
        List<Set<Integer>> moran = significant(onScores.apply("LocalMoran"), settings);
        List<Set<Integer>> gi = significant(onScores.apply("GetisOrd").with("star=false"), settings);
        List<Set<Integer>> geary = significant(onScores.apply("LocalGeary"), settings);
        List<List<Integer>> ours = List.of(sizes(moran), sizes(gi), sizes(geary), shared(moran, geary));
        List<String> names = List.of("local Moran", "Gi", "local Geary", "overlap");
        for (int i = 0; i < names.size(); i++) {
            int at = 3 * Math.max(0, i - 1);
            String level = correction.equals("FDR") ? "FDR " + alpha : alpha;
            row(
                    level + ", " + names.get(i),
                    figures[at],
                    Math.max(0, figures[at + 1] - 1),
                    figures[at + 2] + 1,
                    ours.get(i));
        }
    }

    @Test
    void multivariateLocations() {
        heading("Anselin (2017): multivariate Geary, FDR 0.01");
        Set<Integer> geoDa = Set.of(2, 4, 9, 11, 18, 19, 20, 21, 27, 41, 50, 53, 54, 57, 63, 70, 73, 74, 76, 77, 78);
        List<Set<Integer>> six = significant(guerry("MultivariateClusters"), MORALS, "alpha=0.01");
        row("six variables", 21, 19, 22, sizes(six));
        row(
                "of those, among the 21 that GeoDa finds",
                21,
                19,
                21,
                shared(six, Collections.nCopies(SEEDS.size(), geoDa)));
        row(
                "PC1 and PC2",
                21,
                18,
                22,
                sizes(significant(guerry("MultivariateClusters"), "variables=PC1,PC2", "alpha=0.01")));

        // The allowed ranges here are those of a separate transcription of equation B.1, not the thesis's own figures.
        heading("Oxoli's thesis, appendix B: D_i (NOT reproduced)");
        List<Set<Integer>> rows = significant(guerry("LocalDispersion"), MORALS, "alpha=0.01");
        row("as printed, whole rows", 26, 14, 17, sizes(rows));
        row("shared with multivariate Geary", 17, 11, 14, shared(rows, six));
        row(
                "as printed, variables shuffled apart",
                26,
                19,
                23,
                sizes(significant(guerry("LocalDispersion"), MORALS, "alpha=0.01", "shuffle=VARIABLES")));
    }

    /** The paper has maps and no counts, so the published column is what its authors' method gives. */
    @Test
    void oxolisSyntheticGrid() throws IOException {
        Path file = Path.of(System.getProperty(
                "lisa.grid",
                Host.ROOT
                        .resolveSibling("shared/reference/oxoli-grid/data.geojson")
                        .toString()));
        if (!Files.exists(file)) {
            System.out.println("Skipped Oxoli's grid: name its GeoJSON file with -Dlisa.grid=FILE.");
        }
        assumeTrue(Files.exists(file));
        heading("Oxoli et al. (2020): synthetic grid, FDR 0.0001");
        Execute request = new Execute("lisa:MultivariateClusters")
                .data(Files.readString(file))
                .with("variables=a,b,c,d", "shuffle=VARIABLES", "expectation=SAMPLE_MEAN", "alpha=0.0001");
        List<JsonNode> counts = SEEDS.stream()
                .map(seed -> request.with("seed=" + seed).raw("report").json().path("counts"))
                .toList();
        row(
                "significant",
                5028,
                5028 - 75,
                5028 + 75,
                counts.stream()
                        .map(each -> 10_000 - each.path("Not significant").intValue())
                        .toList());
        List<String> labels = List.of("High-High", "Low-Low", "High-Low", "Low-High");
        int[] authors = {2411, 2440, 83, 95};
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i);
            int margin = i < 2 ? 50 : 22;
            row(
                    label,
                    authors[i],
                    authors[i] - margin,
                    authors[i] + margin,
                    counts.stream().map(each -> each.path(label).intValue()).toList());
        }
    }
}
