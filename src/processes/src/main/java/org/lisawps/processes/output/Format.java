package org.lisawps.processes.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.lisawps.core.Monitor;
import org.lisawps.formats.geojson.GeoJsonWriter;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.weights.WeightsText;

/** A way to send one type of value. Both hosts encode through this list. Every format here is UTF-8 text. */
public record Format(Class<?> type, String mimeType, String extension, Encoder encoder) {
    private static final List<Format> ALL = List.of(
            new Format(SimpleFeatureCollection.class, "application/geo+json", "geojson", Format::geoJson),
            new Format(SimpleFeatureCollection.class, "application/json", "json", Format::geoJson),
            new Format(Report.class, "application/json", "json", (value, out) -> text(((Report) value).json(), out)),
            new Format(WeightsText.class, "text/plain", "txt", (value, out) -> ((WeightsText) value).write(out)),
            new Format(
                    StyleSheet.class,
                    "application/vnd.ogc.sld+xml",
                    "sld",
                    (value, out) -> text(((StyleSheet) value).sld(), out)));

    /** The formats of a type, the default first; none for a literal. */
    public static List<Format> of(Class<?> type) {
        return ALL.stream().filter(format -> format.type.isAssignableFrom(type)).toList();
    }

    private static void geoJson(Object features, OutputStream out) throws IOException {
        GeoJsonWriter.write(CollectionReader.read((SimpleFeatureCollection) features, Monitor.NONE), out);
    }

    private static void text(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a value and leaves the stream open. */
    public interface Encoder {
        void write(Object value, OutputStream out) throws IOException;
    }
}
