package org.lisawps.standalone;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;

/** A report in a few lines for a terminal. */
final class ReportSummary {
    private ReportSummary() {}

    static void print(JsonNode report, PrintWriter out) {
        String counts = report.path("counts").properties().stream()
                .filter(count -> count.getValue().asLong() > 0)
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        out.println(report.path("process").asText() + ": " + counts);
        JsonNode settings = report.path("settings");
        settings.path("reasons")
                .forEachEntry((input, reason) ->
                        out.println("  " + input + "=" + settings.path(input).asText() + ". " + reason.asText()));
        for (JsonNode entry : report.path("statistics")) {
            JsonNode moran = entry.path("moran");
            out.printf(
                    Locale.ROOT,
                    "  %s: Moran's I %.4f, p %.3g%n",
                    entry.path("variable").asText(),
                    moran.path("value").asDouble(),
                    moran.path("p").asDouble());
        }
        JsonNode best = report.path("best");
        if (best.isObject()) {
            out.printf(
                    Locale.ROOT,
                    "  The best band is %s %s, with z %.2f%n",
                    best.path("distance"),
                    report.path("unit").asText(),
                    best.path("z").asDouble());
        }
        report.path("layer")
                .forEachEntry((name, value) ->
                        out.printf("  %-7s %s%n", name.equals("name") ? "layer" : name, value.asText()));
        for (JsonNode warning : report.path("warnings")) {
            out.println("Warning (" + warning.path("code").asText() + "): "
                    + warning.path("message").asText());
        }
        out.flush();
    }
}
