package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The files that a release offers for download, as a user gets them. */
class ReleaseIT extends ClientTest {
    static final Path RELEASE = Standalone.ROOT.resolve("target/release");

    private static final Path LAUNCHER = RELEASE.resolve("lisa-wps");

    @Test
    void everyFileHasItsChecksum() throws Exception {
        String sha256sum = installed("sha256sum", List.of("sha256sum"), "--version");
        assertThat(run("env", "-C", RELEASE.toString(), "LC_ALL=C", sha256sum, "--strict", "-c", "SHA256SUMS")
                        .lines())
                .containsExactlyInAnyOrder(
                        "LICENSE: OK",
                        "lisa-wps: OK",
                        "lisa-wps.cmd: OK",
                        "lisa-wps.jar: OK",
                        "lisa-wps-plugin.zip: OK",
                        "lisa-wps-qgis.zip: OK");
    }

    @Test
    void theLauncherWorksThroughALinkAndKeepsItsArgumentsWhole() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("my link"), LAUNCHER);
        Files.writeString(folder.resolve("my points.csv"), Layers.points(9));
        String printed = run(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=-Xshare:auto -Xmx200m -XX:+PrintCommandLineFlags",
                link.toString(),
                "run",
                "GetisOrd",
                "my points.csv",
                "column=v");
        Files.delete(link);
        assertThat(printed).contains("MaxHeapSize=" + (200 << 20), "lisa_z");
    }

    @Test
    void theLauncherExplainsAMissingOrOldJava() throws Exception {
        String[] command = {"env", "JAVA_HOME=" + folder, LAUNCHER.toString(), "--version"};
        assertThatThrownBy(() -> run(command)).hasMessageContaining("cannot be run. Install Java 17");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        for (String version : List.of("1.8.0_392", "11.0.21", "16")) {
            Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
            assertThat(java.toFile().setExecutable(true)).isTrue();
            assertThatThrownBy(() -> run(command)).hasMessageContaining("is too old. Install Java 17");
        }
    }
}
