package org.lisawps.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class RaceTest {
    @TempDir
    Path folder;

    @Test
    void toolsTakeTurnsAndEachRunHasAFreshOutput() throws Exception {
        Path file = Files.createFile(folder.resolve("layer.shp"));
        Files.write(folder.resolve("layer.dbf"), new byte[1 << 20]);
        List<Measurement> rows =
                Race.of(List.of(signing("a", false), signing("b", true), signing("c", false)), file, 3);
        assertThat(Files.readString(file)).isEqualTo("abcacac");
        assertThat(rows).map(Measurement::tool).containsExactly("a", "b", "c");
        assertThat(rows.get(0).fileMegabytes()).isEqualTo(1 + 7.0 / (1 << 20));
    }

    @Test
    void aToolThatFailsGetsNoTime() {
        assertThatThrownBy(() -> Race.of(List.of(Tool.parse("/bin/cat  {file}")), folder.resolve("missing.gpkg"), 1))
                .hasMessageContaining("missing.gpkg failed");
    }

    /** A tool that adds its name to the file, and fails if its output exists. */
    private static Tool signing(String name, boolean slow) {
        return new Tool(name, List.of("sh", "-c", "mkdir '{output}' && printf " + name + " >> '{file}'"), slow);
    }
}
