package org.lisawps.benchmark.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The start of the calibration table: the same maps, but fewer and none of the largest. */
class CalibrationTest {
    private static final Lattice SMALL = Lattice.of(20);
    private static final Lattice LARGE = Lattice.of(100);

    /** The share that a test of level 5% exceeds in one such trial of a thousand. */
    private static double most(int maps) {
        return new BinomialDistribution(maps, 0.05).inverseCumulativeProbability(0.999) / (double) maps;
    }

    @ParameterizedTest
    @EnumSource
    void atMostOneMapOfNoiseInTwentyHasAFind(Noise noise) {
        for (Method method : Method.values()) {
            assertThat(Calibration.falseFinds(method, noise, SMALL, 200))
                    .as("%s", method)
                    .isLessThanOrEqualTo(most(200));
            assertThat(Calibration.falseFinds(method, noise, LARGE, 40))
                    .as("%s", method)
                    .isLessThanOrEqualTo(most(40));
        }
    }

    /** The nine inner cells of the block have nothing but high neighbours. */
    @ParameterizedTest
    @EnumSource
    void thePlantedBlockIsFound(Noise noise) {
        for (Method method : Method.values()) {
            assertThat(Calibration.trueFinds(method, noise, LARGE, 5))
                    .as("%s", method)
                    .isGreaterThanOrEqualTo(9.0 / 25);
        }
    }
}
