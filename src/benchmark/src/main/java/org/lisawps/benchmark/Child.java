package org.lisawps.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.TempFolder;

/**
 * Another process, with its time and its peak memory. GNU time gives the memory exactly, and for the process's children
 * too. Without that program Linux is asked every few milliseconds, and elsewhere the memory is unknown.
 */
final class Child {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int MILLISECONDS_PER_LOOK = 5;
    private static @Nullable Boolean hasGnuTime;

    private Child() {}

    /** A Java for work that times itself. */
    static List<String> jvm(String... arguments) {
        return Stream.concat(Stream.of(JAVA, "-Xmx2g"), Stream.of(arguments)).toList();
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
        Ended ended = run(command);
        return new Measurement(tool, ended.seconds, ended.peak);
    }

    /** A command that times itself, and prints the seconds, the megabytes that it holds, and perhaps a checksum. */
    static Measurement selfTimed(String tool, List<String> command) throws IOException, InterruptedException {
        Ended ended = run(command);
        String[] words = ended.lastLine.strip().split(" ", -1);
        return new Measurement(
                tool,
                Double.parseDouble(words[0]),
                ended.peak,
                0,
                Long.parseLong(words[1]),
                words.length > 2 ? words[2] : "");
    }

    private static Ended run(List<String> command) throws IOException, InterruptedException {
        if (hasGnuTime == null) {
            hasGnuTime = works("time", "--format=%M", "true");
        }
        boolean exact = hasGnuTime;
        try (TempFolder folder = TempFolder.create()) {
            Path log = folder.path().resolve("log");
            Path kilobytes = folder.path().resolve("kilobytes");
            List<String> words = new ArrayList<>(command);
            if (exact) {
                words.addAll(0, List.of("time", "--format=%M", "--output=" + kilobytes));
            }
            ProcessBuilder builder =
                    new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
            long start = System.nanoTime();
            Process process = builder.start();
            long peak = 0;
            while (!exact && !process.waitFor(MILLISECONDS_PER_LOOK, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            process.waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
            }
            return new Ended(
                    Files.readString(log).lines().reduce("", (first, second) -> second),
                    seconds,
                    exact ? Long.parseLong(Files.readString(kilobytes).strip()) >> 10 : peak);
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

    private record Ended(String lastLine, double seconds, long peak) {}
}
