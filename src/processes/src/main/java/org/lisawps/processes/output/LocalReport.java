package org.lisawps.processes.output;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.lisawps.core.local.LisaClass;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Weights;
import org.lisawps.formats.FeatureTable;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.input.Length;
import org.lisawps.processes.input.LocalSettings;
import org.locationtech.jts.geom.Point;

/** Tells of a local analysis: in full as the report, and in brief as a layer's abstract. */
public final class LocalReport {
    private LocalReport() {}

    /** Takes the process's own settings, by input name, beside the shared ones. */
    public static Report of(
            String process, Map<String, Object> own, LocalSettings shared, FeatureTable input, LocalResult result) {
        Weights weights = result.weights();
        Map<String, Object> settings = new LinkedHashMap<>(own);
        settings.putAll(shared.used(weights));
        if (weights.reason() != null) {
            settings.put("reasons", Map.of(Inputs.WEIGHTS.key, weights.reason()));
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        result.counts().forEach((lisaClass, count) -> counts.put(lisaClass.label(), count));

        Report report = new Report(process);
        report.put("settings", settings);
        report.put("neighbors", neighbors(weights, input));
        report.put("counts", counts);
        report.warn(input.warnings());
        report.warn(shared.warnings(weights));
        report.warn(result.warnings());
        return report;
    }

    private static Map<String, Object> neighbors(Weights weights, FeatureTable input) {
        Neighbors neighbors = weights.neighbors();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("min", neighbors.leastCount());
        summary.put("mean", neighbors.meanCount());
        summary.put("max", neighbors.largestCount());
        summary.put(
                "between",
                !weights.byDistance() ? "boundaries" : input.geometryType() == Point.class ? "points" : "centroids");
        summary.put("unit", Length.unitName(input.crs()));
        return summary;
    }

    public static String summary(String title, LocalSettings settings, LocalResult result, Report report) {
        StringJoiner counts = new StringJoiner(", ");
        for (Map.Entry<LisaClass, Integer> count : result.counts().entrySet()) {
            if (count.getValue() > 0) {
                counts.add(count.getValue() + " " + count.getKey().label());
            }
        }
        StringJoiner used = new StringJoiner(", ");
        settings.used(result.weights()).forEach((name, value) -> used.add(name + "=" + value));
        String doubts =
                report.warningCodes().isEmpty() ? "" : " Warnings: " + String.join(", ", report.warningCodes()) + ".";
        return title + ": " + counts + ". Made by lisa-wps " + Report.VERSION + " with " + used + "." + doubts;
    }
}
