package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command starts quickly because of what it does not load. These tests hold that by Java's list of the loaded classes. */
class StartIT extends ClientTest {
    private static final Path SAMPLE = Standalone.ROOT.resolve("src/samples/nc-sids/data.geojson");

    /** Each of these costs a tenth of a second or more, with what it loads in turn. */
    private static final List<String> SLOW = List.of(
            "org.hsqldb.",
            "org.geotools.referencing.CRS",
            "org.geotools.feature.simple.SimpleFeatureTypeBuilder",
            "org.lisawps.formats.crs.Catalog",
            "tech.units.",
            "com.fasterxml.jackson.databind.ObjectMapper",
            "java.awt.Toolkit",
            "sun.font.",
            "org.jfree.chart.JFreeChart",
            "org.eclipse.jetty.server.Server",
            "com.sun.org.apache.xerces.");

    private static final String PICOCLI = "picocli.CommandLine$Model";

    @ParameterizedTest(name = "{0} in EPSG:{1} to {3}")
    @CsvSource({
        "a.geojson, 4326, -o, out.gpkg",
        "a.geojson, 32617, --report, out.json",
        "a.shp, 2264, -o, out.gpkg",
        "a.shp, 4269, -o, out.geojson",
        "a.gpkg, 2264, -o, out.fgb",
        "a.gpkg, 2264, --report, out.json"
    })
    void aUsualRunLoadsNothingSlow(String file, int epsg, String option, String output) throws Exception {
        run(gdal("ogr2ogr"), "-t_srs", "EPSG:" + epsg, file, SAMPLE.toString());
        List<String> loaded = loadedBy("run", "LocalMoran", file, "column=SIDR74", option, output);
        assertThat(Files.readString(folder.resolve(output), StandardCharsets.ISO_8859_1))
                .contains(epsg == 4326 ? "WGS 84" : output.endsWith(".fgb") ? "EPSG" : String.valueOf(epsg));
        assertNoneOf(SLOW, loaded);
        assertNoneOf(List.of(PICOCLI, "org.lisawps.processes.methods.GetisOrdProcess"), loaded);
        assertThat(loaded.contains("org.sqlite.SQLiteConfig")).isEqualTo((file + output).contains(".gpkg"));
    }

    @Test
    void theVersionAndTheHelpLoadNothingSlow() throws Exception {
        assertNoneOf(List.of(PICOCLI, "org.lisawps.formats."), loadedBy("--version"));
        assertNoneOf(SLOW, loadedBy("run", "--help"));
    }

    /** This shows that the names above are those of real classes, and that they are loaded when they are needed. */
    @Test
    void aRunThatPublishesAndDrawsLoadsThem() throws Exception {
        List<String> loaded = loadedBy(
                "run",
                "LocalMoran",
                SAMPLE.toString(),
                "column=SIDR74",
                "crs=ESRI:102003",
                "publish=sids",
                "--report=out.html");
        for (String start : SLOW) {
            assertThat(start.matches(".*(jetty|xerces|TypeBuilder).*")
                            || loaded.stream().anyMatch(name -> name.startsWith(start)))
                    .as(start)
                    .isTrue();
        }
        assertThat(loaded).contains(PICOCLI + "$CommandSpec");
    }

    private static void assertNoneOf(List<String> starts, List<String> loaded) {
        assertThat(loaded).contains("org.lisawps.standalone.cli.Main");
        assertThat(loaded.stream().filter(name -> starts.stream().anyMatch(name::startsWith)))
                .isEmpty();
    }

    private List<String> loadedBy(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.txt:none",
                "-jar",
                ReleaseIT.RELEASE.resolve("lisa-wps.jar").toString()));
        command.addAll(List.of(arguments));
        run(command.toArray(String[]::new));
        return Files.readAllLines(folder.resolve("classes.txt")).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }
}
