package org.lisawps.standalone.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.geotools.process.ProcessFactory;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Limits;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.io.FeatureFormats;
import org.lisawps.formats.weights.WeightsFormat;
import org.lisawps.processes.LisaProcessFactory;
import org.lisawps.processes.ProcessDescription;
import org.lisawps.processes.jobs.JobSlot;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.output.Outputs;
import org.lisawps.processes.report.Report;
import org.lisawps.processes.report.ReportSummary;
import org.lisawps.processes.steps.LisaProcess;
import org.lisawps.standalone.layers.LayerStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code run}, which runs one process on one file, without a server. */
@Command(
        name = "run",
        resourceBundle = "org.lisawps.standalone.cli.FormatWords",
        description = "Run a process on a file. A summary and any warnings go to standard error.",
        footer = "%nExample: lisa-wps run LocalMoran counties.geojson column=rate -o out.geojson",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:The outputs are written. There may be warnings.",
            "1:A failure of the machine, such as a full disk or too little memory.",
            "2:Bad input: the command, a value or the data."
        },
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
    /** The shares of the progress bar at which reading and computing end. */
    private static final double READ = 0.15;

    private static final double COMPUTED = 0.8;

    /** The command as picocli knows it, unless it was read without picocli. */
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROCESS", description = "Such as LocalMoran or GetisOrd.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The layer: ${bundle:formats}. A bare .shp will do as well.")
    private Path file = Path.of("");

    @Parameters(
            index = "2..*",
            paramLabel = "INPUT=VALUE",
            description = "The other inputs, named as in WPS. Give files as areas=FILE and weightsText=@FILE.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--join",
            paramLabel = "FILE",
            description =
                    "Add the columns of this table to the layer first. The other inputs of JoinTable apply to it.")
    private @Nullable Path table;

    @Option(
            names = "--on",
            paramLabel = "KEY=KEY",
            description =
                    "The key of the join, as it is named in the layer and in the table. If both have the same name, give it once.")
    private @Nullable String on;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the result here, as its ending says: ${bundle:endings}. With no file option the first output goes to standard output.")
    private @Nullable Path result;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write the report here: a page with the pictures if it ends in .html, else JSON.")
    private @Nullable Path report;

    @Option(
            names = "--steps",
            paramLabel = "FILE",
            description = "For EmergingHotSpots: write the layer of the steps here.")
    private @Nullable Path steps;

    @Option(names = "--style", paramLabel = "FILE", description = "Write the style here, as SLD.")
    private @Nullable Path style;

    @Option(names = "--map", paramLabel = "FILE", description = "Draw the result and its legend here, as PNG or SVG.")
    private @Nullable Path map;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the plot of the process here, as PNG or SVG.")
    private @Nullable Path plot;

    @Option(names = "--weights", paramLabel = "FILE", description = "For Neighbors: write the GAL or GWT file here.")
    private @Nullable Path weights;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where publish=NAME puts the layer, for serve to find. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of(ServeCommand.DEFAULT_DATA);

    /**
     * Reads the usual form of this command without picocli, which takes a quarter of a second to start. It gives nothing
     * for any other form, and so leaves help, errors and spellings such as {@code -o=FILE} to picocli.
     */
    static Optional<RunCommand> plain(List<String> words) {
        RunCommand run = new RunCommand();
        List<String> positional = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        try {
            for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
                String word = rest.next();
                if (!word.startsWith("-")) {
                    positional.add(word);
                    continue;
                }
                String option = word.equals("-o") ? "--output" : word;
                String value = rest.hasNext() ? rest.next() : "-";
                if (value.startsWith("-") || !seen.add(option) || !run.set(option, value)) {
                    return Optional.empty();
                }
            }
            if (positional.size() < 2) {
                return Optional.empty();
            }
            run.name = positional.get(0);
            run.file = Path.of(positional.get(1));
            run.settings.addAll(positional.subList(2, positional.size()));
            return Optional.of(run);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private boolean set(String option, String value) {
        switch (option) {
            case "--join" -> table = Path.of(value);
            case "--on" -> on = value;
            case "--output" -> result = Path.of(value);
            case "--report" -> report = Path.of(value);
            case "--steps" -> steps = Path.of(value);
            case "--style" -> style = Path.of(value);
            case "--map" -> map = Path.of(value);
            case "--plot" -> plot = Path.of(value);
            case "--weights" -> weights = Path.of(value);
            case "--data" -> data = Path.of(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Once a process is named, the help is about that process. */
    @Spec
    void describeIn(CommandSpec command) {
        spec = command;
        Map<String, IHelpSectionRenderer> sections = command.usageMessage().sectionMap();
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING, help -> new ProcessHelp(help).list(runnable()));
        sections.replaceAll((key, general) -> help -> named().isPresent() ? "" : general.render(help));
        sections.put(
                UsageMessageSpec.SECTION_KEY_HEADER,
                help -> named().map(new ProcessHelp(help)::about).orElse(""));
    }

    private String identifier() {
        return name.contains(":") ? name : LisaProcess.PREFIX + ":" + name;
    }

    private static List<ProcessDescription> runnable() {
        return ProcessDescription.all(new LisaProcessFactory()).stream()
                .filter(RunCommand::takesFile)
                .toList();
    }

    private static boolean takesFile(ProcessDescription process) {
        return process.inputs().containsKey(FeatureTable.INPUT);
    }

    /** Whether any process has an input of this name. */
    static boolean isInput(String name) {
        return runnable().stream().anyMatch(process -> process.inputs().containsKey(name));
    }

    private Optional<ProcessDescription> named() {
        return runnable().stream()
                .filter(process -> process.identifier().equals(identifier()))
                .findFirst();
    }

    @Override
    public Integer call() throws IOException {
        ProcessFactory factory = new LisaProcessFactory(
                new LayerStore(data).publisher("http://127.0.0.1:" + ServeCommand.DEFAULT_PORT, true, Limits.LOCAL),
                JobSlot.local());
        ProcessDescription process = ProcessDescription.find(factory, identifier());
        if (!takesFile(process)) {
            throw new InputException(
                    "PROCESS",
                    process.identifier() + " takes no file. Send it to the server, or delete the layer under "
                            + data.resolve("layers") + ".");
        }
        JoinStep join = table == null && on == null ? null : new JoinStep(factory, process, file, table, on, settings);
        RunInputs inputs = new RunInputs(process, file, join == null ? settings : join.otherSettings());
        RunOutputs files = new RunOutputs(
                process,
                Stream.concat(inputs.files().stream(), join == null ? Stream.of() : join.files().stream())
                        .toList());
        files.ask(Outputs.RESULT, result, FeatureFormats.endingsInWords());
        files.ask(Outputs.STEPS, steps, FeatureFormats.endingsInWords());
        files.ask(Outputs.REPORT, report, ".json or .html");
        files.ask(Outputs.STYLE, style, ".sld");
        files.ask(Outputs.WEIGHTS_TEXT, weights, ".gal or .gwt");
        files.ask(Outputs.MAP, map, ".png or .svg");
        files.ask(Outputs.PLOT, plot, ".png or .svg");

        Map<String, Object> outputs;
        try (ProgressBar bar = ProgressBar.onTerminal()) {
            bar.progress("Reading the layer", 0);
            Map<String, Object> values = inputs.read();
            if (weights != null && weights.toString().toLowerCase(Locale.ROOT).endsWith(".gwt")) {
                values.putIfAbsent("weightsFormat", WeightsFormat.GWT);
            }
            Report joined = join == null ? null : join.run(values, bar.listener(0, READ));
            outputs = factory.create(process.name()).execute(values, bar.listener(READ, COMPUTED));
            if (joined != null) {
                ((Report) Objects.requireNonNull(outputs.get(Outputs.REPORT.key))).follow("join", joined);
            }
            files.write(outputs, bar.part(COMPUTED, 1));
        }
        Report made = (Report) Objects.requireNonNull(outputs.get(Outputs.REPORT.key));

        if (files.isEmpty() && made.layers().isEmpty()) {
            print(outputs.values().iterator().next());
        }
        ReportSummary.print(
                made,
                spec == null ? Failures.standardError() : spec.commandLine().getErr());
        return ExitCode.OK;
    }

    private static void print(Object output) throws IOException {
        Format.of(output.getClass()).get(0).write(output, System.out, Monitor.NONE);
        if (System.out.checkError()) {
            throw new IOException("Standard output did not take the whole result. Name a file with -o.");
        }
    }
}
