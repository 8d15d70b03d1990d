package org.lisawps.standalone.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.processes.output.Format;

/**
 * The files that {@code run} writes. Their names are checked before the work, and an existing file is replaced only by
 * a complete one.
 */
final class OutputFiles {
    /** Endings that promise another format than the one we would write. */
    private static final List<String> OTHER_FORMATS = List.of(
            ".shp",
            ".gpkg",
            ".csv",
            ".gml",
            ".kml",
            ".kmz",
            ".gpx",
            ".fgb",
            ".parquet",
            ".zip",
            ".xlsx",
            ".html",
            ".pdf",
            ".svg",
            ".jpg",
            ".jpeg",
            ".tif",
            ".qml",
            ".png");

    private final List<Path> taken = new ArrayList<>();

    OutputFiles(Collection<Path> read) {
        taken.addAll(read);
    }

    void check(String option, Path file, String ending) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new InputException(option, file + " cannot be written. Name a file in a folder that exists.");
        }
        if (OTHER_FORMATS.stream()
                .filter(other -> !ending.contains(other))
                .anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new InputException(
                    option, "the ending of " + file + " names a format that is not written. Use " + ending + ".");
        }
        for (Path other : taken) {
            boolean same = (Files.exists(file) && Files.exists(other))
                    ? Files.isSameFile(file, other)
                    : file.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
            if (same) {
                throw new InputException(option, file + " is the input or another output. Choose another name.");
            }
        }
        taken.add(file);
    }

    void write(Path file, Format format, Object value, Monitor monitor) throws IOException {
        // A pipe, a device or a link is written through, not replaced.
        if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            try (OutputStream out = Files.newOutputStream(file)) {
                format.write(value, out, monitor);
            }
            return;
        }
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        // This removes the partial file if the user interrupts the run.
        partial.toFile().deleteOnExit();
        try {
            format.write(value, partial, monitor);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
