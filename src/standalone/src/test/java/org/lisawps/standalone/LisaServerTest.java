package org.lisawps.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the standalone server does. The acceptance module tests what it shares with GeoServer. */
class LisaServerTest {
    private static final Path SAMPLE = Path.of(System.getProperty("lisa.root"), "src/samples/nc-sids/data.geojson");
    private static final String EXECUTE =
            "/wps?request=Execute&identifier=lisa:LocalMoran&RawDataOutput=report&DataInputs=";

    private final List<String> fetched = new ArrayList<>();
    private HttpServer files;
    private String filesUrl;
    private LisaServer server;

    @TempDir
    Path data;

    @BeforeEach
    void start() throws IOException {
        files = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        files.createContext("/", exchange -> {
            fetched.add(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Location", "/private/sids");
            exchange.sendResponseHeaders(exchange.getRequestURI().getPath().endsWith("moved") ? 302 : 200, 0);
            Files.copy(SAMPLE, exchange.getResponseBody());
            exchange.close();
        });
        files.start();
        filesUrl = "http://127.0.0.1:" + files.getAddress().getPort();
        server = new LisaServer("127.0.0.1", 0, data, List.of(URI.create(filesUrl + "/open")));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        files.stop(0);
    }

    private String get(String path, String... headers) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(server.baseUrl() + path)).header("Accept", "*/*"), headers);
    }

    private static String send(HttpRequest.Builder request, String... headers) throws Exception {
        HttpRequest built = (headers.length == 0 ? request : request.headers(headers)).build();
        return HttpClient.newHttpClient()
                .send(built, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private String byReference(String path) {
        return EXECUTE + "column=SIDR74;publish=sids;observations=@xlink:href="
                + URLEncoder.encode(filesUrl + path, StandardCharsets.UTF_8);
    }

    @Test
    void layersSurviveARestart() throws Exception {
        assertThat(get(byReference("/open/sids"))).contains("\"lisa:sids\"");
        String request = "/wfs?request=GetFeature&typeNames=lisa:sids&outputFormat=json";
        String before = get(request);
        server.close();
        server = new LisaServer("127.0.0.1", 0, data, List.of());
        assertThat(get(request)).isEqualTo(before).contains("\"numberMatched\":100");
        assertThat(get("/")).contains("<h3>lisa:sids</h3>");
    }

    @Test
    void fetchesOnlyWhatIsAllowed() throws Exception {
        for (String path : List.of("/private/sids", "/opener", "/open/../private/sids", "/open/%2e%2e/private/sids")) {
            assertThat(get(byReference(path))).contains("--allow-url");
        }
        assertThat(get(byReference("/open/moved"))).contains("HTTP 302");
        assertThat(fetched).containsExactly("/open/moved");
    }

    @Test
    void aDoctypeIsRefusedAndNothingIsFetched() throws Exception {
        String xml = "<!DOCTYPE x SYSTEM '" + filesUrl + "/open/dtd'><Execute/>";
        assertThat(send(HttpRequest.newBuilder(URI.create(server.baseUrl() + "/wps"))
                        .POST(HttpRequest.BodyPublishers.ofString(xml))))
                .contains("ExceptionReport", "DOCTYPE");
        assertThat(fetched).isEmpty();
    }

    @Test
    void aPageOfAnotherSiteCannotPublish() throws Exception {
        assertThat(get(byReference("/open/sids"), "Sec-Fetch-Site", "cross-site"))
                .contains("another site");
        assertThat(get(byReference("/open/sids"), "Origin", "http://elsewhere.example"))
                .contains("another site");
        try (Socket socket =
                new Socket("127.0.0.1", URI.create(server.baseUrl()).getPort())) {
            socket.getOutputStream()
                    .write("GET / HTTP/1.0\r\nHost: elsewhere.example\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(" 403 ", "localhost only");
        }
        assertThat(data).isEmptyDirectory();
    }

    @Test
    void optionsThatItLacksAreRefusedNotIgnored() throws Exception {
        assertThat(get("/wfs?request=GetFeature&typeNames=x&cql_filter=a=1"))
                .contains("OptionNotSupported", "cql_filter");
        assertThat(get("/wms?request=GetMap&layers=x&sld_body=x")).contains("OptionNotSupported", "sld_body");
    }
}
