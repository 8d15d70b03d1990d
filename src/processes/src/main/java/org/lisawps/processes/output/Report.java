package org.lisawps.processes.output;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lisawps.core.Warning;
import org.lisawps.formats.Json;

/** What was done, what was found and what to doubt. It holds no time, so that a repeated run has the same bytes. */
public final class Report {
    /** The release, as the jar's manifest gives it. */
    public static final String VERSION =
            Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "development");

    private final Map<String, Object> members = new LinkedHashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    public Report(String process) {
        members.put("process", process);
        members.put("version", VERSION);
    }

    /** Adds a member made of maps, lists and plain values. */
    public void put(String name, Object value) {
        members.put(name, value);
    }

    public void count(String label, long number) {
        members.put("counts", counts);
        counts.put(label, number);
    }

    public void warn(List<Warning> more) {
        warnings.addAll(more);
    }

    public void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** In brief, as the abstract of a layer. */
    public String summary(String title, Map<String, Object> settings) {
        String found = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        String used = settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
        String doubts = warnings.isEmpty()
                ? ""
                : warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", ", " Warnings: ", "."));
        return title + ": " + found + ". Made by lisa-wps " + VERSION + " with " + used + "." + doubts;
    }

    public String json() {
        Map<String, Object> all = new LinkedHashMap<>(members);
        all.put(
                "warnings",
                warnings.stream()
                        .map(warning -> new TreeMap<>(Map.of("code", warning.code(), "message", warning.message())))
                        .toList());
        return Json.pretty(all);
    }
}
