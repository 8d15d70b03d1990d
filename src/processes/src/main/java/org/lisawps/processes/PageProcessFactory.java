package org.lisawps.processes;

import java.util.LinkedHashSet;
import java.util.Set;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.lisawps.processes.jobs.JobSlot;
import org.lisawps.processes.publish.LayerPublisher;
import org.lisawps.processes.publish.SourceLayers;
import org.lisawps.processes.steps.LisaProcess;

/** The processes, and with them the one that only the page calls. A host runs that one, but lists it nowhere. */
public class PageProcessFactory extends LisaProcessFactory {
    /** The name of the page's own process. */
    public static final Name PAGE = new NameImpl(LisaProcess.PREFIX, ProcessList.PAGE);

    /** A factory whose processes publish nothing and have only the limits of the machine. */
    public PageProcessFactory() {}

    /** A factory for one job, whose processes keep to the limits of its slot. */
    public PageProcessFactory(LayerPublisher publisher, SourceLayers sources, JobSlot slot) {
        super(publisher, sources, slot);
    }

    @Override
    public Set<Name> getNames() {
        Set<Name> names = new LinkedHashSet<>(super.getNames());
        names.add(PAGE);
        return names;
    }
}
