package org.lisawps.core.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lisawps.core.Shapes.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lisawps.core.Monitor;
import org.lisawps.core.Shapes;
import org.lisawps.core.Warning;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.locationtech.jts.geom.Geometry;

/** Small inputs on which other tools go wrong. */
class LocalAnalysisTest {
    private static final LocalOptions DEFAULTS = LocalOptions.withDefaults();
    private static final LocalOptions UNCORRECTED = DEFAULTS.with(Correction.NONE);
    private static final LocalStatistic MORAN = LocalStatistic.moran();
    private static final LocalStatistic GI_STAR = LocalStatistic.giStar();
    private static final List<LocalStatistic> ALL = List.of(MORAN, LocalStatistic.gi(), GI_STAR);

    private static LocalResult run(
            LocalStatistic statistic, List<Geometry> shapes, double[] values, LocalOptions options) {
        return LocalAnalysis.run(statistic, shapes, values, Space.PLANAR, options, Monitor.NONE);
    }

    private static LocalResult onGrid(LocalStatistic statistic, double[] values, LocalOptions options) {
        return run(statistic, grid((int) Math.sqrt(values.length)), values, options);
    }

    private static double[] noise(int count, long seed) {
        return DoubleStream.generate(new Random(seed)::nextGaussian)
                .limit(count)
                .toArray();
    }

    /** Every number, to the last bit. */
    private static List<String> bits(LocalResult result) {
        return result.features().stream()
                .map(at -> List.of(
                                at.lisaClass(),
                                at.statistic(),
                                at.expectation(),
                                at.z(),
                                at.p(),
                                at.adjustedP(),
                                at.lag(),
                                at.confidenceBin())
                        .toString())
                .toList();
    }

