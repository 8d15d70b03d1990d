package org.lisawps.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.FormatWarning;
import org.lisawps.formats.Json;
import org.lisawps.formats.JsonStreams;
import org.lisawps.formats.JsonText;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.ReadLimits;
import org.lisawps.formats.TableBuilder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a GeoJSON FeatureCollection in one pass, keeping every value's type and every coordinate's bits.
 *
 * <p>The CRS is the one that a {@code crs} member names. Without that member it is lon/lat if the coordinates fit the
 * globe, and otherwise unknown.
 */
final class GeoJsonReader {
    /** The bounds of longitude and latitude, with room for the rounding that puts a coast at 180.00000001. */
    private static final Envelope GLOBE = new Envelope(-180.001, 180.001, -90.001, 90.001);

    private static final Set<String> DERIVED_MEMBERS = Set.of("bbox", "geometry_name");

    /** The {@code crs} member as nearly every program writes it, which can be read without loading {@link Json}. */
    private static final Pattern USUAL_CRS =
            Pattern.compile("\\{\"type\":\"name\",\"properties\":\\{\"name\":\"([\\w:.]+)\"}}");

    private final JsonParser json;
    private final ReadGuard guard;
    private final TableBuilder table;
    private final Set<String> foreignMembers = new TreeSet<>();

    private boolean hasCrsMember;
    private @Nullable String crsName;
    private long matched;

    private GeoJsonReader(JsonParser json, ReadGuard guard) {
        this.json = json;
        this.guard = guard;
        table = new TableBuilder(guard);
    }

    /** Reads UTF-8, UTF-16 or UTF-32, and leaves the stream open. */
    static FeatureTable read(InputStream in, ReadGuard guard) throws IOException {
        try (JsonParser json = parser(in, guard)) {
            return new GeoJsonReader(json, guard).collection();
        } catch (StreamConstraintsException e) {
            throw e.getOriginalMessage().contains("nesting")
                    ? guard.tooDeep()
                    : guard.error("a name, a number or a text in the JSON is far too long. Shorten it.");
        } catch (CharConversionException e) {
            throw notUnicode("", guard);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            if (e.getOriginalMessage().contains("code 0)")) {
                throw notUnicode(where, guard);
            }
            throw guard.error(
                    e.getOriginalMessage().contains("end-of-input")
                            ? "the GeoJSON breaks off" + where + ". Send the whole file."
                            : "the text is not valid JSON" + where + ". Correct it there, or export the layer again.");
        }
    }

    /**
     * Makes a parser that refuses text which is not Unicode. Jackson would read some bytes of old code pages as other
     * letters, so the JDK decodes UTF-8. It turns a bad byte into a NUL, which the parser then refuses with its exact
     * place.
     */
    private static JsonParser parser(InputStream in, ReadGuard guard) throws IOException {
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
        JsonFactory factory = JsonStreams.FACTORY
                .copy()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature())
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature())
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth((int) guard.limits().get(ReadLimits.NESTING))
                        .build());
        return wide ? factory.createParser(bytes) : factory.createParser(new InputStreamReader(bytes, utf8));
    }

    private static InputException notUnicode(String where, ReadGuard guard) {
        return guard.error("the text is not UTF-8" + where + ". Save the file as UTF-8, as GeoJSON requires.");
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
                    type = json.getText().strip();
                    json.skipChildren();
                } else {
                    collectionMember(name);
                }
            }
        }
        if (!hasFeatures || !(type.isEmpty() || type.equalsIgnoreCase("FeatureCollection"))) {
            throw guard.error("the JSON is not a GeoJSON FeatureCollection"
                    + (type.isEmpty() ? "" : "; its type is " + InputException.excerpt(type))
                    + ". Send one object of type FeatureCollection, with a list of features.");
        }
        if (json.nextToken() != null) {
            throw guard.error("more JSON follows the FeatureCollection, at line "
                    + json.currentTokenLocation().getLineNr() + ". Merge the features into one collection.");
        }
        return table();
    }

    private void collectionMember(String name) throws IOException {
        switch (name) {
            case "crs" -> {
                hasCrsMember = true;
                crsName = crsName();
            }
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
            } catch (MalformedFeatureException e) {
                throw guard.malformed(" (line " + line + ")", e);
            }
        }
    }

    private void feature() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new MalformedFeatureException("it is not a JSON object");
        }
        Object id = null;
        Geometry geometry = null;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            switch (name) {
                case "id" -> id = value();
                case "geometry" -> geometry = new GeometryReader(json, guard).read();
                case "properties" -> properties();
                case "type" -> {
                    if (!json.getText().strip().equalsIgnoreCase("Feature")) {
                        throw new MalformedFeatureException(
                                "its type is " + InputException.excerpt(json.getText()) + ", not Feature");
                    }
                }
                default -> {
                    if (!DERIVED_MEMBERS.contains(name) && foreignMembers.size() < 100) {
                        foreignMembers.add(name);
                    }
                    json.skipChildren();
                }
            }
        }
        table.add(id, geometry);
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
            throw new MalformedFeatureException("its properties are not a JSON object");
        }
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            table.put(name, value());
        }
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

    /**
     * Reads a real number. NaN, which Python writes for a missing one, becomes null. So does infinity, with a warning, since JSON could not send it back.
     */
    private @Nullable Double real() throws IOException {
        double value = json.getDoubleValue();
        if (Double.isInfinite(value)) {
            guard.warn(
                    FormatWarning.VALUES_LEFT_OUT,
                    (json.currentName() == null
                                    ? "A list"
                                    : "The property " + InputException.excerpt(json.currentName()))
                            + " has infinite numbers, as from a division by zero. They count as missing, and are empty in the result.");
        }
        return Double.isFinite(value) ? value : null;
    }

    /** Copies the list or the object that the parser is at as compact JSON, with its numbers spelt as they were. */
    private JsonText nested() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JsonStreams.FACTORY.createGenerator(text)) {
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

    /** The name of the system in a {@code crs} member, or null if the member is null. */
    private @Nullable String crsName() throws IOException {
        String text = StringUtils.left(nested().toString(), 100_000);
        Matcher usual = USUAL_CRS.matcher(text);
        if (usual.matches()) {
            return usual.group(1);
        }
        JsonNode member = Json.MAPPER.readTree(text);
        JsonNode properties = member.path("properties");
        JsonNode name = properties.has("name") ? properties.get("name") : properties.path("code");
        return member.isNull() ? null : member.isTextual() ? member.asText() : name.asText(member.toString());
    }

    private FeatureTable table() {
        if (matched > table.size()) {
            guard.warn(FeatureTable.partial(table.size(), matched));
        }
        if (!foreignMembers.isEmpty()) {
            guard.warn(
                    FormatWarning.IGNORED_MEMBERS,
                    "Features have members outside their properties, which the result does not carry: "
                            + InputException.excerpts(foreignMembers)
                            + ". Move them into the properties to keep them.");
        }
        FeatureTable features = table.build(null);
        return features.withCrs(crs(features.bounds()));
    }

    private @Nullable Crs crs(Envelope bounds) {
        if (!hasCrsMember) {
            return bounds.isNull() || GLOBE.covers(bounds) ? Crs.lonLat() : null;
        }
        return crsName == null ? null : Crs.named(crsName, guard);
    }
}
