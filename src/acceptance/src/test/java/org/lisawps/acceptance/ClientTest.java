package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Tests with real clients. Where one is not installed its tests are skipped, unless LISA_REQUIRE_CLIENTS is set. */
abstract class ClientTest extends HostTest {
    @TempDir
    Path folder;

    String run(String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(2, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new IOException(String.join(" ", command) + " failed: " + Files.readString(err));
        }
        return Files.readString(out);
    }

    /** The first of these programs that runs with these arguments. */
    String installed(String client, List<String> programs, String... arguments) {
        Optional<String> found = programs.stream()
                .filter(program -> {
                    try {
                        return run(Stream.concat(Stream.of(program), Stream.of(arguments))
                                        .toArray(String[]::new))
                                != null;
                    } catch (IOException | InterruptedException e) {
                        return false;
                    }
                })
                .findFirst();
        if (found.isEmpty()) {
            assertThat(System.getenv("LISA_REQUIRE_CLIENTS"))
                    .as(client + " is not installed, but is required")
                    .isNull();
            System.err.println("Skipped a test: " + client + " is not installed.");
        }
        assumeTrue(found.isPresent(), client + " is not installed");
        return found.get();
    }

    String gdal(String program) {
        return installed("GDAL", List.of(program), "--version");
    }
}
