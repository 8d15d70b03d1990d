package org.lisawps.standalone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.geotools.CollectionReader;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.pictures.draw.Fonts;
import org.lisawps.processes.ProcessDescription;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.output.Outputs;

/** The outputs that {@code run} was asked for, each in the format that the ending of its file names. */
final class RunOutputs {
    private final ProcessDescription process;
    private final OutputFiles files;
    private final List<Wanted> wanted = new ArrayList<>();

    RunOutputs(ProcessDescription process, Collection<Path> inputs) {
        this.process = process;
        this.files = new OutputFiles(inputs);
    }

    /** The option that asks for an output. */
    static String option(String output) {
        return output.equals(Outputs.RESULT.key)
                ? "--output"
                : output.equals(Outputs.WEIGHTS_TEXT.key) ? "--weights" : "--" + output;
    }

    /** Checks what can be checked before the work. A null file asks for nothing. */
    void ask(Parameter<?> output, @Nullable Path file, String endings) throws IOException {
        if (file == null) {
            return;
        }
        if (!process.outputs().containsKey(output.key)) {
            throw new InputException(
                    option(output.key),
                    process.identifier() + " has no output " + output.key + ". Use "
                            + process.outputs().keySet().stream()
                                    .map(RunOutputs::option)
                                    .collect(Collectors.joining(" or "))
                            + ".");
        }
        files.check(option(output.key), file, endings);
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        List<Format> formats = Format.of(output.type);
        Format format = formats.stream()
                .filter(offered -> name.endsWith("." + offered.extension()))
                .findFirst()
                .orElse(formats.get(0));
        if (List.of("png", "svg", "html").contains(format.extension()) && !Fonts.available()) {
            throw new IOException(option(output.key) + ": " + Fonts.MISSING);
        }
        wanted.add(new Wanted(output.key, format, file));
    }

    boolean isEmpty() {
        return wanted.isEmpty();
    }

    void write(Map<String, Object> outputs, Monitor monitor) throws IOException {
        for (int i = 0; i < wanted.size(); i++) {
            Wanted one = wanted.get(i);
            Monitor share = monitor.part(1.0 * i / wanted.size(), (i + 1.0) / wanted.size());
            Object value = namedAfter(one.file, Objects.requireNonNull(outputs.get(one.output)));
            files.write(one.file, one.format, value, share);
        }
    }

    /** Names a layer after its file, so that hot.gpkg holds the layer hot, and both hot.zip and hot.shp.zip hold hot.shp. */
    private static Object namedAfter(Path file, Object output) throws IOException {
        if (!(output instanceof SimpleFeatureCollection features)) {
            return output;
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.shp)?\\.\\w+$", "");
        return TableCollection.presented(
                CollectionReader.read(features),
                TableCollection.presentationOf(features).withName(name));
    }

    private record Wanted(String output, Format format, Path file) {}
}
