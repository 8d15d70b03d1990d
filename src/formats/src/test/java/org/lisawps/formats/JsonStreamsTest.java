package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class JsonStreamsTest {
    @Test
    void plainValuesAreWrittenAsTheMapperWritesThem() throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("numbers", Arrays.asList(1, 1L << 40, 0.1, 2e-3, 1e23, 1.1f, new BigDecimal("1.50"), null));
        values.put("others", List.of(true, "]]>\uD83D\uDE00", ColumnType.REAL, new int[] {1, 2}, List.of(), Map.of()));
        values.put("keys", Map.of(3, Set.of("a")));
        assertThat(JsonStreams.pretty(values)).isEqualTo(JsonStreams.pretty(new AtomicReference<>(values)));
    }
}
