package org.lisawps.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.formats.Column;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.JsonText;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a GeoJSON FeatureCollection in one pass, keeping every value's type and every coordinate's bits.
 *
 * <p>The CRS is the one that a {@code crs} member names. Without that member it is lon/lat if the coordinates fit the
 * globe, and otherwise unknown.
 */
public final class GeoJsonReader {
    /** The world, with room for the rounding that puts a coast at 180.00000001. */
    private static final Envelope GLOBE = new Envelope(-180.001, 180.001, -90.001, 90.001);

    private static final Set<String> DERIVED_MEMBERS = Set.of("bbox", "geometry_name");

    private final JsonParser json;
    private final List<@Nullable Object> ids = new ArrayList<>();
    private final List<@Nullable Geometry> geometries = new ArrayList<>();
    private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    private final Set<String> foreignMembers = new TreeSet<>();
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable JsonNode crsMember;
    private long matched;

    private GeoJsonReader(JsonParser json) {
        this.json = json;
    }

    /** Reads UTF-8, UTF-16 or UTF-32, and leaves the stream open. */
    public static FeatureTable read(InputStream in) throws IOException {
        try (JsonParser json = parser(in)) {
            return new GeoJsonReader(json).collection();
        } catch (CharConversionException e) {
            throw notUnicode("");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            if (e.getOriginalMessage().contains("code 0)")) {
                throw notUnicode(where);
            }
            throw error(
                    e.getOriginalMessage().contains("end-of-input")
                            ? "the GeoJSON breaks off" + where + ". Send the whole file."
                            : "the text is not valid JSON" + where + ". Correct it there, or export the layer again.");
        }
    }

    /**
     * Jackson reads some bytes of legacy code pages as other letters, so the JDK decodes UTF-8. It turns a bad byte into a NUL,
     * which the parser then refuses with its exact place.
     */
    private static JsonParser parser(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(
                BOMInputStream.builder().setInputStream(in).get());
        bytes.mark(2);
        byte[] start = bytes.readNBytes(2);
        bytes.reset();
        boolean wide = start.length == 2 && (start[0] <= 0 || start[1] == 0);
        CharsetDecoder utf8 = StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\0");
        return wide ? Json.MAPPER.createParser(bytes) : Json.MAPPER.createParser(new InputStreamReader(bytes, utf8));
    }

    private static InputException notUnicode(String where) {
        return error("the text is not UTF-8" + where + ". Save the file as UTF-8, as GeoJSON requires.");
    }

    private static InputException error(String problem) {
        return new InputException(FeatureTable.INPUT, problem);
    }

