package org.lisawps.standalone.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the class-data archive that the launchers give to Java: the classes of a usual run, already parsed and checked.
 * A launcher names the file in a system property. If that file is missing, or was made for another jar or Java, the run
 * ends by starting a process that makes it, and does not wait for that.
 *
 * <p>A note beside the archive says what it was made for. The note is written even if the work fails, so that a Java which
 * cannot make archives is asked only once. The launcher for Unix reads the size in its last line.
 * The archive gets its name only when it is complete. No failure here is
 * reported, since a run without an archive is merely slower.
 */
public final class ClassArchive {
    private static final String PROPERTY = "lisa.classArchive";
    private static final Duration LONGEST_REHEARSAL = Duration.ofMinutes(5);
    private static final Duration KEPT = Duration.ofDays(30);

    private final Path archive;
    private final Path jar;

    private ClassArchive(String archive) {
        this.archive = Path.of(archive).toAbsolutePath();
        this.jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    }

    /** Has the archive made in the background, if a launcher wants one and it is not up to date. */
    static void renewIfStale() {
        String wanted = System.getProperty(PROPERTY);
        try {
            if (wanted != null) {
                new ClassArchive(wanted).renew();
            }
        } catch (IOException | RuntimeException e) {
            // The class comment says why this is not reported.
        }
    }

    private void renew() throws IOException {
        if (!isCurrent() && Files.isWritable(Files.createDirectories(folder()))) {
            java("-cp", jar.toString(), ClassArchive.class.getName(), archive.toString());
        }
    }

    /** Makes the archive at the given path, unless another process is doing so or has done so. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ClassArchive wanted = new ClassArchive(args[0]);
        try (FileChannel file =
                        FileChannel.open(wanted.beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = file.tryLock()) {
            if (lock != null && !wanted.isCurrent()) {
                wanted.make();
                wanted.deleteOldFiles();
            }
        }
    }

    private void make() throws IOException, InterruptedException {
        String origin = origin();
        Path draft = beside(".draft");
        Files.deleteIfExists(draft);
        Files.deleteIfExists(archive);
        // The draft is named without its folder, since Java would take a "%p" or a ":" in that for something else.
        Process rehearsal = java(
                "-XX:ArchiveClassesAtExit=" + draft.getFileName(), "-cp", jar.toString(), Rehearsal.class.getName());
        if (rehearsal.waitFor(LONGEST_REHEARSAL.toSeconds(), TimeUnit.SECONDS)
                && rehearsal.exitValue() == 0
                && Files.exists(draft)) {
            // Java leaves the file read-only, and on Windows it could then not be deleted.
            draft.toFile().setWritable(true);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        }
        rehearsal.destroyForcibly().waitFor();
        Files.deleteIfExists(draft);
        Files.writeString(beside(".txt"), note(origin));
    }

    /** Clears away the archives of jars and Javas that may be gone. One that is still in use is made again. */
    private void deleteOldFiles() throws IOException {
        long oldest = System.currentTimeMillis() - KEPT.toMillis();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder(), "classes*.jsa*")) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file).toMillis() < oldest) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private boolean isCurrent() throws IOException {
        Path note = beside(".txt");
        return Files.exists(note)
                && new String(Files.readAllBytes(note), StandardCharsets.UTF_8).equals(note(origin()));
    }

    /** What Java checks before it uses an archive. */
    private String origin() throws IOException {
        return "Jar: " + jar.toRealPath() + ", " + Files.size(jar) + " bytes, changed at "
                + Files.getLastModifiedTime(jar).toMillis() + "\nJava: " + System.getProperty("java.home") + ", "
                + System.getProperty("java.vm.version");
    }

    private String note(String origin) {
        return origin + "\nArchive: " + archive.toFile().length() + " bytes\n";
    }

    private Path folder() {
        return Objects.requireNonNull(archive.getParent());
    }

    private Path beside(String ending) {
        return Path.of(archive + ending);
    }

    /** Starts a small, silent Java that has none of the user's options, and holds neither her folder nor her pipes. */
    private Process java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir="
                        + Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath(),
                "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of(arguments));
        ProcessBuilder java = new ProcessBuilder(command)
                .directory(folder().toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return java.start();
    }
}
