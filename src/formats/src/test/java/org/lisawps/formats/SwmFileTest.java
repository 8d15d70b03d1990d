package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.formats.weights.SwmFile;
import org.lisawps.formats.weights.WeightsReader;

/** The files are laid out as libpysal reads them. */
class SwmFileTest {
    private static final String OLD = "MYID;Unknown";
    private static final String NEW = "VERSION@10.1;UNIQUEID@MYID;SPATIALREFNAME@GCS_WGS_1984;FIXEDWEIGHTS@";

    /** Feature 7 has the neighbours 8 and 9, feature 8 has 7, and feature 9 has none. */
    private static byte[] swm(String header, double... weightsOfSeven) {
        ByteBuffer bytes = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((header + "\n").getBytes(StandardCharsets.UTF_8)).putInt(3).putInt(1);
        bytes.putInt(7).putInt(2).putInt(8).putInt(9);
        Arrays.stream(weightsOfSeven).forEach(bytes::putDouble);
        bytes.putDouble(2).putInt(8).putInt(1).putInt(7).putDouble(1).putDouble(1);
        bytes.putInt(9).putInt(0);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD, NEW + "False"})
    void readsAWeightForEachLink(String header) {
        assertThat(SwmFile.asGwt(swm(header, 0.25, 0.75)))
                .contains("0 3 layer \"MYID\"\n7 8 0.25\n7 9 0.75\n8 7 1.0\n9 9 0\n");
    }

    @Test
    void readsOneWeightForEachFeature() {
        assertThat(SwmFile.asGwt(swm(NEW + "True", 0.5)))
                .contains("0 3 layer \"MYID\"\n7 8 0.5\n7 9 0.5\n8 7 1.0\n9 9 0\n");
    }

    @Test
    void refusesAFileThatIsCutShortOrRunsOn() {
        byte[] whole = swm(OLD, 0.25, 0.75);
        for (int length = OLD.length() + 3; length < whole.length + 4; length++) {
            byte[] damaged = Arrays.copyOf(whole, length);
            if (length != whole.length) {
                assertThatThrownBy(() -> SwmFile.asGwt(damaged)).hasMessageContaining(".swm file is cut short");
            }
        }
    }

    @Test
    void leavesTextAlone() {
        assertThat(SwmFile.asGwt("0 2 a;b id\n1 2 1\n".getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
        assertThat(SwmFile.asGwt("0 2 a;b id\n1 2 1\n".getBytes(StandardCharsets.UTF_16)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD, NEW + "False"})
    void isRefusedByItsNameWhereItArrivesAsText(String header) {
        for (String text : new String[] {new String(swm(header, 1, 1), StandardCharsets.UTF_8), "queen.SWM"}) {
            assertThatThrownBy(() -> new WeightsReader(text)).hasMessageContainingAll("ArcGIS .swm", "command line");
        }
    }
}
