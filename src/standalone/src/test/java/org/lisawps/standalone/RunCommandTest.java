package org.lisawps.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lisawps.formats.Json;

class RunCommandTest {
    private static final Path SAMPLE = Path.of(System.getProperty("lisa.root"), "src/samples/nc-sids/data.geojson");

    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void copySample() throws IOException {
        Files.copy(SAMPLE, folder.resolve("in.geojson"));
    }

    /** An at sign stands for the folder. */
    private int run(String line) {
        String[] words = line.split(" ");
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i].replace("@", folder + "/");
        }
        return Main.commandLine().setErr(new PrintWriter(errors)).execute(words);
    }

    @Test
    void writesEveryOutputAndPublishes() throws IOException {
        assertThat(
                        run(
                                "run GetisOrd @in.geojson column=SIDR74 publish=sids --data @data -o @out.geojson --report @r.json --map @m.png --style @s.sld"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("out.geojson")))
                .hasSize(101)
                .last()
                .asString()
                .contains("\"lisa_bin\"");
        assertThat(folder.resolve("r.json")).content().contains("\"lisa:sids\"");
        assertThat(folder.resolve("s.sld")).content().contains("lisa_hotspots_polygon");
        assertThat(ImageIO.read(folder.resolve("m.png").toFile()).getWidth()).isGreaterThan(720);
        assertThat(folder.resolve("data/layers/lisa/sids.gpkg")).exists();
        assertThat(errors.toString()).startsWith("lisa:GetisOrd: ");
    }

    @Test
    void theEndingChoosesTheFormatAndEachIsReadAgain() throws IOException {
        String from = "in.geojson";
        for (String to : List.of("a.gpkg", "b.zip", "c.gml", "d.csv", "e.geojson")) {
            assertThat(run("run LocalMoran @" + from + " column=SIDR74 -o @" + to + " --report @" + to + ".json"))
                    .isZero();
            assertThat(Json.MAPPER
                            .readTree(folder.resolve(to + ".json").toFile())
                            .path("counts"))
                    .isEqualTo(Json.MAPPER
                            .readTree(folder.resolve("a.gpkg.json").toFile())
                            .path("counts"));
            from = to;
        }
        assertThat(Files.readString(folder.resolve("a.gpkg"), StandardCharsets.ISO_8859_1))
                .startsWith("SQLite");
        assertThat(Files.readString(folder.resolve("b.zip"), StandardCharsets.ISO_8859_1))
                .startsWith("PK");
        assertThat(folder.resolve("c.gml")).content().startsWith("<?xml");
        assertThat(folder.resolve("d.csv")).content().startsWith("\"_WKT_EPSG_4326\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run Moran @in.geojson column=SIDR74                            | lisa:LocalMoran, lisa:GetisOrd
            run LocalMoran @nothing.geojson column=SIDR74                  | no readable file
            run LocalMoran @in.geojson SIDR74                              | input=value
            run LocalMoran @in.geojson column=a column=b                   | Send it once
            run LocalMoran @in.geojson column=NAME -o @out.geojson         | is not a number
            run LocalMoran @in.geojson column=SIDR74 -o @in.geojson        | is the input
            run LocalMoran @in.geojson column=SIDR74 -o @out.shp           | Use .geojson
            run LocalMoran @in.geojson column=SIDR74 --map @no/m.png       | folder that exists
            serve --data @in.geojson                                       | Name a folder
            """)
    void badInputIsOneLineAndWritesNothing(String line, String advice) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(errors.toString()).startsWith("Error: ").contains(advice).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactly("in.geojson");
        assertThat(folder.resolve("in.geojson")).hasSameBinaryContentAs(SAMPLE);
    }
}
