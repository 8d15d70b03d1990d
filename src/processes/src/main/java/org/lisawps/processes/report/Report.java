package org.lisawps.processes.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.WarningCode;
import org.lisawps.core.local.LisaClass;
import org.lisawps.formats.JsonStreams;
import org.lisawps.pictures.draw.Picture;
import org.lisawps.processes.input.KeptColumns;

/**
 * What was done, what was found and what to doubt. A process fills it in as it runs. The JSON, the page and the summary in
 * a terminal are all written from the values held here. A report holds no time, so a repeated run gives the same JSON.
 */
public final class Report {
    /** The release, as the jar's manifest gives it. */
    public static final String VERSION =
            Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "development");

    private final String process;

    /** The members of the JSON between the settings and the warnings, in the order in which they were added. */
    private final Map<String, Object> members = new LinkedHashMap<>();

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final List<ReportSection> sections = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<String> methodPhrases = new ArrayList<>();
    private final List<String> reading = new ArrayList<>();
    private final List<Picture> pictures = new ArrayList<>();
    private final Exploration exploration = new Exploration();
    private String title;
    private @Nullable String finding;
    private @Nullable String source;
    private @Nullable ReportedSettings settings;
    private @Nullable NeighborSummary neighbors;
    private final List<LayerAddresses> layers = new ArrayList<>();
    private boolean sectionShowsCounts;

    /** Takes the identifier of the process, with its prefix. */
    public Report(String process) {
        this.process = process;
        title = process;
    }

    public String process() {
        return process;
    }

    public void entitle(String replacement) {
        title = InputException.printable(replacement);
    }

    public String title() {
        return title;
    }

    /** Sets the plain sentences that every form of the report opens with. */
    public void finding(String sentences) {
        finding = InputException.printable(sentences);
    }

    public Optional<String> finding() {
        return Optional.ofNullable(finding);
    }

    /** Notes the name of the file or the layer that was analysed. Only the page shows it. */
    public void source(String name) {
        source = InputException.printable(name);
    }

    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    public void settings(ReportedSettings used) {
        settings = used;
    }

    public ReportedSettings settings() {
        return Objects.requireNonNullElse(settings, new ReportedSettings(Map.of(), Map.of()));
    }

    public void neighbors(NeighborSummary summary) {
        neighbors = summary;
        members.put("neighbors", summary.json());
    }

    public Optional<NeighborSummary> neighbors() {
        return Optional.ofNullable(neighbors);
    }

    public void layer(LayerAddresses published) {
        layers.add(0, published);
        members.put("layer", published.json());
    }

    /** Notes the layer of the steps of time, which is published beside the result. */
    public void stepsLayer(LayerAddresses published) {
        layers.add(published);
        members.put("stepsLayer", published.json());
    }

    /** The layers that were published, with the result first. */
    public List<LayerAddresses> layers() {
        return List.copyOf(layers);
    }

    /** Adds the figures that are special to a kind of process. */
    public void add(ReportSection section) {
        sections.add(section);
        members.putAll(section.members());
    }

    /** The first section of a kind. */
    public <T extends ReportSection> Optional<T> section(Class<T> kind) {
        return sections.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** Adds a member that only the JSON shows. It is made of maps, lists and plain values. */
    public void put(String name, Object value) {
        members.put(name, value);
    }

    /**
     * Tells of an earlier step of the same run, such as a join. Its finding comes after this report's own, and the JSON holds
     * its settings and its figures under a name.
     */
    public void follow(String name, Report earlier) {
        finding(Stream.concat(finding().stream(), earlier.finding().stream()).collect(Collectors.joining(" ")));
        Map<String, Object> step = new LinkedHashMap<>();
        step.put("settings", earlier.settings().json());
        step.putAll(earlier.members);
        boolean discreet = settings().values().containsKey(KeptColumns.INPUT.key);
        for (ReportSection section : earlier.sections) {
            ReportSection shown = discreet ? section.withoutCells() : section;
            step.putAll(shown.members());
            sections.add(shown);
        }
        members.put(name, step);
        earlier.source().ifPresent(this::source);
    }

    public Exploration exploration() {
        return exploration;
    }

    /** Adds a line to the counts. */
    public void count(String label, long number) {
        members.put("counts", counts);
        counts.put(label, number);
    }

    /** Counts the features by class. The caller's section has the table for these, which gives their shares too. */
    void countClasses(Map<LisaClass, Integer> classes) {
        classes.forEach((lisaClass, number) -> count(lisaClass.label(), number));
        sectionShowsCounts = true;
    }

    /** The counts, and then the tables of the sections. */
    public List<ReportTable> tables() {
        List<ReportTable> tables = new ArrayList<>();
        if (!sectionShowsCounts) {
            tables.add(new ReportTable(
                    "Counts",
                    List.of("", "Number"),
                    counts.entrySet().stream()
                            .map(count -> ReportTable.line(
                                    count.getKey(), count.getValue().doubleValue()))
                            .toList()));
        }
        sections.forEach(section -> tables.addAll(section.tables()));
        return tables.stream().filter(table -> !table.lines().isEmpty()).toList();
    }

    public void warn(List<Warning> more) {
        warnings.addAll(more);
    }

    public void warn(WarningCode code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** Puts another warning in the place of each that has been given. */
    public void replaceWarnings(UnaryOperator<Warning> replacement) {
        List<Warning> replaced = warnings.stream().map(replacement).toList();
        warnings.clear();
        warnings.addAll(replaced);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Adds a few words on an input of the process's own to {@link #method}. */
    public void mention(String phrase) {
        methodPhrases.add(phrase);
    }

    /** The settings that most affect the result, as a phrase. It is empty if there are none. */
    public String method() {
        return new MethodPhrase(settings(), neighbors == null ? "" : neighbors.unit()).with(methodPhrases);
    }

    /** Adds a paragraph on how to read the result. Like the title and the pictures, it is not in the JSON. */
    public void explain(String paragraph) {
        reading.add(paragraph);
    }

    List<String> reading() {
        return reading;
    }

    /** Adds a picture to the page, and gives it back. */
    public Picture show(Picture picture) {
        pictures.add(picture);
        return picture;
    }

    /** An estimate of the memory that drawing the pictures takes. They are drawn one after another. */
    public long bytesToDraw() {
        return pictures.stream()
                .mapToLong(picture -> picture.bytesToDraw(false))
                .max()
                .orElse(0);
    }

    List<Picture> pictures() {
        return pictures;
    }

    /** The line under the title of a picture: the method, and the codes of any warnings. */
    public String brief() {
        return Stream.of(method(), warningCodes())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". "));
    }

    /** The abstract of a published layer: the counts, every setting, and the codes of any warnings. */
    public String summary() {
        String found = counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        String used = settings().values().entrySet().stream()
                .map(setting -> setting.getKey() + "="
                        + (setting.getValue() instanceof List<?> list
                                ? list.stream().map(String::valueOf).collect(Collectors.joining(","))
                                : setting.getValue()))
                .collect(Collectors.joining(" "));
        String doubts = warnings.isEmpty() ? "" : " " + warningCodes() + ".";
        return InputException.printable(
                title + ": " + found + ". Made by lisa-wps " + VERSION + " with " + used + "." + doubts);
    }

    private String warningCodes() {
        return warnings.isEmpty()
                ? ""
                : warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", ", "Warnings: ", ""));
    }

    public String json() {
        Map<String, Object> all = new LinkedHashMap<>();
        finding().ifPresent(sentences -> all.put("finding", sentences));
        all.put("process", process);
        all.put("version", VERSION);
        if (settings != null) {
            all.put("settings", settings.json());
        }
        all.putAll(members);
        all.put(
                "warnings",
                warnings.stream()
                        .map(warning -> new Figures()
                                .put("code", warning.code())
                                .put("message", warning.message())
                                .map())
                        .toList());
        return JsonStreams.pretty(all);
    }
}
