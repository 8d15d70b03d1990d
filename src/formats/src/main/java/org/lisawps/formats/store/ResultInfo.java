package org.lisawps.formats.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Json;
import org.lisawps.formats.JsonStreams;

/**
 * What is stored beside a result's features.
 *
 * @param styles the names of the styles that fit it, the default first
 * @param report the JSON report of the run
 * @param time the time dimension, or null if the layer has none
 * @param origin how the result was made, so that the run can be repeated; null if an earlier release stored it
 */
public record ResultInfo(
        String title,
        String description,
        List<String> styles,
        String report,
        @Nullable TimeSteps time,
        @Nullable JsonNode origin) {
    /** The version of the stored format. It rises with every change that an older release would misread. */
    public static final int FORMAT_VERSION = 1;

    /** The member of the stored JSON that holds the origin. */
    public static final String ORIGIN = "origin";

    public ResultInfo {
        styles = List.copyOf(styles);
    }

    /** Describes a layer without a time dimension or an origin. */
    public ResultInfo(String title, String description, List<String> styles, String report) {
        this(title, description, styles, report, null, null);
    }

    /** The JSON that a store keeps: the format version, the styles, any time dimension, the origin and the report. */
    public String metadata() throws IOException {
        ObjectNode metadata = Json.MAPPER.createObjectNode().put("formatVersion", FORMAT_VERSION);
        styles.forEach(metadata.putArray("styles")::add);
        if (time != null) {
            ArrayNode starts =
                    metadata.putObject("time").put("column", time.column()).putArray("starts");
            time.starts().forEach(start -> starts.add(start.toString()));
        }
        if (origin != null) {
            metadata.set(ORIGIN, origin);
        }
        return JsonStreams.pretty(metadata.set("report", Json.MAPPER.readTree(report)));
    }
}
