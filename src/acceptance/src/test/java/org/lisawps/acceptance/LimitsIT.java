package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each limit, on a server with a heap of 512 MB: the standalone jar, or else the GeoServer under test if {@code LISA_DATA}
 * names its data directory. Each refusal is followed by a request that must work.
 */
class LimitsIT extends HostTest {
    private static final String GEOSERVER_DATA = System.getenv("LISA_DATA");

    /** Lower than the defaults, which a test could not reach in seconds. The other limits are the defaults. */
    private static final String SETTINGS =
            "limit.features=250000\nlimit.seconds=8\nlimit.jobs=1\nlimit.waiting=1\nlimit.results=2\n";

    private static Standalone server;
    private static byte[] ownSettings;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        Path settings = (GEOSERVER_DATA == null ? home : Path.of(GEOSERVER_DATA)).resolve("lisa-wps.properties");
        ownSettings = Files.exists(settings) ? Files.readAllBytes(settings) : new byte[0];
        Files.writeString(settings, SETTINGS + new String(ownSettings, StandardCharsets.UTF_8));
        server = GEOSERVER_DATA == null ? new Standalone(home, "serve", List.of(), "-Xmx512m") : null;
    }

    @AfterAll
    static void stop() throws IOException {
        if (server == null) {
            Files.write(Path.of(GEOSERVER_DATA, "lisa-wps.properties"), ownSettings);
        } else {
            server.close();
        }
    }

    @AfterEach
    void theNextRequestWorks() {
        assertThat(report(Execute.guerry("lisa:GetisOrd"))
                        .json()
                        .at("/counts/Hot spot")
                        .intValue())
                .isPositive();
    }

    private static Answer post(String xml) {
        return server == null ? Host.post("/wps", xml) : server.post(xml);
    }

    private static Answer report(Execute request) {
        return post(request.xml(Execute.rawForm("report")));
    }

    private static void refused(Execute request, String limit) {
        long start = System.nanoTime();
        Answer answer = report(request);
        System.out.printf(
                Locale.ROOT,
                "%4.1f s  %s%n",
                (System.nanoTime() - start) / 1e9,
                answer.one("//ExceptionText").replaceAll("\\s+", " "));
        assertThat(answer.one("//ExceptionText")).contains("limit." + limit);
    }

    private static Execute moran(String data) {
        return new Execute("lisa:LocalMoran").data(data).with("column=v");
    }

    @Test
    void upload() {
        refused(moran("").complex("", "<![CDATA[{" + " ".repeat(34 << 20) + "}]]>"), "uploadMegabytes");
    }

    @Test
    void unzippedSize() throws IOException {
        refused(moran("").bytes(Layers.zip("a.geojson", 200, "{")), "unzippedMegabytes");
        refused(moran("").bytes(Layers.zip("a.csv", 120, "x,y\n")), "layerMegabytes");
        refused(moran("").bytes(Layers.zip("a.gml", 120, "<FeatureCollection><![CDATA[")), "layerMegabytes");
        assertThat(report(moran("x,y\n" + "1,".repeat(5_000_000))).one("//ExceptionText"))
                .contains("a line of its own");
    }

    @Test
    void nesting() {
        refused(moran("{\"features\":[{\"properties\":{\"v\":" + "[".repeat(100_000)), "nesting");
        refused(moran("<FeatureCollection><member>" + "<a>".repeat(100_000)), "nesting");
        refused(moran("WKT,v\n" + "GEOMETRYCOLLECTION(".repeat(100_000) + ",1"), "nesting");
    }

    @Test
    void featuresAndTheirMemory() {
        refused(moran("{\"features\":[" + "{},".repeat(3_000_000) + "{}]}"), "features");
        refused(
                moran("{\"features\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":["
                        + "[0,0],".repeat(4_000_000) + "[0,0]]}}]}"),
                "layerMegabytes");
        // Each feature brings a column of its own, so the table grows as the square.
        refused(
                moran(IntStream.range(0, 100_000)
                        .mapToObj(i -> "{\"properties\":{\"c" + i + "\":1}}")
                        .collect(Collectors.joining(",", "{\"features\":[", "]}"))),
                "layerMegabytes");
        refused(new Execute("lisa:CountPoints").data(Layers.points(100)).with("cellSize=0.001"), "layerMegabytes");
    }

    @Test
    void links() {
        refused(Layers.moran(100_000).with("weights=DISTANCE_BAND", "distance=1e9"), "links");
        refused(Layers.moran(100_000).with("weights=KNN", "k=5000"), "links");
        refused(
                moran("x,y,v,g\n" + "0,0,1,a\n1,1,2,a\n".repeat(20_000)).with("weights=BLOCK", "blockColumn=g"),
                "links");
        refused(
                moran("WKT,v\n"
                        + "\"POLYGON((0 0,1 0,1 1,0 0))\",1\n\"POLYGON((0 0,1 0,1 1,0 0))\",2\n".repeat(10_000)),
                "links");
    }

    @Test
    void permutationsAndWork() {
        refused(Layers.moran(100).with("permutations=99999999"), "permutations");
        refused(Layers.slow().with("permutations=9999999"), "work");
    }

    @Test
    void timeAndJobsAtOnce() throws Exception {
        String request = Layers.slow().xml(Execute.ASYNC_REPORT);
        List<Answer> accepted = Stream.generate(() -> post(request)).limit(3).toList();
        List<String> ends = new ArrayList<>();
        for (Answer answer : accepted) {
            // GeoServer accepts every job, and the refusal is its status.
            List<String> status = answer.all("/*/@statusLocation");
            ends.add((status.isEmpty() ? answer : WpsIT.await(status.get(0), text -> text.contains("ProcessFailed")))
                    .one("//ExceptionText"));
        }
        assertThat(ends)
                .anyMatch(text -> text.contains("limit.waiting"))
                .anyMatch(text -> text.contains("limit.seconds"));
    }

    @Test
    void storedResults() {
        List<String> layers = List.of(Host.newLayer(), Host.newLayer(), Host.newLayer());
        layers.subList(0, 2)
                .forEach(layer ->
                        report(Layers.moran(100).with("publish=" + layer)).json());
        refused(Layers.moran(100).with("publish=" + layers.get(2)), "results");
        assertThat(report(Layers.moran(100).with("publish=" + layers.get(0), "overwrite=true"))
                        .json()
                        .has("layer"))
                .isTrue();
    }
}
