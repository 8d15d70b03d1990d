package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.WeightsBuilder;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;

/** The local statistics against spdep, PySAL and GeoDa, in every case of {@code src/samples/cases.csv}. */
class ReferenceTest {
    /** So high that every feature with a tail shows its class. */
    private static final double ALPHA = 0.999;

    record Case(
            String set,
            String file,
            String weights,
            String x,
            String lagged,
            String variables,
            String flag,
            double shift,
            double draws,
            double rowDraws) {
        Expected expected() throws IOException {
            return new Expected(Expected.folder(set).resolve(file));
        }

        FeatureTable layer() throws IOException {
            return Run.read(Expected.folder(set));
        }

        Run run(String process, FeatureTable layer, String... settings) throws IOException {
            String[] shared = {"tails=ONE", "correction=NONE", "alpha=" + ALPHA};
            return Run.of(
                    process,
                    layer,
                    Stream.of(Expected.weights(weights), shared, settings)
                            .flatMap(Stream::of)
                            .toArray(String[]::new));
        }

        @Override
        public String toString() {
            return set + " " + file;
        }
    }

    static Stream<Case> cases() throws IOException {
        return Files.readAllLines(Run.SAMPLES.resolve("cases.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(f -> new Case(
                        f[0],
                        f[1],
                        f[2],
                        f[3],
                        f[4],
                        f[5],
                        f[6],
                        Double.parseDouble(f[8]),
                        Double.parseDouble(f[9]),
                        Double.parseDouble("0" + f[10])));
    }

    static Stream<Case> fullCases() throws IOException {
        return cases().filter(each -> !each.lagged.isEmpty());
    }

