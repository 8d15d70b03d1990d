package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The job with real clients. Where one is not installed its tests are skipped, unless LISA_REQUIRE_CLIENTS is set. */
class ClientsIT extends HostTest {
    @TempDir
    Path folder;

    private String run(String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(2, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException(String.join(" ", command) + " failed: " + Files.readString(err));
        }
        return Files.readString(out);
    }

    /** The first of these programs that runs with these arguments. */
    private String installed(String client, List<String> programs, String... arguments) {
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

    private String gdal(String program) {
        return installed("GDAL", List.of(program), "--version");
    }

    @Test
    void owslibRunsTheJobAndOpensTheLayer() throws Exception {
        String python = installed("OWSLib", List.of("python3", "/usr/bin/python3"), "-c", "import owslib");
        String layer = Host.newLayer();
        String script = Host.ROOT
                .resolve("src/acceptance/src/test/python/owslib_job.py")
                .toString();
        run(
                python,
                script,
                Host.URL,
                Host.ROOT.resolve("src/samples/guerry/data.geojson").toString(),
                layer);
        assertThat(Answer.json(Files.readString(folder.resolve("report.json")))
                        .at("/layer/name")
                        .asText())
                .isEqualTo(layer);
        assertThat(folder.resolve("error.txt")).content().contains("numeric columns");
        assertThat(folder.resolve("result.geojson"))
                .hasBinaryContent(Execute.guerry("lisa:GetisOrd").raw("result").bytes());
        assertThat(Colors.in(ImageIO.read(folder.resolve("map.png").toFile())))
                .contains(Colors.of("hotspots", "hot-99"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1.0", "2.0.0"})
    void gdalReadsTheLayerByWfs(String version) throws Exception {
        String ogr2ogr = gdal("ogr2ogr");
        Execute request =
                new Execute("lisa:LocalMoran").data(Execute.sample("nc-sids")).with("column=SIDR74");
        JsonNode expected = request.raw("result").json();
        String layer = request.publish();
        String source = "WFS:" + Host.URL + "/wfs?version=" + version;
        JsonNode read = Answer.json(run(
                ogr2ogr,
                "--config",
                "OGR_WFS_PAGE_SIZE",
                "30",
                "-f",
                "GeoJSON",
                "-nlt",
                "MULTIPOLYGON",
                "/vsistdout/",
                source,
                layer));
        assertThat(read.findValuesAsText("lisa_class")).isEqualTo(expected.findValuesAsText("lisa_class"));
        assertThat(read.findValuesAsText("lisa_p")).isEqualTo(expected.findValuesAsText("lisa_p"));
        assertThat(read.findValuesAsText("FIPS")).startsWith("37009");
        assertThat(read.at("/features/0/geometry/coordinates/0/0/0/0").asDouble())
                .isBetween(-81.473, -81.472);
        String inBox = run(
                ogr2ogr,
                "-f",
                "GeoJSON",
                "-spat",
                "-78.65",
                "35.84",
                "-78.64",
                "35.85",
                "-where",
                "BIR74 > 100",
                "/vsistdout/",
                source,
                layer);
        assertThat(Answer.json(inBox).findValuesAsText("NAME")).containsExactly("Wake");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1.1", "1.3.0"})
    void gdalDrawsTheLayerByWms(String version) throws Exception {
        String translate = gdal("gdal_translate");
        String layer = Execute.guerry("lisa:LocalMoran").publish();
        String dataset = run(
                        gdal("gdalinfo"),
                        "WMS:" + Host.URL + "/wms?service=WMS&request=GetCapabilities&version=" + version)
                .lines()
                .filter(line ->
                        line.contains("_NAME=") && line.replace("%3A", ":").contains(layer + "&"))
                .findFirst()
                .orElseThrow()
                .split("=", 2)[1];
        run(
                translate,
                "-of",
                "PNG",
                "-outsize",
                "101",
                "101",
                "-projwin_srs",
                "EPSG:4326",
                "-projwin",
                "4.64",
                "48.61",
                "5.64",
                "47.61",
                dataset + "&FORMAT=image/png",
                "map.png");
        assertThat(Colors.centre(ImageIO.read(folder.resolve("map.png").toFile())))
                .isEqualTo(Colors.of("clusters", "high-high"));
    }
}
