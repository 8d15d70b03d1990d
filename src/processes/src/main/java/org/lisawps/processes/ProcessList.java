package org.lisawps.processes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lisawps.processes.methods.ClusterOutlinesProcess;
import org.lisawps.processes.methods.CorrelogramProcess;
import org.lisawps.processes.methods.CountPointsProcess;
import org.lisawps.processes.methods.EmergingHotSpotsProcess;
import org.lisawps.processes.methods.GetisOrdProcess;
import org.lisawps.processes.methods.GlobalAutocorrelationProcess;
import org.lisawps.processes.methods.HotSpotsProcess;
import org.lisawps.processes.methods.JoinTableProcess;
import org.lisawps.processes.methods.LocalDispersionProcess;
import org.lisawps.processes.methods.LocalGearyProcess;
import org.lisawps.processes.methods.LocalHeterogeneityProcess;
import org.lisawps.processes.methods.LocalJoinCountProcess;
import org.lisawps.processes.methods.LocalLeeProcess;
import org.lisawps.processes.methods.LocalMoranProcess;
import org.lisawps.processes.methods.MultivariateClustersProcess;
import org.lisawps.processes.methods.NeighborsProcess;
import org.lisawps.processes.methods.PrincipalComponentsProcess;
import org.lisawps.processes.methods.RefreshProcess;
import org.lisawps.processes.methods.UnpublishProcess;
import org.lisawps.processes.steps.LisaProcess;

/** The one list of the processes. Each is made when it is first asked for, so that a run loads only its own. */
final class ProcessList {
    /** In the order in which they are offered. */
    static final List<String> NAMES = List.of(
            "LocalMoran",
            "GetisOrd",
            "HotSpots",
            "EmergingHotSpots",
            "LocalGeary",
            "MultivariateClusters",
            "LocalDispersion",
            "LocalJoinCount",
            "LocalHeterogeneity",
            "LocalLee",
            "GlobalAutocorrelation",
            "Correlogram",
            "PrincipalComponents",
            "Neighbors",
            "CountPoints",
            "JoinTable",
            "ClusterOutlines",
            "Refresh",
            "Unpublish");

    /** This one is not listed. {@link PageProcessFactory} adds its name. */
    static final String PAGE = "Page";

    private static final Map<String, LisaProcess> MADE = new ConcurrentHashMap<>();

    private ProcessList() {}

    static List<LisaProcess> all() {
        return NAMES.stream().map(ProcessList::named).toList();
    }

    static LisaProcess named(String name) {
        return MADE.computeIfAbsent(name, ProcessList::make);
    }

    private static LisaProcess make(String name) {
        return switch (name) {
            case "LocalMoran" -> new LocalMoranProcess();
            case "GetisOrd" -> new GetisOrdProcess();
            case "HotSpots" -> new HotSpotsProcess();
            case "EmergingHotSpots" -> new EmergingHotSpotsProcess();
            case "LocalGeary" -> new LocalGearyProcess();
            case "MultivariateClusters" -> new MultivariateClustersProcess();
            case "LocalDispersion" -> new LocalDispersionProcess();
            case "LocalJoinCount" -> new LocalJoinCountProcess();
            case "LocalHeterogeneity" -> new LocalHeterogeneityProcess();
            case "LocalLee" -> new LocalLeeProcess();
            case "GlobalAutocorrelation" -> new GlobalAutocorrelationProcess();
            case "Correlogram" -> new CorrelogramProcess();
            case "PrincipalComponents" -> new PrincipalComponentsProcess();
            case "Neighbors" -> new NeighborsProcess();
            case "CountPoints" -> new CountPointsProcess();
            case "JoinTable" -> new JoinTableProcess();
            case "ClusterOutlines" -> new ClusterOutlinesProcess();
            case "Refresh" -> new RefreshProcess(ProcessList::all);
            case "Unpublish" -> new UnpublishProcess();
            case PAGE -> new PageProcess();
            default -> throw new IllegalArgumentException("No process is named " + name);
        };
    }
}
