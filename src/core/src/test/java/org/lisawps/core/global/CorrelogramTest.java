package org.lisawps.core.global;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lisawps.core.Shapes;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.core.weights.BandRange;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Proximity;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;

/** The bands that are computed together against the plain form, which takes each from its links. */
class CorrelogramTest {
    private static Sample sample(double[] xy) {
        Random random = new Random(1);
        List<Series> columns = Stream.generate(() -> new Series(
                        "variables", "v", random.doubles(xy.length / 2).toArray()))
                .limit(2)
                .toList();
        return new Sample(Shapes.points(xy), columns);
    }

    private static void assertPlainBits(Sample sample, Space space, BandRange range) {
        Proximity proximity = new Proximity(sample.geometries(), space, Shapes.WORKERS);
        for (Standardization standardization : Standardization.values()) {
            assertThat(Correlogram.of(sample, space, range, standardization, Shapes.WORKERS)
                            .bands())
                    .hasSize(range.count())
                    .allSatisfy(band -> assertThat(band)
                            .isEqualTo(Correlogram.band(
                                    band.distance(),
                                    proximity.band(band.distance(), Shapes.WORKERS),
                                    sample.variables(),
                                    standardization)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void scatteredPointsWithIslandsAndAnEmptyBand(Space space) {
        BandRange range = new BandRange(0.0, space == Space.PLANAR ? 3 : 3e5, 7);
        assertPlainBits(sample(new Random(2).doubles(1200, 0, 30).toArray()), space, range);
    }

    @Test
    void pilesOnAGridOfTenths() {
        double[] xy =
                new Random(3).ints(1200, 0, 20).mapToDouble(step -> step / 10.0).toArray();
        assertPlainBits(sample(xy), Space.PLANAR, new BandRange(0.0, 0.5, 6));
    }

    /** The sums of so many bands of this layer do not fit in the memory that one search may take. */
    @Test
    void moreBandsThanOneSearchServes() {
        Sample sample = sample(new Random(4).doubles(20_000, 0, 100).toArray());
        List<Correlogram.Band> bands = Correlogram.of(
                        sample, Space.PLANAR, new BandRange(0.01, 1.0, 100), Standardization.ROW, Shapes.WORKERS)
                .bands();
        Proximity proximity = new Proximity(sample.geometries(), Space.PLANAR, Shapes.WORKERS);
        assertThat(bands).hasSize(100);
        for (int step = 0; step < 100; step += 3) {
            double distance = step == 99 ? 1 : 0.01 + (1 - 0.01) * step / 99;
            Neighbors links = proximity.band(distance, Shapes.WORKERS);
            assertThat(bands.get(step))
                    .isEqualTo(Correlogram.band(distance, links, sample.variables(), Standardization.ROW));
        }
    }

    /** The larger coordinates of the point at 1.5 allow it twice the rounding, so it alone reaches its neighbour. */
    @Test
    void aLinkAtTheVeryEdgeThatGoesOneWay() {
        Sample sample = sample(new double[] {0, 0, 0, 0.1, 0, 0.3, 0.1, 0, 0.5, 0, 1.5 + 48 * Math.ulp(1.0), 0});
        Neighbors links = new Proximity(sample.geometries(), Space.PLANAR, Shapes.WORKERS).band(1, Shapes.WORKERS);
        assertThat(List.of(links.weightBetween(5, 4), links.weightBetween(4, 5)))
                .containsExactly(1.0, 0.0);
        assertPlainBits(sample, Space.PLANAR, new BandRange(1.0, 2.0, 2));
    }
}