    static Stream<Case> joinCases() throws IOException {
        return cases().filter(each -> !each.flag.isEmpty());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void moran(Case each) throws IOException {
        Expected expected = each.expected();
        Run moran = each.run("LocalMoran", each.layer(), "column=" + each.x);
        sameMoran(expected, moran, each.draws);
        expected.same(moran, "lisa_nbrs", "neighbours", 1);

        // The file rounds both columns to six digits.
        double[] adjusted = Correction.FDR.adjust(expected.numbers("moran_p"));
        double[] statsmodels = expected.numbers("moran_p_fdr");
        for (int i = 0; i < adjusted.length; i++) {
            assertThat(adjusted[i])
                    .isCloseTo(statsmodels[i], within(Double.isNaN(statsmodels[i]) ? 0 : 1e-5 * statsmodels[i]));
        }
    }

    private static void sameMoran(Expected expected, Run moran, double draws) {
        int n = moran.result().size();
        expected.same(moran, "lisa_stat", "moran_i_n1", 1);
        expected.same(moran, "lisa_exp", "moran_e_cond", (n - 1.0) / n);
        expected.same(moran, "lisa_z", "moran_z_cond", 1);
        expected.sameP(moran, "moran_p", "moran_ties", draws);
        expected.sameClasses(moran, "quadrant", ALPHA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"74", "79"})
    void rateMoran(String year) throws IOException {
        Path folder = Expected.folder("nc-sids");
        Run moran = Run.of(
                "LocalMoran",
                Run.read(folder),
                "column=SID" + year,
                "baseColumn=BIR" + year,
                "tails=ONE",
                "correction=NONE",
                "alpha=" + ALPHA);
        sameMoran(new Expected(folder.resolve("expected-queen-eb" + year + ".csv")), moran, 999_999);
    }

    @ParameterizedTest
    @MethodSource("fullCases")
    void bivariateMoran(Case each) throws IOException {
        Expected expected = each.expected();
        Run run = each.run("LocalMoran", each.layer(), "column=" + each.x, "lagColumn=" + each.lagged);
        expected.same(run, "lisa_stat", "bv_i", 1);
        expected.sameP(run, "bv_p", "bv_ties", each.draws);
        expected.sameClasses(run, "bv_quadrant", ALPHA);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void getisOrd(Case each) throws IOException {
        Expected expected = each.expected();
        FeatureTable positive = Run.shifted(each.layer(), each.x, each.shift);
        for (String g : List.of("gi", "gistar")) {
            String star = "star=" + g.equals("gistar");
            Run run = each.run("GetisOrd", positive, "column=" + each.x, star);
            expected.same(run, "lisa_stat", g, 1);
            expected.same(run, "lisa_z", g + "_z", 1);
            expected.sameP(
                    run,
                    exactWhereAllNeighborsAreZero(expected, positive.columns().get(0), g + "_p"),
                    "moran_ties",
                    each.draws);
            Run normal =
                    each.run("GetisOrd", positive, "column=" + each.x, star, "standardize=NONE", "inference=NORMAL");
            // PySAL's Gaussian kernel is a density; ours is 1 at the centre.
            expected.same(
                    normal, "lisa_stat", g + "_unstd", each.weights.startsWith("gauss") ? Math.sqrt(2 * Math.PI) : 1);
            expected.same(
                    normal,
                    "lisa_p",
                    Arrays.stream(expected.numbers(g + "_z"))
                            .map(z ->
                                    Double.isNaN(z) ? z : new NormalDistribution().cumulativeProbability(-Math.abs(z)))
                            .toArray());
        }
    }

    /**
     * Where all neighbours are 0, esda drops the ties from G's lower tail and reports its least possible p. The true p is the
     * chance of drawing only zeros, so that replaces it.
     */
    private static double[] exactWhereAllNeighborsAreZero(Expected expected, Column x, String theirs) {
        double[] p = expected.numbers(theirs);
        int zeros = Collections.frequency(x.values(), 0.0);
        for (int i = 0; i < p.length; i++) {
            if (expected.text("gi").get(i).equals("0")) {
                int k = Integer.parseInt(expected.text("neighbours").get(i));
                int otherZeros = zeros - (x.values().get(i).equals(0.0) ? 1 : 0);
                p[i] = new HypergeometricDistribution(p.length - 1, otherZeros, k).probability(k);
            }
        }
        return p;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void geary(Case each) throws IOException {
        Expected expected = each.expected();
        Run run = each.run("LocalGeary", each.layer(), "column=" + each.x);
        expected.same(run, "lisa_stat", "geary_c", 1);
        expected.same(run, "lisa_exp", "geary_e_cond", 1);
        expected.sameP(run, "geary_p", "geary_ties", each.draws);
        expected.sameClasses(run, "geary_class", ALPHA);
    }

    @ParameterizedTest
    @MethodSource("fullCases")
    void multivariateGeary(Case each) throws IOException {
        Expected expected = each.expected();
        Run run = each.run("MultivariateClusters", each.layer(), "variables=" + each.variables.replace(' ', ','));
        expected.same(run, "lisa_stat", "mgeary_mean", 1);
        expected.same(run, "lisa_exp", "mgeary_e_cond", 1);
        expected.sameP(run, "mgeary_p", "mgeary_ties", each.rowDraws);
        sameAssociation(expected, run);
    }

    private static void sameAssociation(Expected expected, Run run) {
        Map<Object, String> kinds =
                Map.of("High-High", "positive", "Low-Low", "positive", "High-Low", "negative", "Low-High", "negative");
        assertThat(run.column("lisa_class").stream().map(label -> kinds.getOrDefault(label, "")))
                .containsExactlyElementsOf(expected.text("mgeary_class"));
    }

    @ParameterizedTest
    @MethodSource("joinCases")
    void joinCount(Case each) throws IOException {
        sameJoins(each);
    }

    private static void sameJoins(Case each) throws IOException {
        Expected expected = each.expected();
        FeatureTable layer = each.layer();
        Run run = each.run("LocalJoinCount", layer, "column=" + each.flag);
        expected.same(run, "lisa_stat", "jc", 1);
        // The file has no p where a 1 has no joins. It is still a test, and the chance of 0 or more is 1.
        double[] p = expected.numbers("jc_p_exact");
        double[] flags = Run.numbers(layer, each.flag);
        Arrays.setAll(p, i -> flags[i] == 1 && expected.text("jc").get(i).equals("0") ? 1 : p[i]);
        expected.sameP(run, p, "no ties", Double.POSITIVE_INFINITY);
    }

    @Test
    void oxolisGrid() throws IOException {
        Case grid = new Case(
                "oxoli-grid", "expected-queen-a.csv", "queen.gal", "a", "b", "a b c d", "q4", 10, 99_999, 99_999);
        Expected expected = grid.expected();
        FeatureTable layer = grid.layer();
        Run moran = grid.run("LocalMoran", layer, "column=a");
        expected.same(moran, "lisa_z", "moran_z_cond", 1);
        expected.same(moran, "lisa_stat", "moran_i_n1", 1);
        expected.sameClasses(moran, "quadrant", ALPHA);
        Neighbors queen = WeightsBuilder.build(
                        layer.geometries(),
                        Space.PLANAR,
                        WeightsOptions.of(WeightsMethod.QUEEN),
                        new Workers(2, Monitor.NONE))
                .neighbors();
        double[][] z = Stream.of("a", "b", "c", "d")
                .map(name -> StatUtils.normalize(Run.numbers(layer, name)))
                .toArray(double[][]::new);
        sameGridP(expected, moran, "moran_p", queen, (i, j) -> z[0][j]);
        Run bivariate = grid.run("LocalMoran", layer, "column=a", "lagColumn=b");
        expected.same(bivariate, "lisa_stat", "bv_i", 1);
        expected.sameClasses(bivariate, "bv_quadrant", ALPHA);
        sameGridP(expected, bivariate, "bv_p", queen, (i, j) -> z[1][j]);
        Run hot = grid.run("GetisOrd", Run.shifted(layer, "a", 10), "column=a");
        expected.same(hot, "lisa_stat", "gistar", 1);
        expected.same(hot, "lisa_z", "gistar_z", 1);
        Run geary = grid.run("LocalGeary", layer, "column=a");
        expected.same(geary, "lisa_stat", "geary_c", 1);
        expected.sameClasses(geary, "geary_class", ALPHA);
        sameGridP(expected, geary, "geary_p", queen, (i, j) -> Math.pow(z[0][i] - z[0][j], 2));
        Run several = grid.run("MultivariateClusters", layer, "variables=a,b,c,d");
        expected.same(several, "lisa_stat", "mgeary_mean", 1);
        sameAssociation(expected, several);
        sameGridP(
                expected,
                several,
                "mgeary_p",
                queen,
                (i, j) ->
                        Stream.of(z).mapToDouble(v -> Math.pow(v[i] - v[j], 2)).sum());
        sameJoins(grid);
    }

    /**
     * The grid's p-values come from one table of libgeoda's, which at a few cells strays further than sampling error allows.
     * At those, fresh draws by a generator of the JDK take their place, and must side with us.
     */
    private static void sameGridP(
            Expected expected, Run run, String column, Neighbors neighbors, ToDoubleBiFunction<Integer, Integer> term) {
        double[] p = Arrays.stream(expected.numbers(column))
                .map(value -> Math.min(value, 1 - value))
                .toArray();
        int[] disputed = IntStream.range(0, p.length)
                .filter(i -> Math.abs(run.number("lisa_p", i) - p[i]) > Expected.tolerance(p[i], 99_999))
                .toArray();
        System.out.println(
                column + ": libgeoda is outside the tolerance at " + disputed.length + " of " + p.length + " cells");
        assertThat(disputed.length).isLessThan(p.length / 50);
        for (int i : disputed) {
            double[] terms = IntStream.range(0, p.length)
                    .filter(j -> j != i)
                    .mapToDouble(j -> term.applyAsDouble(i, j))
                    .toArray();
            double observed = Arrays.stream(neighbors.of(i))
                    .mapToDouble(j -> term.applyAsDouble(i, j))
                    .sum();
            SplittableRandom random = new SplittableRandom(i);
            long above = IntStream.range(0, 99_999)
                    .filter(draw -> random.ints(0, terms.length)
                                    .distinct()
                                    .limit(neighbors.count(i))
                                    .mapToDouble(j -> terms[j])
                                    .sum()
                            >= observed)
                    .count();
            p[i] = (Math.min(above, 99_999 - above) + 1) / 1e5;
        }
        expected.sameP(run, p, "no ties", 99_999);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"guerry;" + Run.MORALS, "oxoli-grid;a,b,c,d"})
    void meansOfMediansAndTheAuthorsClasses(String set, String variables) throws IOException {
        Expected expected = new Expected(Expected.folder(set).resolve("expected-queen-mm.csv"));
        Case each = new Case(set, "", "queen", "", "", "", "", 0, 0, 0);
        Run ours = each.run("MultivariateClusters", each.layer(), "variables=" + variables, "permutations=9999");
        Run theirs = each.run(
                "MultivariateClusters",
                each.layer(),
                "variables=" + variables,
                "shuffle=VARIABLES",
                "expectation=SAMPLE_MEAN");
        expected.same(ours, "lisa_stat", "c_ki", 1.0 / variables.split(",").length);
        for (Map.Entry<Run, String> pair :
                Map.of(ours, "class_by_e_cond", theirs, "authors_class").entrySet()) {
            List<String> classes = expected.text(pair.getValue());
            double[] ofClusters = expected.numbers("mm_c");
            double[] mm = expected.numbers("mm_o");
            Arrays.setAll(mm, i -> classes.get(i).matches("HH|LL") ? ofClusters[i] : mm[i]);
            expected.same(pair.getKey(), "lisa_mm", mm);
            expected.sameClasses(pair.getKey(), pair.getValue(), ALPHA);
        }
        assertThat(theirs.warnings()).contains("similar-outliers");
        assertThat(ours.warnings()).doesNotContain("similar-outliers");
    }

    @Test
    void dispersion() throws IOException {
        Expected expected = new Expected(Run.SAMPLES.resolve("guerry/expected-queen-di.csv"));
        FeatureTable layer = Run.read(Run.SAMPLES.resolve("guerry"));
        for (String form : List.of("di", "di_pca2")) {
            Run run = Run.of(
                    "LocalDispersion",
                    layer,
                    "variables=" + Run.MORALS,
                    "tails=ONE",
                    "components=" + (form.equals("di") ? "" : 2));
            expected.same(run, "lisa_stat", form, 1);
            expected.same(run, "lisa_di", form, 1);
            expected.sameP(run, form + "_p", "no ties", 999_999);
            double[] means = expected.numbers(form + "_perm_mean");
            for (int i = 0; i < means.length; i++) {
                double deviation =
                        Math.abs((run.number("lisa_stat", i) - run.number("lisa_exp", i)) / run.number("lisa_z", i));
                assertThat(run.number("lisa_exp", i))
                        .isCloseTo(means[i], within(5 * deviation * Math.sqrt(1.1 / 99_999)));
            }
        }
        Run clusters = Run.of("MultivariateClusters", layer, "variables=" + Run.MORALS, "permutations=99");
        expected.same(clusters, "lisa_di", "di_pca2", 1);
        expected.same(clusters, "lisa_pc1", Run.numbers(layer, "PC1"));
    }
}
