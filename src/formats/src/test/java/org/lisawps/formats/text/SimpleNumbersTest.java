package org.lisawps.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimpleNumbersTest {
    /** Every text of up to six of these signs is tried. */
    @ParameterizedTest
    @EnumSource(TextColumns.NumberStyle.class)
    void theShortWayGivesWhatThePatternsGive(TextColumns.NumberStyle style) {
        TextColumns columns = new TextColumns(style);
        List<String> texts = new ArrayList<>(List.of(""));
        for (int at = 0; texts.get(at).length() < 6; at++) {
            for (char sign : "07-.,e".toCharArray()) {
                texts.add(texts.get(at) + sign);
            }
        }
        texts.addAll(List.of("9".repeat(18), "9".repeat(19), "0." + "3".repeat(62), "0." + "3".repeat(63)));
        assertThat(texts)
                .anyMatch(style::isSimple)
                .allMatch(text -> Objects.equals(columns.parse(text), columns.parseAnyForm(text)));
    }
}
