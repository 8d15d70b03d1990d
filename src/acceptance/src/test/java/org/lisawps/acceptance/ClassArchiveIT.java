package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launcher's class-data archive. Whatever state it is in, a run prints exactly what it prints without one. */
class ClassArchiveIT extends ClientTest {
    private Path jar = Path.of("");
    private Path cache = Path.of("");
    private String expected = "";

    @BeforeEach
    void install() throws Exception {
        Path home = Files.createDirectory(folder.resolve("programs"));
        jar = Files.copy(ReleaseIT.RELEASE.resolve("lisa-wps.jar"), home.resolve("lisa-wps.jar"));
        Files.copy(ReleaseIT.RELEASE.resolve("lisa-wps"), home.resolve("lisa-wps"));
        cache = folder.resolve("my cache");
        Files.writeString(folder.resolve("points.csv"), Layers.points(9));
        expected = printedBy(launch("-Xshare:auto"));
        assertThat(expected).contains("lisa_z");
        awaitBackground();
        assertThat(cache)
                .as("the cache of a user who has her own option for archives")
                .doesNotExist();
    }

    @Test
    void itIsMadeByRunsThatStartAtOnceAndMadeAgainForAnotherJar() throws Exception {
        for (Process run : List.of(launch(""), launch(""), launch(""))) {
            assertThat(printedBy(run)).isEqualTo(expected);
        }
        awaitBackground();
        assertThat(cached())
                .map(file -> file.toString().replaceAll(".*\\.", ""))
                .containsExactly("jsa", "lock", "txt");
        FileTime made = Files.getLastModifiedTime(cached().get(0));
        assertThat(isUsed("")).isTrue();
        assertThat(isUsed("-Xshare:off")).isFalse();
        assertRunsAsUsual("-XX:+UseParallelGC -XX:-UseCompressedOops");
        assertThat(Files.getLastModifiedTime(cached().get(0))).isEqualTo(made);

        Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000_000_000L));
        assertRunsAsUsual("");
        assertThat(isUsed("")).isTrue();

        Files.write(cached().get(0), Arrays.copyOf(Files.readAllBytes(cached().get(0)), 1 << 20));
        assertRunsAsUsual("");
        assertThat(isUsed("")).isTrue();
    }

    @Test
    void aCacheThatCannotBeWrittenDoesNoHarm() throws Exception {
        // A file in the place of the folder stops even the superuser, whom permissions do not.
        Files.writeString(cache, "");
        assertRunsAsUsual("");
        assertThat(cache).isEmptyFile();
    }

    private void assertRunsAsUsual(String options) throws Exception {
        assertThat(printedBy(launch(options))).isEqualTo(expected);
        awaitBackground();
    }

    private boolean isUsed(String options) throws Exception {
        assertRunsAsUsual(options + " -Xlog:class+load:file=classes.txt");
        return Files.readString(folder.resolve("classes.txt")).contains("cli.Main source: shared objects file");
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.list(cache.resolve("lisa-wps"))) {
            return files.sorted().toList();
        }
    }

    private Process launch(String options) throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(
                        "sh", "programs/lisa-wps", "run", "GetisOrd", "points.csv", "column=v")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        launcher.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        options,
                        "LISA_WPS_CACHE",
                        cache.toString()));
        return launcher.start();
    }

    private static String printedBy(Process run) throws Exception {
        String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(run.waitFor()).as(printed).isZero();
        return printed;
    }

    /** Waits for the processes that make an archive in this test's cache. */
    private void awaitBackground() throws InterruptedException {
        while (ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().commandLine().orElse("").contains(cache.toString()))) {
            Thread.sleep(50);
        }
    }
}
