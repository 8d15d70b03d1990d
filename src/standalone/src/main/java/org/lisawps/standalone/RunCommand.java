package org.lisawps.standalone;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.geotools.api.data.Parameter;
import org.geotools.process.ProcessFactory;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.weights.WeightsFormat;
import org.lisawps.processes.LisaProcessFactory;
import org.lisawps.processes.Offering;
import org.lisawps.processes.draw.MapPicture;
import org.lisawps.processes.draw.Style;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.output.Outputs;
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

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The layer: GeoJSON, GML, CSV, a GeoPackage, or a shapefile, zipped or not.")
    private Path file = Path.of("");

    @Parameters(
            index = "2..*",
            paramLabel = "INPUT=VALUE",
            description = "The other inputs, named as in WPS. Give files as areas=FILE and weightsText=@FILE.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the result here, as its ending says: .geojson, .gpkg, .zip (a shapefile), .gml or .csv. With no file option the first output goes to standard output.")
    private @Nullable Path result;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the report here, as JSON.")
    private @Nullable Path report;

    @Option(names = "--style", paramLabel = "FILE", description = "Write the style here, as SLD.")
    private @Nullable Path style;

    @Option(names = "--map", paramLabel = "FILE", description = "Draw the result and its legend here, as PNG.")
    private @Nullable Path map;

    @Option(names = "--weights", paramLabel = "FILE", description = "For Neighbors: write the GAL or GWT file here.")
    private @Nullable Path weights;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where publish=NAME puts the layer, for serve to find. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of(ServeCommand.DEFAULT_DATA);

    @Override
    public Integer call() throws IOException {
        ProcessFactory factory = new LisaProcessFactory(
                new LayerStore(data).publisher("http://127.0.0.1:" + ServeCommand.DEFAULT_PORT, true));
        Offering offering =
                Offering.find(factory, process.contains(":") ? process : LisaProcessFactory.PREFIX + ":" + process);
        if (!offering.inputs().containsKey(FeatureTable.INPUT)) {
            throw new InputException(
                    "PROCESS",
                    offering.identifier() + " takes no file. Send it to the server, or delete the layer under "
                            + data.resolve("layers") + ".");
        }
        RunInputs inputs = new RunInputs(offering, file, settings);
        OutputFiles files = new OutputFiles(inputs.files());
        check(files, offering, Outputs.RESULT, "--output", result, ".geojson, .gpkg, .zip, .gml or .csv");
        check(files, offering, Outputs.REPORT, "--report", report, ".json");
        check(files, offering, Outputs.STYLE, "--style", style, ".sld");
        check(files, offering, Outputs.RESULT, "--map", map, ".png");
        check(files, offering, Outputs.WEIGHTS_TEXT, "--weights", weights, ".gal or .gwt");
        Map<String, Object> values = inputs.read();
        if (weights != null && weights.toString().toLowerCase(Locale.ROOT).endsWith(".gwt")) {
            values.putIfAbsent("weightsFormat", WeightsFormat.GWT);
        }

        Map<String, Object> outputs = factory.create(offering.name()).execute(values, null);

        Format format = Format.of(Outputs.RESULT.type).stream()
                .filter(offered ->
                        String.valueOf(result).toLowerCase(Locale.ROOT).endsWith("." + offered.extension()))
                .findFirst()
                .orElse(Format.of(Outputs.RESULT.type).get(0));
        files.write(result, out -> format.write(output(outputs, Outputs.RESULT), out, Monitor.NONE));
        files.write(report, encoded(outputs, Outputs.REPORT.key));
        files.write(style, encoded(outputs, Outputs.STYLE.key));
        files.write(weights, encoded(outputs, Outputs.WEIGHTS_TEXT.key));
        files.write(
                map,
                out -> MapPicture.of(
                                CollectionReader.read(output(outputs, Outputs.RESULT)),
                                Style.read(output(outputs, Outputs.STYLE)))
                        .write("png", out));
        if (files.isEmpty() && !values.containsKey("publish")) {
            OutputStream out = new BufferedOutputStream(System.out);
            encoded(outputs, outputs.keySet().iterator().next()).write(out);
            out.flush();
        }
        ReportSummary.print(
                Json.MAPPER.readTree(output(outputs, Outputs.REPORT).json()),
                spec.commandLine().getErr());
        return ExitCode.OK;
    }

    private static void check(
            OutputFiles files,
            Offering offering,
            Parameter<?> output,
            String option,
            @Nullable Path file,
            String ending)
            throws IOException {
        if (file != null && !offering.outputs().containsKey(output.key)) {
            throw new InputException(
                    option,
                    offering.identifier() + " has no output " + output.key + ". Leave this out, or use --report.");
        }
        files.check(option, file, ending);
    }

    private static <T> T output(Map<String, Object> outputs, Parameter<T> output) {
        return Objects.requireNonNull(output.type.cast(outputs.get(output.key)));
    }

    private static Body encoded(Map<String, Object> outputs, String name) {
        return out -> {
            Object value = Objects.requireNonNull(outputs.get(name));
            Format.of(value.getClass()).get(0).write(value, out, Monitor.NONE);
        };
    }
}
