package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

/**
 * The processes against spdep, PySAL and GeoDa; {@code src/samples/README.md} says which made what. Statistics must
 * agree to 1e-9 relative plus 1e-12, and pseudo p-values to five standard errors of the two simulations plus the ties.
 */
class ReferenceTest {
    private static final double PERMUTATIONS = 99_999;
    private static final Map<String, String> QUADRANTS =
            Map.of("HH", "High-High", "LL", "Low-Low", "HL", "High-Low", "LH", "Low-High");

    private final Map<String, List<String>> expected = new HashMap<>();
    private double relative = 1e-9;

    @ParameterizedTest
    @CsvSource({
        "guerry,queen,Crm_prs,0",
        "guerry,queen,Crm_prp,0",
        "guerry,queen,Literacy,0",
        "guerry,queen,Donations,0",
        "guerry,queen,Infants,0",
        "guerry,queen,Suicides,0",
        "guerry,queen,PC1,10",
        "guerry,queen,PC2,10",
        "nc-sids,queen,SIDR74,0",
        "nc-sids,queen,SID74,0",
        "nc-sids,rook,SIDR79,0",
        "baltimore,knn4,PRICE,0",
        "baltimore,knn6,PRICE,0",
        "baltimore,band21.4,PRICE,0",
        "baltimore,band7.1,PRICE,0"
    })
    void matchesThePeers(String set, String weights, String column, double shiftForG) throws IOException {
        Path folder = Run.SAMPLES.resolve(set);
        load(folder.resolve("expected-" + weights + "-" + column + ".csv"));
        FeatureTable layer = Run.read(folder);
        double draws = set.equals("baltimore") ? 99_999 : 999_999;
        int n = layer.size();
        WeightsOptions options = options(weights);
        String[] settings = {
            "column=" + column,
            "weights=" + options.method(),
            "k=" + options.k(),
            "tails=ONE",
            "correction=NONE",
            "distance=" + (options.distance() == null ? "" : options.distance())
        };

        Run moran = Run.of("LocalMoran", layer, settings);
        same(moran, "lisa_nbrs", "neighbours", 1);
        same(moran, "lisa_stat", "moran_i_n1", 1);
        same(moran, "lisa_exp", "moran_e_cond", (n - 1.0) / n);
        same(moran, "lisa_z", "moran_z_cond", 1);
        sameP(moran, "moran_p", draws);
        for (int i = 0; i < n; i++) {
            Double p = (Double) moran.column("lisa_p").get(i);
            String label = p == null
                    ? "No neighbors"
                    : p > 0.05
                            ? "Not significant"
                            : QUADRANTS.get(expected.get("quadrant").get(i));
            assertThat(moran.column("lisa_class").get(i)).isEqualTo(label);
        }

        List<Object> shifted = new ArrayList<>();
        layer.column(column)
                .orElseThrow()
                .values()
                .forEach(value -> shifted.add(((Number) value).doubleValue() + shiftForG));
        FeatureTable positive = layer.withColumns(List.of(Column.of(column, shifted)));
        for (String g : List.of("gi", "gistar")) {
            String star = "star=" + g.equals("gistar");
            Run run = Run.of("GetisOrd", positive, with(settings, star));
            same(run, "lisa_stat", g, 1);
            same(run, "lisa_z", g + "_z", 1);
            exactWhereAllNeighborsAreZero(positive.columns().get(0), g + "_p");
            sameP(run, g + "_p", draws);
            Run normal = Run.of("GetisOrd", positive, with(settings, star, "standardize=NONE", "inference=NORMAL"));
            same(normal, "lisa_stat", g + "_unstd", 1);
            expected.put(
                    "normal_p",
                    Arrays.stream(numbers(g + "_z"))
                            .mapToObj(z -> Double.isNaN(z)
                                    ? ""
                                    : "" + new NormalDistribution().cumulativeProbability(-Math.abs(z)))
                            .toList());
            same(normal, "lisa_p", "normal_p", 1);
        }

        // The file rounds both columns to six digits.
        double[] adjusted = Correction.FDR.adjust(numbers("moran_p"));
        double[] statsmodels = numbers("moran_p_fdr");
        IntStream.range(0, n)
                .forEach(i -> assertThat(adjusted[i])
                        .isCloseTo(statsmodels[i], within(Double.isNaN(statsmodels[i]) ? 0 : 1e-5 * statsmodels[i])));
    }

    @ParameterizedTest
    @CsvSource({
        "guerry,queen", "guerry,rook", "nc-sids,queen", "nc-sids,rook",
        "baltimore,knn4", "baltimore,knn6", "baltimore,band21.4", "baltimore,band7.1"
    })
    void findsThePeersNeighbours(String set, String weights) throws IOException {
        sameNeighbors(Run.SAMPLES.resolve(set), weights);
    }

