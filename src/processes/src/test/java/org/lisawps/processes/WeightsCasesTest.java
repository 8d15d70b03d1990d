package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.formats.FeatureTable;

/** Layers whose neighbours could give a wrong or an empty map without a word. */
class WeightsCasesTest {
    private static final String UTM = "crs=EPSG:32632";

    private static long count(Run run, String classPrefix) {
        return run.column("lisa_class").stream()
                .filter(label -> label.toString().startsWith(classPrefix))
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "cases/dense-vertices.geojson, 1",
        "nc-sids/data.geojson, 1 m",
        "guerry/data.geojson, 1 m",
    })
    void aSnapLeavesTheBordersOfACleanLayerAlone(String file, String snap) throws IOException {
        assertThat(Run.of("Neighbors", Run.file(file), "weights=ROOK", "snap=" + snap)
                        .weightsText())
                .isEqualTo(Run.of("Neighbors", Run.file(file), "weights=ROOK").weightsText());
    }

    @Test
    void aWideSnapKeepsGuerrysBorders() throws IOException {
        Run run = Run.of("Neighbors", Run.file("guerry/data.geojson"), "weights=ROOK", "snap=5 km");
        assertThat(run.report().at("/counts/Links").asInt()).isGreaterThanOrEqualTo(420);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "KNN", "INVERSE_DISTANCE", "KERNEL"})
    void flatsSortedByPriceHaveNoHotSpots(String weights) throws IOException {
        Run run = Run.of(
                "GetisOrd",
                Run.file("cases/flats-sorted-by-price.csv"),
                "column=v",
                UTM,
                "weights=" + weights,
                "permutations=9999");
        assertThat(count(run, "Hot")).isZero();
    }

    /** Each tail should hold 2.5 % of 10,000, which is 250 with a standard deviation of about 20. */
    @Test
    void aLatticeSortedByValueHasAsManyColdSpotsAsHot() throws IOException {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 10_000)
                .mapToDouble(i -> random.nextGaussian())
                .toArray();
        String csv = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .map(i -> i % 100 + "," + i / 100 + "," + values[i])
                .collect(Collectors.joining("\n", "x,y,v\n", "\n"));
        FeatureTable lattice = Run.csv(csv);
        Run run = Run.of(
                "GetisOrd", lattice, "column=v", UTM, "weights=KNN", "k=2", "correction=NONE", "permutations=9999");
        assertThat(count(run, "Hot")).isBetween(170L, 330L);
        assertThat(count(run, "Cold")).isBetween(170L, 330L);
    }

    @Test
    void theSettingsNameTheRuleAndTheSeedWhereTheyPlayedAPart() throws IOException {
        FeatureTable flats = Run.file("cases/flats-sorted-by-price.csv");
        Run drawn = Run.of("GetisOrd", flats, "column=v", UTM, "weights=KNN", "inference=NORMAL", "seed=7");
        assertThat(drawn.report().at("/settings/ties").asText()).isEqualTo("RANDOM");
        assertThat(drawn.report().at("/settings/seed").asInt()).isEqualTo(7);
        assertThat(drawn.warnings()).doesNotContain("unused-input");
        assertThat(Run.of("Neighbors", flats, UTM, "weights=KNN", "seed=7").weightsText())
                .isNotEqualTo(Run.of("Neighbors", flats, UTM, "weights=KNN").weightsText());
        Run free = Run.of("Neighbors", Run.file("guerry/data.geojson"), "weights=KNN", "seed=7");
        assertThat(free.report().path("settings").has("ties")).isFalse();
        assertThat(free.warnings()).containsExactly("unused-input");
    }

    /** The grid has 10 by 9 cells. */
    @Test
    void cellsAcrossTheAntimeridianHaveAtMostEightNeighbours() throws IOException {
        JsonNode histogram = Run.of("Neighbors", Run.file("cases/uncut-antimeridian.geojson"))
                .report()
                .path("histogram");
        assertThat(histogram).hasToString("{\"3\":4,\"5\":30,\"8\":56}");
    }

    @Test
    void aStrayPointIsNamedAndHidesNoCluster() throws IOException {
        FeatureTable town = Run.file("cases/stray-point.csv");
        Run run = Run.of("GetisOrd", town, "column=v");
        assertThat(run.message("remote-features")).contains("1 feature", "(0, 0)");
        assertThat(count(run, "Hot")).isPositive();
        assertThat(run.column("lisa_class"))
                .isEqualTo(Run.of("GetisOrd", town, "column=v", "weights=KNN").column("lisa_class"));
    }

    /** The town is about 2 km across. */
    @ParameterizedTest
    @CsvSource({
        "Neighbors, weights=DISTANCE_BAND, distance",
        "Neighbors, weights=BEST_BAND, distance",
        "Correlogram, steps=5, maxDistance"
    })
    void aStrayPointWidensNoDefaultBand(String process, String setting, String band) throws IOException {
        Run run = Run.of(process, Run.file("cases/stray-point.csv"), "column=v", setting);
        assertThat(run.report().path("settings").path(band).asDouble()).isBetween(100.0, 2000.0);
        assertThat(run.warnings()).containsOnlyOnce("remote-features");
    }

    @ParameterizedTest
    @CsvSource({
        "survey.csv, few-neighbors, weights=KNN",
        "repeated.geojson, repeated-geometry, one row for each place",
        "boreholes.geojson, coincident-points, Z is ignored"
    })
    void theWarningSaysWhatIsAmiss(String file, String code, String words) throws IOException {
        assertThat(Run.of("GetisOrd", Run.file("cases/" + file), "column=v").message(code))
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guerry", "nc-sids", "baltimore"})
    void theSamplesGetNoWarningAboutTheirNeighbours(String sample) throws IOException {
        for (String weights : new String[] {"AUTO", "KNN", "KERNEL"}) {
            assertThat(Run.of(
                                    "Neighbors",
                                    Run.file(sample + "/data.geojson"),
                                    "weights=" + weights,
                                    "weightsFormat=GWT")
                            .warnings())
                    .isEmpty();
        }
    }

    /** At 2.5 % there are 5 of 200 on average, and over 13 once in a thousand runs. At 9 % there are 18. */
    @Test
    void normalInferenceInTheBestBandSeldomCallsNoiseClusteredWithoutAWarning() throws IOException {
        Random random = new Random(1);
        int silent = 0;
        for (int map = 0; map < 200; map++) {
            String csv = IntStream.range(0, 60)
                    .mapToObj(i -> random.nextInt(1000) + "," + random.nextInt(1000) + "," + random.nextGaussian())
                    .collect(Collectors.joining("\n", "x,y,v\n", "\n"));
            Run run = Run.of(
                    "GlobalAutocorrelation", Run.csv(csv), "variables=v", UTM, "weights=BEST_BAND", "inference=NORMAL");
            silent += run.warnings().contains("no-clustering") || run.warnings().contains("skewed-normal") ? 0 : 1;
        }
        assertThat(silent).isLessThanOrEqualTo(13);
    }

    @Test
    void theBestBandComesFromTheGivenRangeAndItsPAllowsForTheChoice() throws IOException {
        FeatureTable guerry = Run.file("guerry/data.geojson");
        Run best = Run.of(
                "GlobalAutocorrelation",
                guerry,
                "variables=Infants",
                "permutations=9999",
                "weights=BEST_BAND",
                "minDistance=100 km",
                "maxDistance=300 km",
                "bands=3");
        double distance = best.report().at("/settings/distance").asDouble();
        assertThat(distance).isIn(1e5, 2e5, 3e5);
        assertThat(best.warnings()).doesNotContain("unused-input");
        Run given = Run.of(
                "GlobalAutocorrelation",
                guerry,
                "variables=Infants",
                "permutations=9999",
                "weights=DISTANCE_BAND",
                "distance=" + distance);
        JsonNode chosen = best.report().at("/statistics/0/moran");
        JsonNode plain = given.report().at("/statistics/0/moran");
        assertThat(chosen.path("z")).isEqualTo(plain.path("z"));
        assertThat(chosen.path("p").asDouble())
                .isGreaterThanOrEqualTo(plain.path("p").asDouble());
        assertThat(chosen.path("pAnalytic").asDouble())
                .isCloseTo(3 * plain.path("pAnalytic").asDouble(), within(1e-15));
    }
}
