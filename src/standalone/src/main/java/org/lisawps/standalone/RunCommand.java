package org.lisawps.standalone;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessFactory;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureReader;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.processes.LisaProcessFactory;
import org.lisawps.processes.Offering;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.output.Outputs;
import org.lisawps.processes.output.Report;
import org.lisawps.processes.output.StyleSheet;
import org.lisawps.standalone.draw.MapPicture;
import org.lisawps.standalone.draw.Style;
import org.lisawps.standalone.layers.LayerStore;
import org.lisawps.standalone.ows.OwsResponse.Body;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code run}: one process on one file, without a server. */
@Command(
        name = "run",
        description = "Run a process on a file. A summary and any warnings go to standard error.",
        footer = "%nExample: lisa-wps run LocalMoran counties.geojson column=rate -o out.geojson",
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "PROCESS", description = "Such as LocalMoran or GetisOrd.")
    private String process = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "The layer, as GeoJSON.")
    private Path file = Path.of("");

    @Parameters(index = "2..*", paramLabel = "INPUT=VALUE", description = "The other inputs, named as in WPS.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, as GeoJSON. With no file option it goes to standard output.")
    private @Nullable Path result;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the report here, as JSON.")
    private @Nullable Path report;

    @Option(names = "--style", paramLabel = "FILE", description = "Write the style here, as SLD.")
    private @Nullable Path style;

    @Option(names = "--map", paramLabel = "FILE", description = "Draw the result and its legend here, as PNG.")
    private @Nullable Path map;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where publish=NAME puts the layer, for serve to find. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of(ServeCommand.DEFAULT_DATA);

    @Override
    public Integer call() throws IOException {
        ProcessFactory factory =
                new LisaProcessFactory(new LayerStore(data).publisher("http://127.0.0.1:" + ServeCommand.DEFAULT_PORT));
        Offering offering =
                Offering.find(factory, process.contains(":") ? process : LisaProcessFactory.PREFIX + ":" + process);
        if (!offering.inputs().containsKey(FeatureTable.INPUT)) {
            throw new InputException(
                    "PROCESS",
                    offering.identifier() + " takes no file. Send it to the server, or delete the layer under "
                            + data.resolve("layers") + ".");
        }
        Map<String, Object> inputs = inputs(offering);
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InputException(FeatureTable.INPUT, "there is no readable file at " + file + ". Check the path.");
        }
        OutputFiles files = new OutputFiles(file);
        files.check("--output", result, ".geojson");
        files.check("--report", report, ".json");
        files.check("--style", style, ".sld");
        files.check("--map", map, ".png");
        try (InputStream in = Files.newInputStream(file)) {
            inputs.put(FeatureTable.INPUT, new TableCollection(FeatureReader.read(in)));
        }

        Map<String, Object> outputs = factory.create(offering.name()).execute(inputs, null);

        SimpleFeatureCollection features =
                Objects.requireNonNull(Outputs.RESULT.type.cast(outputs.get(Outputs.RESULT.key)));
        Report made = Objects.requireNonNull(Outputs.REPORT.type.cast(outputs.get(Outputs.REPORT.key)));
        StyleSheet sheet = Objects.requireNonNull(Outputs.STYLE.type.cast(outputs.get(Outputs.STYLE.key)));
        files.write(result, encoded(features));
        files.write(report, encoded(made));
        files.write(style, encoded(sheet));
        files.write(
                map,
                out -> MapPicture.of(CollectionReader.read(features, Monitor.NONE), Style.read(sheet))
                        .write("png", out));
        if (files.isEmpty() && !inputs.containsKey("publish")) {
            OutputStream out = new BufferedOutputStream(System.out);
            encoded(features).write(out);
            out.flush();
        }
        ReportSummary.print(
                Json.MAPPER.readTree(made.json()), spec.commandLine().getErr());
        return ExitCode.OK;
    }

    private Map<String, Object> inputs(Offering offering) {
        List<String> names = new ArrayList<>(List.of(FeatureTable.INPUT));
        Map<String, Object> inputs = new HashMap<>();
        for (String setting : settings) {
            String[] pair = setting.split("=", 2);
            if (pair.length < 2) {
                throw new InputException(
                        InputException.excerpt(setting),
                        "this is not of the form input=value. Put quotes around a value with spaces.");
            }
            names.add(pair[0]);
            inputs.put(pair[0], pair[1]);
        }
        offering.checkInputs(names);
        return inputs;
    }

    private static Body encoded(Object value) {
        return out -> Format.of(value.getClass()).get(0).encoder().write(value, out);
    }
}
