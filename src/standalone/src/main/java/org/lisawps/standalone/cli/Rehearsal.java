package org.lisawps.standalone.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lisawps.formats.TempFolder;

/** Runs the usual commands on a sample, so that Java loads the classes that go into the {@link ClassArchive}. */
public final class Rehearsal {
    /** A word that starts with a slash names a file in a temporary folder. */
    private static final List<String> COMMANDS = List.of(
            "run LocalMoran /sample.geojson column=SIDR74 -o /a.gpkg --report /report.json",
            "run GetisOrd /a.gpkg column=SIDR74 weights=KNN -o /b.zip",
            "run LocalGeary /b.zip column=SIDR74 weights=KERNEL inference=ADAPTIVE -o /c.csv",
            "run HotSpots /c.csv column=SIDR74 crs=EPSG:4326 -o /d.geojson",
            "run GlobalAutocorrelation /d.geojson variables=SIDR74",
            "run LocalMoran --help");

    /** This one fails on a machine without fonts. */
    private static final String DRAWING = "run LocalMoran /a.gpkg column=SIDR74 --report /report.html";

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        int worst = 0;
        try (TempFolder folder = TempFolder.create();
                InputStream sample = Objects.requireNonNull(
                        Rehearsal.class.getResourceAsStream("/webresources/lisa-wps/samples/nc-sids/data.geojson"))) {
            Files.copy(sample, folder.path().resolve("sample.geojson"));
            for (String command : COMMANDS) {
                worst = Math.max(worst, run(command, folder.path()));
            }
            run(DRAWING, folder.path());
        }
        System.exit(worst);
    }

    private static int run(String command, Path folder) {
        return Main.run(Arrays.stream(command.split(" "))
                .map(word ->
                        word.startsWith("/") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
    }
}
