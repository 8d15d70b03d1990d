package org.lisawps.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CompensatedSumTest {
    @Test
    void keepsTermsThatAPlainSumWouldRoundAway() {
        double[] terms = new double[1025];
        Arrays.fill(terms, 0x1p-60);
        terms[0] = 1;
        assertThat(CompensatedSum.of(terms)).isEqualTo(1 + 0x1p-50);
    }
}
