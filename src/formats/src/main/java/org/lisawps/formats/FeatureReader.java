package org.lisawps.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.lisawps.core.InputException;
import org.lisawps.formats.geojson.GeoJsonReader;

/** Reads features from bytes. The content tells the format, since clients often send no MIME type or a wrong one. */
public final class FeatureReader {
    private static final int HEAD = 4096;

    private FeatureReader() {}

    /** Reads the features of an input, which any error names. */
    public static FeatureTable read(InputStream in, String input) throws IOException {
        try {
            return read(in);
        } catch (InputException e) {
            throw e.input().equals(FeatureTable.INPUT) ? new InputException(input, e.problem()) : e;
        }
    }

    public static FeatureTable read(InputStream in) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(in);
        buffered.mark(HEAD);
        byte[] head = buffered.readNBytes(HEAD);
        buffered.reset();
        // Without byte-order marks, the zero bytes of UTF-16 and leading space, any encoding starts as ASCII does.
        String start = new String(head, StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]*\\s*", "");
        if (start.startsWith("{") || start.startsWith("[") || (start.isEmpty() && head.length == HEAD)) {
            return GeoJsonReader.read(buffered);
        }
        if (start.isEmpty()) {
            throw new InputException(FeatureTable.INPUT, "the data is empty. Send a GeoJSON FeatureCollection.");
        }
        throw notGeoJson(guess(start));
    }

    public static InputException notGeoJson(String what) {
        return new InputException(
                FeatureTable.INPUT,
                "the data is " + what + ", and only GeoJSON is read. Export the layer as GeoJSON, for example"
                        + " with ogr2ogr -f GeoJSON out.geojson yourfile.");
    }

    private static String guess(String start) {
        if (start.startsWith("<")) {
            return "XML or GML";
        } else if (start.startsWith("PK")) {
            return "a zip file";
        } else if (start.startsWith("SQLite format")) {
            return "a GeoPackage";
        }
        return "something that starts with " + InputException.excerpt(start.replaceAll("[^ -~]", "?"));
    }
}
