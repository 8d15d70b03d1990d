package org.lisawps.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lisawps.benchmark.Layer.Shape;

/**
 * The cases that time commands from start to end, as a user waits for them. Java gets no options unless a case says so.
 * The other tools come first, so that a ratio is our time over theirs.
 */
final class WholeRuns {
    private static final String MORAN = "LocalMoran " + Tool.FILE + " column=a";
    private static final String TO_LAYER = " -o " + Tool.OUTPUT + ".gpkg";
    private static final String TO_REPORT = " --report " + Tool.OUTPUT + ".json";
    private static final int ROUNDS = 3;
    private static final int SHORT_ROUNDS = 7;
    private static final Layer POLYGONS = new Layer(Shape.IRREGULAR, 100_000);
    private static final Layer CELLS = new Layer(Shape.PATCHY, 10_000);

    private final Workshop workshop;
    private final Map<String, List<Tool>> guests;
    private final Map<String, Callable<List<Measurement>>> all = new LinkedHashMap<>();

    /** Takes the user's own commands, by the name of the case that they take part in. */
    WholeRuns(Workshop workshop, Map<String, List<Tool>> guests) {
        this.workshop = workshop;
        this.guests = guests;
        for (String ending : List.of("geojson", "shp", "gpkg")) {
            moran("run-small-" + ending, new Layer(Shape.IRREGULAR, 300), ending, List.of(), SHORT_ROUNDS);
        }
        moran("run-polygons", POLYGONS, "gpkg", List.of(), SHORT_ROUNDS);
        add(
                "run-report",
                SHORT_ROUNDS,
                () -> workshop.copy(POLYGONS, "shp"),
                () -> bothWays(List.of(), MORAN + TO_REPORT));
        moran("run-million", new Layer(Shape.LATTICE, 1_000_000), "gpkg", List.of("-Xmx1g"), ROUNDS);

        besideEsda("moran", "MORAN", MORAN + TO_LAYER);
        besideEsda("join-counts", "JOIN_COUNTS", "LocalJoinCount {file} column=high" + TO_LAYER);
        besideEsda("lee", "LEE", "LocalLee {file} column=a lagColumn=b" + TO_LAYER);
        besideEsda("losh", "LOSH", "LocalHeterogeneity {file} column=a" + TO_LAYER);
        besideEsda("global", "GLOBAL", "GlobalAutocorrelation {file} variables=a" + TO_REPORT);
        alone("best-band", MORAN + " weights=BEST_BAND" + TO_LAYER);
        alone("correlogram", "Correlogram {file} column=a" + TO_REPORT);
        alone("multivariate", "MultivariateClusters {file} variables=a,b,c,d" + TO_LAYER);
        alone("components", "PrincipalComponents {file} variables=a,b,c,d" + TO_LAYER);
        alone("neighbors", "Neighbors {file} --weights {output}.gal");
        alone("join-table", "JoinTable {file} table={file} joinColumn=id" + TO_LAYER);
        add("process-outlines", ROUNDS, () -> result(CELLS, MORAN), () -> ours("ClusterOutlines {file}" + TO_LAYER));

        Layer points = new Layer(Shape.CLUSTERED, 2_000_000);
        String counting = "CountPoints {file} cellSize=3";
        add("points-counting", 1, () -> points.file(workshop.folder), () -> ours(counting + TO_LAYER));
        add("points-counted", 1, () -> result(points, counting), () -> ours("GetisOrd {file} column=count" + TO_LAYER));
        add(
                "points-themselves",
                1,
                () -> points.file(workshop.folder),
                () -> ours("GetisOrd {file} column=a" + TO_LAYER));
        add(
                "incidents",
                1,
                () -> workshop.copy(new Layer(Shape.CLUSTERED, 1_000_000), "gpkg"),
                () -> both(copying(), ours("HotSpots {file} cellSize=AUTO" + TO_LAYER)));
    }

    Map<String, Callable<List<Measurement>>> all() {
        return all;
    }

    private void add(String name, int rounds, Callable<Path> file, Callable<List<Tool>> tools) {
        all.put(name, () -> Race.of(both(guests.getOrDefault(name, List.of()), tools.call()), file.call(), rounds));
    }

    private void moran(String name, Layer layer, String ending, List<String> javaOptions, int rounds) {
        add(
                name,
                rounds,
                () -> workshop.copy(layer, ending),
                () -> both(copying(), bothWays(javaOptions, MORAN + TO_LAYER)));
    }

    private void alone(String name, String arguments) {
        add("process-" + name, ROUNDS, () -> workshop.copy(CELLS, "gpkg"), () -> ours(arguments));
    }

    private void besideEsda(String name, String statistic, String arguments) {
        add(
                "process-" + name,
                ROUNDS,
                () -> workshop.copy(CELLS, "gpkg"),
                () -> both(esda(statistic), ours(arguments)));
    }

    private List<Tool> ours(String arguments) {
        return List.of(workshop.plain(List.of(), arguments));
    }

    private List<Tool> bothWays(List<String> javaOptions, String arguments) throws IOException, InterruptedException {
        return both(List.of(workshop.plain(javaOptions, arguments)), workshop.launched(javaOptions, arguments));
    }

    private List<Tool> copying() throws InterruptedException {
        return workshop.hasOgr()
                ? List.of(new Tool("ogr2ogr, copying", List.of("ogr2ogr", Tool.OUTPUT + ".gpkg", Tool.FILE)))
                : List.of();
    }

    private List<Tool> esda(String statistic) throws IOException, InterruptedException {
        List<String> words =
                List.of("python3", workshop.script("esda_peer.py"), Tool.FILE, statistic, Tool.OUTPUT + ".gpkg");
        return workshop.hasEsda() ? List.of(new Tool("esda, 999 draws", words, true)) : List.of();
    }

    /** The result of one of our processes on a layer, for a case that starts from it. */
    private Path result(Layer layer, String arguments) throws IOException, InterruptedException {
        Tool first = workshop.plain(List.of(), arguments + TO_LAYER);
        Child.whole(first.name(), first.command(layer.file(workshop.folder), workshop.folder.resolve("result")));
        return workshop.folder.resolve("result.gpkg");
    }

    private static List<Tool> both(List<Tool> first, List<Tool> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
