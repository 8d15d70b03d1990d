package org.lisawps.processes;

import java.awt.RenderingHints;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.lisawps.processes.input.Arguments;
import org.lisawps.processes.jobs.JobSlot;
import org.lisawps.processes.publish.LayerPublisher;
import org.lisawps.processes.publish.NoPublisher;
import org.lisawps.processes.publish.SourceLayers;
import org.lisawps.processes.report.Report;
import org.lisawps.processes.steps.JobContext;
import org.lisawps.processes.steps.LisaProcess;

/**
 * Offers the {@code lisa:} processes through the GeoTools process API. It does not use that API's annotations, which
 * would repeat the shared inputs in every process and give each its name for a title.
 *
 * <p>A process throws {@code InputException} for bad input, and {@link CancellationException} once its listener says so.
 * To add a process, write its class in the package {@code methods}, and add it to {@link ProcessList}.
 */
public class LisaProcessFactory implements ProcessFactory {

    private final LayerPublisher publisher;

    private final SourceLayers sources;
    private final JobSlot slot;

    /** A factory whose processes publish nothing and have only the limits of the machine. */
    public LisaProcessFactory() {
        this(new NoPublisher(), JobSlot.local());
    }

    /** A factory for one job, whose processes keep to the limits of its slot. */
    public LisaProcessFactory(LayerPublisher publisher, JobSlot slot) {
        this(publisher, SourceLayers.NONE, slot);
    }

    /** A factory for one job of a server, which can also read the server's layers again. */
    public LisaProcessFactory(LayerPublisher publisher, SourceLayers sources, JobSlot slot) {
        this.publisher = publisher;
        this.sources = sources;
        this.slot = slot;
    }

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("Hot spot, cluster and outlier analysis (LISA)");
    }

    @Override
    public Set<Name> getNames() {
        return ProcessList.NAMES.stream()
                .<Name>map(name -> new NameImpl(LisaProcess.PREFIX, name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(process(name).title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(process(name).description());
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return byName(process(name).inputs());
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        return byName(process(name).outputs());
    }

    @Override
    public Process create(Name name) {
        LisaProcess process = process(name);
        return (inputs, listener) -> {
            try {
                return process.execute(
                        new Arguments(process.inputs(), inputs),
                        new JobContext(publisher, sources, slot, slot.monitor(listener)));
            } catch (IOException e) {
                throw new ProcessException("The server could not read or store the data: " + e.getMessage(), e);
            }
        };
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return Report.VERSION;
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }

    private static LisaProcess process(Name name) {
        return ProcessList.named(name.getLocalPart());
    }

    private static Map<String, Parameter<?>> byName(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> map = new LinkedHashMap<>();
        parameters.forEach(parameter -> map.put(parameter.key, parameter));
        return map;
    }
}
