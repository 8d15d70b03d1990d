package org.lisawps.benchmark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.lisawps.formats.TempFolder;
import org.lisawps.formats.geojson.GeoJsonWriter;
import org.lisawps.formats.io.FeatureReader;

/** Times local Moran through the standalone server, from sending GeoJSON to having received GeoJSON. */
final class WpsRequest {
    private static final String EXECUTE = """
        <Execute service="WPS" version="1.0.0" xmlns="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
          <ows:Identifier>lisa:LocalMoran</ows:Identifier>
          <DataInputs>
            <Input><ows:Identifier>observations</ows:Identifier><Data><ComplexData><![CDATA[{layer}]]></ComplexData></Data></Input>
            <Input><ows:Identifier>column</ows:Identifier><Data><LiteralData>a</LiteralData></Data></Input>
          </DataInputs>
          <ResponseForm><RawDataOutput><ows:Identifier>result</ows:Identifier></RawDataOutput></ResponseForm>
        </Execute>
        """;

    private WpsRequest() {}

    static Measurement time(Path jar, Layer layer) throws Exception {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        GeoJsonWriter.write(layer.table(), json);
        byte[] body = EXECUTE.replace("{layer}", json.toString(StandardCharsets.UTF_8))
                .getBytes(StandardCharsets.UTF_8);
        try (TempFolder data = TempFolder.create()) {
            Process server = new ProcessBuilder(Child.jvm(
                            "-jar",
                            jar.toString(),
                            "serve",
                            "--port",
                            "0",
                            "--data",
                            data.path().toString()))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                String url = server.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("http://"))
                        .findFirst()
                        .orElseThrow(() -> new IOException("The server did not start"))
                        .replaceAll(".*(http://[^/]*).*", "$1");
                HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/wps"))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build();
                HttpClient client = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build();
                Timing timing = Timing.of(() -> client.send(request, HttpResponse.BodyHandlers.ofByteArray())
                        .body());
                if (FeatureReader.read(new ByteArrayInputStream((byte[]) timing.result()))
                                .size()
                        != layer.size()) {
                    throw new IOException("The answer is not the layer");
                }
                return new Measurement(Workshop.OURS, timing.seconds(), Child.peakMegabytes(server));
            } finally {
                server.destroy();
                server.waitFor();
            }
        }
    }
}