    /** Not its p-values: they come from one table of libgeoda's, which strays further than sampling error allows. */
    @Test
    void matchesSpdepOnTenThousandCells() throws IOException {
        Path folder = Run.ROOT.resolveSibling("shared/reference/oxoli-grid");
        assumeTrue(Files.isDirectory(folder), "skipped: the Oxoli grid is not beside the project, in ../shared");
        sameNeighbors(folder, "queen");
        sameNeighbors(folder, "rook");
        load(folder.resolve("expected-queen-a.csv"));
        relative = 1e-8;

        Run moran = Run.of("LocalMoran", Run.read(folder), "column=a", "tails=ONE");
        same(moran, "lisa_z", "moran_z_cond", 1);
        same(moran, "lisa_stat", "moran_i_n1", 1);
    }

    private static void sameNeighbors(Path folder, String weights) throws IOException {
        FeatureTable layer = Run.read(folder);
        List<String> ids = layer.column("id").orElseThrow().values().stream()
                .map(Object::toString)
                .toList();
        Space space = layer.crs().isGeographic() ? Space.LON_LAT : Space.PLANAR;
        Neighbors found = WeightsBuilder.build(
                        layer.geometries(), space, options(weights), new Workers(2, Monitor.NONE))
                .neighbors();
        List<String> gal = Files.readAllLines(folder.resolve(weights + ".gal"));
        for (int i = 0; i < layer.size(); i++) {
            int feature = i;
            assertThat(gal.get(1 + 2 * i)).isEqualTo(ids.get(i) + " " + found.count(i));
            assertThat(IntStream.range(0, found.count(i)).mapToObj(at -> ids.get(found.neighbor(feature, at))))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.of(gal.get(2 + 2 * i).split(" "))
                                    .filter(id -> !id.isEmpty())
                                    .toList());
        }
    }

    private static WeightsOptions options(String weights) {
        if (weights.startsWith("knn")) {
            return WeightsOptions.of(WeightsMethod.KNN).withK(Integer.parseInt(weights.substring(3)));
        }
        if (weights.startsWith("band")) {
            return WeightsOptions.of(WeightsMethod.DISTANCE_BAND)
                    .withDistance(Double.parseDouble(weights.substring(4)));
        }
        return WeightsOptions.of(weights.equals("rook") ? WeightsMethod.ROOK : WeightsMethod.QUEEN);
    }

    private static String[] with(String[] settings, String... more) {
        return Stream.concat(Stream.of(settings), Stream.of(more)).toArray(String[]::new);
    }

    private void load(Path csv) throws IOException {
        List<String[]> rows = Files.readAllLines(csv).stream()
                .map(line -> line.split(",", -1))
                .toList();
        IntStream.range(0, rows.get(0).length)
                .forEach(i -> expected.put(
                        rows.get(0)[i], rows.stream().skip(1).map(row -> row[i]).toList()));
    }

    private double[] numbers(String column) {
        return expected.get(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    private void same(Run run, String ours, String theirs, double factor) {
        double[] values =
                Arrays.stream(numbers(theirs)).map(value -> value * factor).toArray();
        compare(
                run,
                ours,
                values,
                Arrays.stream(values)
                        .map(value -> relative * Math.abs(value) + 1e-12)
                        .toArray());
    }

    private void sameP(Run run, String theirs, double draws) {
        double[] p = numbers(theirs);
        double[] ties = numbers("moran_ties");
        double[] tolerances = new double[p.length];
        Arrays.setAll(
                tolerances,
                i -> 5 * Math.sqrt(p[i] * (1 - p[i]) * (1 / PERMUTATIONS + 1 / draws)) + ties[i] + 5 / PERMUTATIONS);
        compare(run, "lisa_p", p, tolerances);
    }

    /**
     * Where all neighbours are 0, esda drops the ties from G's lower tail and reports its least possible p. The true p is the
     * chance of drawing only zeros, so that replaces it.
     */
    private void exactWhereAllNeighborsAreZero(Column x, String theirs) {
        List<String> p = new ArrayList<>(expected.get(theirs));
        int zeros = Collections.frequency(x.values(), 0.0);
        for (int i = 0; i < p.size(); i++) {
            if (expected.get("gi").get(i).equals("0")) {
                int k = Integer.parseInt(expected.get("neighbours").get(i));
                int otherZeros = zeros - (x.values().get(i).equals(0.0) ? 1 : 0);
                p.set(i, "" + new HypergeometricDistribution(p.size() - 1, otherZeros, k).probability(k));
            }
        }
        expected.put(theirs, p);
    }

    private static void compare(Run run, String column, double[] values, double[] tolerances) {
        List<Object> ours = run.column(column);
        assertThat(ours).hasSize(values.length);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                assertThat(ours.get(i)).as("%s, row %d", column, i).isNull();
            } else {
                assertThat(((Number) ours.get(i)).doubleValue())
                        .as("%s, row %d", column, i)
                        .isCloseTo(values[i], within(tolerances[i]));
            }
        }
    }
}
