package org.lisawps.formats.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainNumberTest {
    private static Number parse(String text, boolean real) {
        return new PlainNumber().parse(("x" + text).getBytes(StandardCharsets.ISO_8859_1), 1, text.length() + 1, real);
    }

    @Test
    void decimalsAreThoseThatJavaReads() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            String text = String.format(
                    Locale.ROOT,
                    "%24." + random.nextInt(30) + "f",
                    random.nextGaussian() * Math.pow(10, random.nextInt(-9, 25)));
            assertThat(parse(text, true)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void aNumberWithoutAPointIsWholeInAWholeField() {
        assertThat(parse("  -007", false)).isEqualTo(-7L);
        assertThat(parse("999999999999999999", false)).isEqualTo(999_999_999_999_999_999L);
        assertThat(parse("7.", false)).isEqualTo(7.0);
        assertThat(parse("-.5", false)).isEqualTo(-0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "  ",
                "-",
                ".",
                "1.2.3",
                "1 2",
                "+1",
                "1e5",
                "1,5",
                "****",
                "--1",
                "1-",
                "9223372036854775808"
            })
    void otherFormsAreLeftToTheCaller(String text) {
        assertThat(parse(text, false)).isNull();
    }
}
