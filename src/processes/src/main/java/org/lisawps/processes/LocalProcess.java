package org.lisawps.processes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.core.local.LocalAnalysis;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.formats.store.StorableTable;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.input.Inputs;
import org.lisawps.processes.input.LocalSettings;
import org.lisawps.processes.input.NumericColumn;
import org.lisawps.processes.input.Observations;
import org.lisawps.processes.output.LocalReport;
import org.lisawps.processes.output.Outputs;
import org.lisawps.processes.output.Report;
import org.lisawps.processes.output.ResultColumn;
import org.lisawps.processes.output.StyleSheet;
import org.lisawps.processes.output.StyleSheet.Theme;
import org.lisawps.processes.publish.LayerPublisher;
import org.lisawps.processes.publish.Publication;

/** The steps that every local statistic of one column takes. A subclass says only what is its own. */
abstract class LocalProcess implements LisaProcess {
    /** Inputs beyond the shared ones. Each has a default. */
    abstract List<Parameter<?>> ownInputs();

    abstract Method method(Arguments arguments);

    @Override
    public final List<Parameter<?>> inputs() {
        List<Parameter<?>> inputs = new ArrayList<>(List.of(Inputs.OBSERVATIONS, Inputs.COLUMN));
        inputs.addAll(ownInputs());
        inputs.addAll(Inputs.LOCAL_SETTINGS);
        return inputs;
    }

    @Override
    public final List<Parameter<?>> outputs() {
        return List.of(Outputs.RESULT, Outputs.REPORT, Outputs.STYLE);
    }

    @Override
    public final Map<String, Object> execute(Arguments arguments, LayerPublisher publisher, Monitor monitor)
            throws IOException {
        Optional<Publication> publication = Publication.requested(arguments, publisher);
        Observations observations = Observations.read(arguments, monitor);
        FeatureTable input = observations.table();
        if (publication.isPresent()) {
            StorableTable.requireEpsg(input);
        }
        LocalSettings settings = new LocalSettings(arguments, input.crs());
        NumericColumn column = NumericColumn.read(input, Inputs.COLUMN.key, arguments.get(Inputs.COLUMN));
        Method method = method(arguments);

        double computed = publication.isPresent() ? 0.8 : 1;
        LocalResult found = LocalAnalysis.run(
                method.statistic,
                input.geometries(),
                column.values(),
                observations.space(),
                settings.options(),
                monitor.part(0, computed));

        List<ResultColumn> columns = new ArrayList<>(ResultColumn.COMMON);
        columns.addAll(method.columns);
        FeatureTable result = ResultColumn.addTo(input, columns, found);
        Map<String, Object> own = new LinkedHashMap<>(Map.of(Inputs.COLUMN.key, column.name()));
        ownInputs().forEach(parameter -> own.put(parameter.key, arguments.get(parameter)));
        Report report = LocalReport.of(LisaProcessFactory.PREFIX + ":" + name(), own, settings, input, found);
        report.warn(result.warnings());
        StyleSheet style = StyleSheet.of(method.theme, result);
        if (publication.isPresent()) {
            String title = method.title + " of " + InputException.printable(column.name());
            publication
                    .get()
                    .publish(
                            result,
                            title,
                            LocalReport.summary(title, settings, found, report),
                            List.of(style, StyleSheet.of(Theme.SIGNIFICANCE, result)),
                            report,
                            monitor.part(computed, 1));
        }

        Map<String, Object> outputs = new LinkedHashMap<>();
        // A partial input stays partial in whatever is chained to this.
        outputs.put(
                Outputs.RESULT.key,
                new TableCollection(result.withWarnings(input.warnings().stream()
                        .filter(FeatureTable::isPartial)
                        .toList())));
        outputs.put(Outputs.REPORT.key, report);
        outputs.put(Outputs.STYLE.key, style);
        return outputs;
    }

    /**
     * A statistic, and how it is shown.
     *
     * @param title starts the title of a published layer
     * @param columns those beyond the common ones
     */
    record Method(LocalStatistic statistic, String title, List<ResultColumn> columns, Theme theme) {}
}
