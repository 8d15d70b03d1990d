package org.lisawps.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lisawps.formats.TempFolder;

/** Another process, with its time and its peak memory. The memory is known on Linux alone. */
final class Child {
    private Child() {}

    static List<String> jvm(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx2g"),
                        Stream.of(arguments))
                .toList();
    }

    static boolean works(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** A command from its start to its end. */
    static Measurement whole(String tool, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        long peak = run(command).peak;
        return new Measurement(tool, (System.nanoTime() - start) / 1e9, peak, 0, "");
    }

    /** A command that times itself, and prints the seconds, the megabytes that it holds, and perhaps a checksum. */
    static Measurement selfTimed(String tool, List<String> command) throws IOException, InterruptedException {
        Ended ended = run(command);
        String[] words = ended.lastLine.strip().split(" ", -1);
        return new Measurement(
                tool,
                Double.parseDouble(words[0]),
                ended.peak,
                Long.parseLong(words[1]),
                words.length > 2 ? words[2] : "");
    }

    private static Ended run(List<String> command) throws IOException, InterruptedException {
        try (TempFolder folder = TempFolder.create()) {
            Path log = folder.path().resolve("log");
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            long peak = 0;
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
            }
            return new Ended(Files.readString(log).lines().reduce("", (first, second) -> second), peak);
        }
    }

    static long peakMegabytes(Process process) {
        try {
            Matcher line = Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return line.find() ? Long.parseLong(line.group(1)) >> 10 : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    private record Ended(String lastLine, long peak) {}
}
