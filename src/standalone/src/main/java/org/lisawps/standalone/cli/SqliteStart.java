package org.lisawps.standalone.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.lisawps.formats.TempFolder;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Starts SQLite on another core while a run that names a GeoPackage does its other work. The driver takes a quarter of a
 * second to start. If anything fails here, the run meets the same failure when it opens the file, and reports it then.
 */
final class SqliteStart {
    private static final String LIBRARY = "libsqlitejdbc.so";
    private static final String LIBRARY_FOLDER = "org.sqlite.lib.path";

    private final Thread thread = new Thread(SqliteStart::start, "sqlite-start");

    /** Begins the work if a word of the command line ends as a GeoPackage does. */
    SqliteStart(List<String> words) {
        for (String word : words) {
            if (word.toLowerCase(Locale.ROOT).endsWith(".gpkg")) {
                thread.start();
                return;
            }
        }
    }

    private static void start() {
        try {
            loadLibrary();
            new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
        } catch (Exception | LinkageError e) {
            // The class comment says why this is not reported.
        }
    }

    /**
     * Unpacks the native library for the usual kinds of Linux, and shows the driver where it is. The driver would
     * first run {@code uname}, and then compare its copy with the original byte by byte.
     */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    private static void loadLibrary() throws Exception {
        // The driver loads under this lock, so a run that gets there meanwhile waits, and does not unpack a second
        // copy.
        synchronized (SQLiteJDBCLoader.class) {
            String processor = Map.of("amd64", "x86_64", "aarch64", "aarch64").get(System.getProperty("os.arch"));
            if (processor == null || !isUsualLinux() || isSetUpByUser()) {
                return;
            }
            try (TempFolder folder = TempFolder.create();
                    InputStream library = Objects.requireNonNull(
                            SQLiteJDBCLoader.class.getResourceAsStream("native/Linux/" + processor + "/" + LIBRARY))) {
                Files.copy(library, folder.path().resolve(LIBRARY));
                System.setProperty(LIBRARY_FOLDER, folder.path().toString());
                SQLiteJDBCLoader.initialize();
            } finally {
                System.clearProperty(LIBRARY_FOLDER);
            }
        }
    }

    /** Whether this is Linux with the GNU C library. Alpine has another, for which the driver has its own build. */
    private static boolean isUsualLinux() throws IOException {
        return "Linux".equals(System.getProperty("os.name"))
                && Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
                        .contains("/ld-linux");
    }

    private static boolean isSetUpByUser() {
        return System.getProperties().stringPropertyNames().stream().anyMatch(name -> name.startsWith("org.sqlite."));
    }

    /** Waits for the work, so that a run which fails early leaves no temporary file. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
