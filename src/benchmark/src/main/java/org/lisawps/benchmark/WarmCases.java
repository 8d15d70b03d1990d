package org.lisawps.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lisawps.benchmark.Layer.Shape;
import org.lisawps.core.local.LocalOptions;

/** The cases that time one piece of work in a warm process. The first measurement of each is the one that the ratios are to. */
final class WarmCases {

    private static final int DEFAULT = LocalOptions.withDefaults().permutations();

    /** As many as spdep does in some seconds. */
    private static final int FEW = 999;

    private static final int WEEKS = 52;

    private static final Layer CELLS = new Layer(Shape.LATTICE, 10_000);

    private final Map<String, Callable<List<Measurement>>> all = new LinkedHashMap<>();
    private final Workshop workshop;

    WarmCases(Workshop workshop) {
        this.workshop = workshop;
        for (Work work : List.of(Work.MORAN, Work.GI_STAR, Work.GEARY, Work.GEARY_OF_4)) {
            all.put(name("test", work), () -> besidePlainLoop(CELLS, work, Weighting.QUEEN));
            all.put(name("few", work), () -> besidePeers(CELLS, work));
        }
        all.put(name("test", Work.DISPERSION), () -> besidePlainLoop(CELLS, Work.DISPERSION, Weighting.QUEEN));
        for (Weighting weighting : List.of(Weighting.INVERSE_30, Weighting.KERNEL_30)) {
            all.put(
                    name("test", weighting),
                    () -> besidePlainLoop(new Layer(Shape.CLUSTERED, 10_000), Work.MORAN, weighting));
        }
        for (Shape shape : List.of(Shape.LATTICE, Shape.IRREGULAR)) {
            all.put(name("queen", shape), () -> besidePeers(new Layer(shape, 100_000), Work.WEIGHTS));
        }
        all.put("adaptive-sums", () -> adaptive(Work.GI_STAR, Weighting.QUEEN));
        all.put("adaptive-kernel", () -> adaptive(Work.MORAN, Weighting.KERNEL_30));
        all.put("adaptive-di", () -> adaptive(Work.DISPERSION, Weighting.QUEEN));
        all.put("clusters-kernel", () -> adaptiveBesidePlainLoop(Work.MORAN, Weighting.KERNEL_30));
        all.put("clusters-inverse", () -> adaptiveBesidePlainLoop(Work.MORAN, Weighting.INVERSE_30));
        all.put("clusters-di", () -> adaptiveBesidePlainLoop(Work.DISPERSION, Weighting.QUEEN));
        all.put("wps", this::wps);
        all.put("steps", () -> besideEsda(new Layer(Shape.PATCHY, CELLS.size(), WEEKS)));
        for (Weighting weighting :
                EnumSet.complementOf(EnumSet.of(Weighting.KNN_30, Weighting.INVERSE_30, Weighting.KERNEL_30))) {
            all.put(name("scale", weighting), () -> scale(weighting));
        }
    }

    private static String name(String kind, Enum<?> what) {
        return kind + "-" + what.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Map<String, Callable<List<Measurement>>> all() {
        return all;
    }

    private List<Measurement> besidePlainLoop(Layer layer, Work work, Weighting weighting)
            throws IOException, InterruptedException {
        return List.of(
                Child.selfTimed(Workshop.OURS, trial(layer, work, weighting, DEFAULT, Way.SAME_ROWS)),
                plainLoop(layer, work, weighting));
    }

    private List<Measurement> adaptive(Work work, Weighting weighting) throws IOException, InterruptedException {
        return List.of(
                Child.selfTimed("ADAPTIVE", trial(CELLS, work, weighting, DEFAULT, Way.ADAPTIVE)),
                Child.selfTimed("PERMUTATION", trial(CELLS, work, weighting, DEFAULT, Way.DEFAULTS)));
    }

    /** On a map with clusters, where many features cannot stop early. The two do not count alike, so no counts are compared. */
    private List<Measurement> adaptiveBesidePlainLoop(Work work, Weighting weighting)
            throws IOException, InterruptedException {
        Layer layer = new Layer(Shape.PATCHY, CELLS.size());
        return List.of(
                Child.selfTimed("ADAPTIVE", trial(layer, work, weighting, DEFAULT, Way.ADAPTIVE)),
                plainLoop(layer, work, weighting));
    }

    private Measurement plainLoop(Layer layer, Work work, Weighting weighting)
            throws IOException, InterruptedException {
        return Child.selfTimed("plain loop", trial(layer, work, weighting, DEFAULT, Way.PLAIN_LOOP));
    }

    private List<String> trial(Layer layer, Work work, Weighting weighting, int permutations, Way way)
            throws IOException {
        return Child.jvm(
                "-cp",
                workshop.benchmarkJar.toString(),
                Trial.class.getName(),
                layer.file(workshop.folder).toString(),
                work.name(),
                weighting.name(),
                String.valueOf(permutations),
                way.name());
    }

    private List<Measurement> besidePeers(Layer layer, Work work) throws IOException, InterruptedException {
        List<Measurement> tools = new ArrayList<>();
        tools.add(Child.selfTimed(Workshop.OURS, trial(layer, work, Weighting.QUEEN, FEW, Way.SAME_ROWS)));
        if (workshop.hasSpdep()) {
            tools.add(Child.selfTimed(
                    "spdep",
                    List.of(
                            "Rscript",
                            workshop.script("spdep.R"),
                            layer.file(workshop.folder).toString(),
                            work.name(),
                            String.valueOf(FEW),
                            String.valueOf(LocalOptions.withDefaults().threads()))));
        }
        if (work != Work.WEIGHTS && workshop.hasEsda()) {
            tools.add(esda(layer, work));
        }
        return tools;
    }

    private List<Measurement> besideEsda(Layer layer) throws IOException, InterruptedException {
        Measurement ours =
                Child.selfTimed(Workshop.OURS, trial(layer, Work.STEPS, Weighting.KNN_30, DEFAULT, Way.ADAPTIVE));
        return workshop.hasEsda() ? List.of(ours, esda(layer, Work.STEPS)) : List.of(ours);
    }

    private Measurement esda(Layer layer, Work work) throws IOException, InterruptedException {
        return Child.selfTimed(
                "esda, 999 draws",
                List.of(
                        "python3",
                        workshop.script("esda_peer.py"),
                        layer.file(workshop.folder).toString(),
                        work.name()));
    }

    private List<Measurement> wps() throws Exception {
        Layer layer = new Layer(Shape.LATTICE, 40_000);
        return List.of(WpsRequest.time(workshop.productJar, layer), plainLoop(layer, Work.MORAN, Weighting.QUEEN));
    }

    /** With few permutations, since the cost of drawing does not grow with the layer and would flatter the ratio. */
    private List<Measurement> scale(Weighting weighting) throws IOException, InterruptedException {
        boolean points = EnumSet.of(Weighting.KNN_8, Weighting.INVERSE_8, Weighting.KERNEL_8)
                .contains(weighting);
        List<Measurement> sizes = new ArrayList<>();
        for (int size : new int[] {100_000, 1_000_000}) {
            Layer layer = new Layer(points ? Shape.CLUSTERED : Shape.LATTICE, size);
            Measurement taken =
                    Child.selfTimed(layer.toString(), trial(layer, Work.ANALYSIS, weighting, FEW, Way.SAME_ROWS));
            sizes.add(taken.withoutChecksum());
        }
        return sizes;
    }
}
