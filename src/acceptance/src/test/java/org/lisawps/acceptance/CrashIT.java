package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stops a publish on the standalone server, earlier layers stay whole, and there is no half layer. */
class CrashIT {
    private static final String FEATURES = "/wfs?request=GetFeature&outputFormat=json&typeNames=lisa:kept";

    @TempDir
    Path home;

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(home.resolve("layers"))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    private static String publishOne(Standalone server) {
        server.report(Layers.moran(100).with("publish=kept")).json();
        return server.get(FEATURES).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"kept", "fresh"})
    void killedWhileItWrites(String name) throws Exception {
        String before;
        try (Standalone server = new Standalone(home, "serve", List.of())) {
            before = publishOne(server);
            String status = server.start(Layers.moran(200_000).with("publish=" + name, "overwrite=true"))
                    .one("/*/@statusLocation");
            WpsIT.await(status, text -> text.contains("Storing the layer"));
            server.process.destroyForcibly().waitFor();
            assertThat(files()).anyMatch(file -> file.endsWith(".partial"));
        }
        try (Standalone server = new Standalone(home, "serve", List.of())) {
            assertThat(server.get(FEATURES).text()).isEqualTo(before).contains("\"numberMatched\":100");
            assertThat(files()).containsExactly("kept.gpkg");
            assertThat(server.temp.toFile().list((folder, entry) -> entry.startsWith("lisa-wps-")))
                    .hasSize(1);
        }
    }

    /** A cap on the size of files makes writes fail as on a full disk, and needs no rights. */
    @Test
    void theDiskIsFull() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "skipped: no bash to cap the size of files");
        String before;
        try (Standalone server = new Standalone(home, "serve", List.of())) {
            before = publishOne(server);
        }
        try (Standalone server =
                new Standalone(home, "serve", List.of("/bin/bash", "-c", "ulimit -f 20000; exec \"$@\"", "bash"))) {
            for (String name : List.of("kept", "fresh")) {
                assertThat(server.report(Layers.moran(200_000).with("publish=" + name, "overwrite=true"))
                                .one("//ExceptionText"))
                        .contains("Its log has the cause")
                        .doesNotContain(home.toString());
            }
            assertThat(server.get(FEATURES).text()).isEqualTo(before);
            assertThat(files()).containsExactly("kept.gpkg");
            assertThat(server.report(Layers.moran(100).with("publish=small"))
                            .json()
                            .has("layer"))
                    .isTrue();
        }
    }
}
