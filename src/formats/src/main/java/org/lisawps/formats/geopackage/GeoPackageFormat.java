package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lisawps.core.Monitor;
import org.lisawps.formats.DataStart;
import org.lisawps.formats.FeatureFormat;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Presentation;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.ReadLimits;

/** The OGC GeoPackage, which is a SQLite database. */
public final class GeoPackageFormat implements FeatureFormat {
    @Override
    public String name() {
        return "GeoPackage";
    }

    @Override
    public String phrase() {
        return "a GeoPackage";
    }

    @Override
    public boolean recognizes(DataStart start) {
        return start.bytes().startsWith("SQLite format 3\0");
    }

    @Override
    public FeatureTable read(InputStream in, ReadGuard guard) throws IOException {
        return GeoPackageReader.read(in, guard);
    }

    @Override
    public List<Encoding> encodings() {
        StyledWriter writer = new StyledWriter() {
            @Override
            public void write(FeatureTable table, Presentation presentation, OutputStream out, Monitor monitor)
                    throws IOException {
                GeoPackageWriter.write(table, presentation, out, monitor);
            }

            @Override
            public void write(FeatureTable table, Presentation presentation, Path file, Monitor monitor)
                    throws IOException {
                GeoPackageWriter.write(table, presentation, file, monitor);
            }
        };
        return List.of(Encoding.binary("application/geopackage+sqlite3", "gpkg", writer));
    }

    @Override
    public List<String> layerEndings() {
        return List.of("gpkg");
    }

    /** SQLite needs a file, so this saves the copy that reading a stream takes. */
    @Override
    public Optional<FeatureTable> readInPlace(Path file, DataStart start, ReadGuard guard) throws IOException {
        Path log = Path.of(file + "-wal");
        if (Files.isRegularFile(log) && Files.size(log) > 0) {
            throw guard.error(
                    "another program has the GeoPackage open, and its latest changes are not in the file yet. Close it there.");
        }
        if (!recognizes(start)) {
            return Optional.empty();
        }
        guard.checkSize(Files.size(file), ReadLimits.UPLOAD_MEGABYTES);
        return Optional.of(GeoPackageReader.read(file, guard));
    }
}
