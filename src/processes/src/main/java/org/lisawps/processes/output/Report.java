package org.lisawps.processes.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lisawps.core.Warning;
import org.lisawps.formats.Json;

/** What was done, what was found and what to doubt. It holds no time, so that a repeated run has the same bytes. */
public final class Report {
    /** The release, as the jar's manifest gives it. */
    public static final String VERSION =
            Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "development");

    private final Map<String, Object> members = new LinkedHashMap<>();
    private final List<Map<String, String>> warnings = new ArrayList<>();

    public Report(String process) {
        members.put("process", process);
        members.put("version", VERSION);
    }

    /** Adds a member made of maps, lists and plain values. */
    public void put(String name, Object value) {
        members.put(name, value);
    }

    public void warn(List<Warning> more) {
        for (Warning warning : more) {
            Map<String, String> entry = new LinkedHashMap<>();
            entry.put("code", warning.code());
            entry.put("message", warning.message());
            warnings.add(entry);
        }
    }

    List<String> warningCodes() {
        return warnings.stream().map(warning -> warning.get("code")).distinct().toList();
    }

    public String json() {
        Map<String, Object> all = new LinkedHashMap<>(members);
        all.put("warnings", warnings);
        return Json.pretty(all);
    }
}
