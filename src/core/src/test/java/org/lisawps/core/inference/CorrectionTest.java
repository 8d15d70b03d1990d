package org.lisawps.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CorrectionTest {
    /** The example of Benjamini and Hochberg (1995), section 4: FDR rejects four, and Bonferroni three. */
    private static final double[] PAPER = {
        0.0001, 0.0004, 0.0019, 0.0095, 0.0201, 0.0278, 0.0298, 0.0344, 0.0459, 0.3240, 0.4262, 0.5719, 0.6528, 0.7590,
        1
    };

    @Test
    void rejectsWhatThePaperRejects() {
        assertThat(Arrays.stream(Correction.FDR.adjust(PAPER)).filter(p -> p <= 0.05))
                .hasSize(4);
        assertThat(Arrays.stream(Correction.BONFERRONI.adjust(PAPER)).filter(p -> p <= 0.05))
                .hasSize(3);
        assertThat(Correction.NONE.adjust(PAPER)).isEqualTo(PAPER);
    }

    @Test
    void fdrStepsUpAndLeavesUntestedFeaturesOut() {
        double[] adjusted = Correction.FDR.adjust(new double[] {0.04, Double.NaN, 0.03, 0.04, 0.8});
        assertThat(adjusted[1]).isNaN();
        assertThat(new double[] {adjusted[0], adjusted[2], adjusted[3], adjusted[4]})
                .containsExactly(new double[] {0.16 / 3, 0.16 / 3, 0.16 / 3, 0.8}, within(1e-15));
    }

    @Test
    void sidakKeepsTinyValues() {
        assertThat(Correction.SIDAK.adjust(new double[] {0.1, 1, 1e-30})[0]).isCloseTo(0.271, within(1e-15));
        assertThat(Correction.SIDAK.adjust(new double[] {0.1, 1, 1e-30})[1]).isEqualTo(1);
        assertThat(Correction.SIDAK.adjust(new double[] {0.1, 1, 1e-30})[2]).isCloseTo(3e-30, within(1e-44));
    }

    @Test
    void saysHowManyPermutationsAreNeeded() {
        assertThat(Correction.NONE.permutationsNeeded(0.05, 966, Tails.ONE)).isEqualTo(19);
        assertThat(Correction.BONFERRONI.permutationsNeeded(0.05, 966, Tails.TWO))
                .isEqualTo(2 * 966 * 20 - 1);
    }

    /** The expected values are the C library's erfc. */
    @Test
    void normalTailsSurviveFarOut() {
        assertThat(Tails.TWO.normalP(-10)).isCloseTo(1.5239706048321186e-23, withinPercentage(1e-8));
        assertThat(Tails.ONE.normalP(30)).isCloseTo(9.813427854297528e-198 / 2, withinPercentage(1e-8));
        assertThat(Tails.TWO.normalP(60)).isPositive();
        assertThat(Tails.TWO.normalP(0)).isEqualTo(1);
    }
}