    private FeatureTable collection() throws IOException {
        String type = "";
        boolean hasFeatures = false;
        if (json.nextToken() == JsonToken.START_OBJECT) {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken token = json.nextToken();
                if (name.equals("features") && token == JsonToken.START_ARRAY) {
                    hasFeatures = true;
                    features();
                } else if (name.equals("type")) {
                    type = json.getText();
                    json.skipChildren();
                } else {
                    collectionMember(name);
                }
            }
        }
        if (!hasFeatures || !(type.isEmpty() || type.equalsIgnoreCase("FeatureCollection"))) {
            throw error("the JSON is not a GeoJSON FeatureCollection"
                    + (type.isEmpty() ? "" : "; its type is " + InputException.excerpt(type))
                    + ". Send one object of type FeatureCollection, with a list of features.");
        }
        if (json.nextToken() != null) {
            throw error("more JSON follows the FeatureCollection, at line "
                    + json.currentTokenLocation().getLineNr() + ". Merge the features into one collection.");
        }
        return table();
    }

    private void collectionMember(String name) throws IOException {
        switch (name) {
            case "crs" -> crsMember = Json.MAPPER.readTree(json);
            case "numberMatched", "totalFeatures" -> matched = json.getValueAsLong(0);
            default -> {}
        }
        json.skipChildren();
    }

    private void features() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int line = json.currentTokenLocation().getLineNr();
            try {
                feature();
            } catch (Malformed e) {
                throw error("feature " + (ids.size() + 1) + " (line " + line + ") cannot be read: " + e.getMessage()
                        + ". Correct or remove that feature.");
            }
        }
    }

    private void feature() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new Malformed("it is not a JSON object");
        }
        Object id = null;
        Geometry geometry = null;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            switch (name) {
                case "id" -> id = value();
                case "geometry" -> geometry = GeometryReader.read(json);
                case "properties" -> properties();
                case "type" -> {
                    if (!json.getText().equalsIgnoreCase("Feature")) {
                        throw new Malformed("its type is " + InputException.excerpt(json.getText()) + ", not Feature");
                    }
                }
                default -> {
                    if (!DERIVED_MEMBERS.contains(name)) {
                        foreignMembers.add(name);
                    }
                    json.skipChildren();
                }
            }
        }
        ids.add(id);
        geometries.add(geometry);
    }

    private void properties() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        // PHP and R write an empty object as an empty list.
        if (json.currentToken() == JsonToken.START_ARRAY && json.nextToken() == JsonToken.END_ARRAY) {
            return;
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new Malformed("its properties are not a JSON object");
        }
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            List<@Nullable Object> values = columns.computeIfAbsent(name, unused -> new ArrayList<>());
            if (values.size() > ids.size()) {
                throw new Malformed("it has the property " + InputException.excerpt(name) + " twice");
            }
            padded(values).add(value());
        }
    }

    /** Fills in nulls for the features so far that lacked this attribute. */
    private List<@Nullable Object> padded(List<@Nullable Object> values) {
        while (values.size() < ids.size()) {
            values.add(null);
        }
        return values;
    }

    private @Nullable Object value() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT ->
                json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? json.getBigIntegerValue()
                        : Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> real();
            default -> nested();
        };
    }

    /** Python writes a missing number as NaN, which JSON lacks; nor has JSON a way to send infinity back. */
    private @Nullable Double real() throws IOException {
        double value = json.getDoubleValue();
        if (Double.isInfinite(value)) {
            throw new Malformed("the value " + InputException.excerpt(json.getText()) + " of "
                    + InputException.excerpt(json.currentName()) + " is not a finite number");
        }
        return Double.isNaN(value) ? null : value;
    }

    private JsonText nested() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = Json.MAPPER.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = json.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (!token.isNumeric()) {
                    copy.copyCurrentEvent(json);
                } else if (token == JsonToken.VALUE_NUMBER_FLOAT && real() == null) {
                    copy.writeNull();
                } else {
                    copy.writeNumber(json.getText());
                }
            } while (depth > 0 && json.nextToken() != null);
        }
        return new JsonText(text.toString());
    }

    private FeatureTable table() {
        List<Column> all = new ArrayList<>();
        columns.forEach((name, values) -> all.add(Column.of(name, padded(values))));
        if (matched > ids.size()) {
            warnings.add(FeatureTable.partial(ids.size(), matched));
        }
        if (!foreignMembers.isEmpty()) {
            warnings.add(new Warning(
                    "ignored-members",
                    "Features have members outside their properties, which the result does not carry: "
                            + foreignMembers.stream()
                                    .limit(10)
                                    .map(InputException::excerpt)
                                    .collect(Collectors.joining(", "))
                            + ". Move them into the properties to keep them."));
        }
        FeatureTable table = new FeatureTable(ids, geometries, all, null, List.of());
        return table.withCrs(crs(table.bounds())).withWarnings(warnings);
    }

    /** An unreadable member leaves the CRS unknown rather than failing, so that the crs input can still supply it. */
    private @Nullable Crs crs(Envelope bounds) {
        if (crsMember == null) {
            return bounds.isNull() || GLOBE.covers(bounds) ? Crs.lonLat() : null;
        }
        if (crsMember.isNull()) {
            return null;
        }
        JsonNode properties = crsMember.path("properties");
        JsonNode name = properties.has("name") ? properties.get("name") : properties.path("code");
        String text = crsMember.isTextual() ? crsMember.asText() : name.asText(crsMember.toString());
        try {
            return Crs.parse(text, FeatureTable.INPUT);
        } catch (InputException e) {
            warnings.add(new Warning(
                    "unknown-crs",
                    "The crs member " + InputException.excerpt(text) + " is not a known coordinate reference system,"
                            + " and was not used. Give an EPSG code in the crs input."));
            return null;
        }
    }
}
