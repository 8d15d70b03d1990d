package org.lisawps.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The folder in which the benchmark keeps its files, and the tools that this machine has. A missing tool is named once. */
final class Workshop {
    static final String OURS = "lisa-wps";

    /** A state plane in feet, as real files have. The made-up coordinates are only labelled with it. */
    private static final String STATE_PLANE = "EPSG:2263";

    private static final int ARCHIVE_SECONDS = 60;

    final Path benchmarkJar;
    final Path productJar;
    final Path folder;
    private final Map<String, Boolean> installed = new HashMap<>();
    private boolean launcherIsReady;

    Workshop(Path benchmarkJar) {
        this.benchmarkJar = benchmarkJar;
        productJar = benchmarkJar
                .resolveSibling("../../standalone/target/lisa-wps.jar")
                .normalize();
        folder = benchmarkJar.resolveSibling("layers");
    }

    boolean hasOgr() throws InterruptedException {
        return has("ogr2ogr, which Debian has in gdal-bin", "ogr2ogr", "--version");
    }

    boolean hasSpdep() throws InterruptedException {
        return has("spdep, which Debian has as r-cran-spdep", "Rscript", "-e", "library(spdep)");
    }

    boolean hasEsda() throws InterruptedException {
        return has("esda, which conda-forge has, and python3 must find", "python3", "-c", "import esda, geopandas");
    }

    private boolean has(String tool, String... trial) throws InterruptedException {
        Boolean known = installed.get(tool);
        if (known == null) {
            known = Child.works(trial);
            installed.put(tool, known);
            if (!known) {
                System.err.println("Without " + tool + ".");
            }
        }
        return known;
    }

    /** A layer in the format of an ending, as ogr2ogr writes it. Without that program it is our own GeoPackage. */
    Path copy(Layer layer, String ending) throws IOException, InterruptedException {
        Path own = layer.file(folder);
        if (!hasOgr()) {
            return own;
        }
        Path home = folder.resolve(layer + "-" + ending);
        String name = "layer." + ending;
        if (!Files.exists(home)) {
            Path draft = folder.resolve("copy");
            FileUtils.deleteDirectory(draft.toFile());
            String copy = Files.createDirectory(draft).resolve(name).toString();
            Child.whole("ogr2ogr", List.of("ogr2ogr", "-a_srs", STATE_PLANE, copy, own.toString()));
            Files.move(draft, home);
        }
        return home.resolve(name);
    }

    /** Copies a peer's script out of the jar, and gives its path. */
    String script(String name) throws IOException {
        Path script = Files.createDirectories(folder).resolve(name);
        try (InputStream in = Objects.requireNonNull(Workshop.class.getResourceAsStream(name))) {
            Files.copy(in, script, StandardCopyOption.REPLACE_EXISTING);
        }
        return script.toString();
    }

    /** The command {@code run} by {@code java -jar}. */
    Tool plain(List<String> javaOptions, String arguments) {
        List<String> words = new ArrayList<>(List.of(Child.JAVA));
        words.addAll(javaOptions);
        words.addAll(List.of("-jar", productJar.toString(), "run"));
        words.addAll(List.of(arguments.split(" ")));
        return new Tool(OURS, words);
    }

    /** The command {@code run} by the launcher, with its archive made. There is none on a system without {@code sh}. */
    List<Tool> launched(List<String> javaOptions, String arguments) throws IOException, InterruptedException {
        if (!has("the launcher, which needs sh", "env", "sh", "-c", "true")) {
            return List.of();
        }
        Path home = folder.resolve("launcher");
        List<String> words = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=" + String.join(" ", javaOptions),
                "LISA_WPS_CACHE=" + home.resolve("cache"),
                "sh",
                home.resolve("lisa-wps").toString(),
                "run"));
        if (!launcherIsReady) {
            install(home, words);
            launcherIsReady = true;
        }
        words.addAll(List.of(arguments.split(" ")));
        return List.of(new Tool(OURS + ", launcher", words));
    }

    /** Lays the launcher beside the jar, and uses it once. The note on the archive is the last thing that is made. */
    private void install(Path home, List<String> run) throws IOException, InterruptedException {
        FileUtils.deleteDirectory(home.toFile());
        Files.copy(productJar, Files.createDirectories(home).resolve("lisa-wps.jar"));
        Files.copy(benchmarkJar.resolveSibling("../../release/src/launchers/lisa-wps"), home.resolve("lisa-wps"));
        Child.whole(OURS, Stream.concat(run.stream(), Stream.of("--help")).toList());
        for (int second = 0; second < ARCHIVE_SECONDS; second++) {
            Thread.sleep(1000);
            if (!FileUtils.listFiles(home.toFile(), new String[] {"txt"}, true).isEmpty()) {
                return;
            }
        }
        throw new IOException("The launcher made no class-data archive in " + home);
    }
}