    private static List<String> codes(LocalResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    @Test
    void aMissingValueOrGeometryIsAsIfItsRowWereDeleted() {
        List<Geometry> without = grid(3);
        without.remove(1);
        List<Geometry> unplaced = grid(3);
        unplaced.set(1, Shapes.wkt("POLYGON EMPTY"));
        for (LocalStatistic statistic : ALL) {
            List<String> expected = bits(run(statistic, without, new double[] {1, 3, 4, 5, 6, 7, 8, 9}, DEFAULTS));
            for (LocalResult result : List.of(
                    onGrid(statistic, new double[] {1, Double.NaN, 3, 4, 5, 6, 7, 8, 9}, DEFAULTS),
                    run(statistic, unplaced, new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, DEFAULTS))) {
                List<String> others = new ArrayList<>(bits(result));
                assertThat(others.remove(1)).startsWith("[NO_DATA, NaN");
                assertThat(others).isEqualTo(expected);
                assertThat(codes(result)).contains("no-data", "few-features");
            }
        }
    }

    @Test
    void anIslandIsNeitherTestedNorCountedInTheCorrection() {
        LocalOptions options = DEFAULTS.with(
                        WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(1.5))
                .with(Correction.SIDAK);
        LocalResult result =
                run(MORAN, Shapes.points(0, 0, 1, 0, 2, 0, 3, 0, 100, 0), new double[] {1, 2, 4, 8, 16}, options);
        FeatureResult island = result.features().get(4);
        assertThat(island.lisaClass()).isEqualTo(LisaClass.NO_NEIGHBORS);
        assertThat(List.of(island.p(), island.statistic(), island.lag())).containsOnly(Double.NaN);
        FeatureResult first = result.features().get(0);
        assertThat(first.adjustedP()).isCloseTo(1 - Math.pow(1 - first.p(), 4), within(1e-12));
    }

    @Test
    void aValueAtTheMeanTiesWithEveryDraw() {
        for (double unit : new double[] {1, 0.1, 1.1e-7}) {
            double[] values =
                    IntStream.rangeClosed(1, 9).mapToDouble(i -> i * unit).toArray();
            for (Inference inference : Inference.values()) {
                LocalOptions rook = DEFAULTS.with(WeightsOptions.of(WeightsMethod.ROOK))
                        .with(inference)
                        .with(Tails.ONE);
                FeatureResult centre = onGrid(MORAN, values, rook).features().get(4);
                assertThat(centre.standardized()).isZero();
                assertThat(centre.p()).isOne();
                assertThat(centre.z()).isNaN();
            }
        }
    }

    @Test
    void noisePassesAtTheNominalRate() {
        for (Tails tails : Tails.values()) {
            double share = IntStream.range(0, 20)
                    .mapToObj(seed -> onGrid(
                            MORAN,
                            noise(900, seed),
                            UNCORRECTED.with(tails).withPermutations(9999).withSeed(seed)))
                    .mapToDouble(result -> 1 - result.counts().get(LisaClass.NOT_SIGNIFICANT) / 900.0)
                    .average()
                    .orElseThrow();
            assertThat(share).isCloseTo(tails == Tails.TWO ? 0.05 : 0.10, within(0.01));
        }
    }

    @Test
    void tiesAmongZerosMakeNoColdSpots() {
        double[] counts = new Random(1)
                .ints(400, 0, 15)
                .mapToDouble(draw -> draw == 0 ? 1 : 0)
                .toArray();
        LocalResult result = onGrid(GI_STAR, counts, UNCORRECTED.with(Tails.ONE));
        assertThat(result.counts()).containsEntry(LisaClass.COLD_SPOT, 0);
        assertThat(codes(result)).contains("few-values");
    }

    @Test
    void givesTheSameBitsOnOneThreadAndOnEight() {
        double[] values = noise(1600, 7);
        for (LocalStatistic statistic : ALL) {
            for (WeightsMethod method : EnumSet.range(WeightsMethod.AUTO, WeightsMethod.DISTANCE_BAND)) {
                LocalOptions options = DEFAULTS.with(WeightsOptions.of(method));
                assertThat(bits(onGrid(statistic, values, options.withThreads(8))))
                        .isEqualTo(bits(onGrid(statistic, values, options.withThreads(1))));
            }
        }
    }

    @Test
    void aShiftChangesNeitherScoresNorClasses() {
        double[] corner = IntStream.range(0, 25)
                .mapToDouble(i -> i % 5 < 2 && i < 15 ? 60 + i : i % 4)
                .toArray();
        for (LocalStatistic statistic : ALL) {
            LocalResult plain = onGrid(statistic, corner, UNCORRECTED);
            assertThat(plain.features().get(0).lisaClass()).isIn(LisaClass.HOT_SPOT, LisaClass.HIGH_HIGH);
            for (double shift :
                    new double[] {-1000, -Arrays.stream(corner).average().orElseThrow(), 1e9, 1e15}) {
                LocalResult shifted = onGrid(
                        statistic, Arrays.stream(corner).map(x -> x + shift).toArray(), UNCORRECTED);
                for (int i = 0; i < corner.length; i++) {
                    assertThat(shifted.features().get(i).z())
                            .isCloseTo(plain.features().get(i).z(), within(1e-12));
                    assertThat(shifted.features().get(i).p())
                            .isEqualTo(plain.features().get(i).p());
                    assertThat(shifted.features().get(i).lisaClass())
                            .isEqualTo(plain.features().get(i).lisaClass());
                }
            }
        }
    }

    @Test
    void gIsUndefinedWhereTheValuesSumToZero() {
        LocalResult result = onGrid(GI_STAR, new double[] {0.1, 0.2, -0.3, 0.7, -0.4, -0.3, 1.1, -0.5, -0.6}, DEFAULTS);
        assertThat(result.features().get(0).statistic()).isNaN();
        assertThat(result.features().get(0).z()).isFinite();
        assertThat(codes(result)).contains("negative-values");
    }

    @Test
    void aSpikeAmongLowNeighboursIsNoHotSpot() {
        double[] values = noise(49, 2);
        IntStream.of(16, 17, 18, 23, 25, 30, 31, 32).forEach(i -> values[i] -= 3);
        values[24] = 1000;
        LocalResult result = onGrid(GI_STAR, values, UNCORRECTED);
        FeatureResult spike = result.features().get(24);
        assertThat(spike.z()).isPositive();
        assertThat(spike.p()).isLessThan(0.001);
        assertThat(spike.lisaClass()).isEqualTo(LisaClass.NOT_SIGNIFICANT);
        assertThat(spike.confidenceBin()).isZero();
        assertThat(codes(result)).contains("contrary-tail");
        assertThat(codes(onGrid(GI_STAR, values, UNCORRECTED.with(Inference.NORMAL))))
                .contains("skewed-normal");
    }

    /** Gi leaves the feature out, so its own value cannot matter however large it is. */
    @Test
    void aHugeValueDoesNotBlurItsOwnGi() {
        double[] values = noise(49, 2);
        double expected =
                onGrid(LocalStatistic.gi(), values, DEFAULTS).features().get(24).z();
        values[24] = 1e12;
        assertThat(onGrid(LocalStatistic.gi(), values, DEFAULTS)
                        .features()
                        .get(24)
                        .z())
                .isCloseTo(expected, within(1e-12));
        double[] lone = new double[49];
        lone[24] = 0.3;
        assertThat(onGrid(LocalStatistic.gi(), lone, DEFAULTS)
                        .features()
                        .get(24)
                        .z())
                .isNaN();
    }

    @Test
    void aBandThatJoinsEverythingTestsNothing() {
        for (LocalStatistic statistic : ALL) {
            for (Inference inference : Inference.values()) {
                LocalOptions options = DEFAULTS.with(
                                WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(99))
                        .with(inference);
                LocalResult result = onGrid(statistic, noise(36, 1), options);
                assertThat(result.features()).allMatch(at -> at.p() == 1 && Double.isNaN(at.z()));
                assertThat(codes(result)).contains("neighbors-all");
            }
        }
    }

    @Test
    void refusesDataWithNothingToCompare() {
        assertThatThrownBy(() -> onGrid(MORAN, new double[] {0.3, 0.1 + 0.2, 0.3, 0.3}, DEFAULTS))
                .hasMessageContainingAll("column:", "varies");
        assertThatThrownBy(() -> onGrid(MORAN, new double[] {1, 2, Double.NaN, Double.NaN}, DEFAULTS))
                .hasMessageContainingAll("column:", "at least 3");
        assertThatThrownBy(() -> onGrid(MORAN, new double[] {1, 2, 3, -Double.MAX_VALUE}, DEFAULTS))
                .hasMessageContaining("stands for no data");
    }
}
