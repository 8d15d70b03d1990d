package org.lisawps.processes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureReader;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.processes.output.Report;
import org.lisawps.processes.output.StyleSheet;

/** A finished execution, without publishing. */
record Run(FeatureTable result, JsonNode report, StyleSheet style) {
    static final Path ROOT = Path.of(System.getProperty("lisa.root"));
    static final Path SAMPLES = ROOT.resolve("src/samples");

    /** Settings are {@code name=value}; a later one replaces an earlier. */
    static Run of(String process, FeatureTable layer, String... settings) throws IOException {
        Map<String, Object> inputs = new HashMap<>(Map.of("observations", new TableCollection(layer)));
        for (String setting : settings) {
            inputs.put(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        Map<String, Object> outputs = new LisaProcessFactory(null)
                .create(new NameImpl("lisa", process))
                .execute(inputs, null);
        return new Run(
                CollectionReader.read((SimpleFeatureCollection) outputs.get("result"), Monitor.NONE),
                Json.MAPPER.readTree(((Report) outputs.get("report")).json()),
                (StyleSheet) outputs.get("style"));
    }

    static FeatureTable read(Path folder) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("data.geojson"))) {
            return FeatureReader.read(in);
        }
    }

    /** Points a hundredth of a unit apart on the x axis, with these JSON values in the column {@code v}. */
    static FeatureTable row(String... values) throws IOException {
        StringJoiner features = new StringJoiner(",", "{'features':[", "]}");
        for (int i = 0; i < values.length; i++) {
            features.add("{'id':'f" + i + "','properties':{'v':" + values[i] + ",'code':'007','name':'n'},"
                    + "'geometry':{'type':'Point','coordinates':[" + i / 100.0 + ",0]}}");
        }
        return FeatureReader.read(
                new ByteArrayInputStream(features.toString().replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }

    List<Object> column(String name) {
        return result.column(name).orElseThrow().values();
    }

    List<String> warnings() {
        return report.path("warnings").findValuesAsText("code");
    }
}
