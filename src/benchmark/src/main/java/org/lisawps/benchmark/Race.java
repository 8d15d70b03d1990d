package org.lisawps.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lisawps.formats.TempFolder;

/** Runs tools on one file in turns, so that a change in the machine's speed meets them all. */
final class Race {
    private Race() {}

    /** Each tool's median time, and the most memory that any of its runs took. */
    static List<Measurement> of(List<Tool> tools, Path file, int rounds) throws IOException, InterruptedException {
        Map<Tool, List<Measurement>> runs = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Tool tool : tools) {
                if (round == 0 || !tool.slow()) {
                    runs.computeIfAbsent(tool, unused -> new ArrayList<>()).add(once(tool, file));
                }
            }
        }
        double megabytes = bytes(file) / (double) (1 << 20);
        return runs.values().stream().map(all -> summary(all, megabytes)).toList();
    }

    private static Measurement once(Tool tool, Path file) throws IOException, InterruptedException {
        try (TempFolder folder = TempFolder.create(file.toAbsolutePath().resolveSibling("outputs"))) {
            return Child.whole(tool.name(), tool.command(file, folder.path().resolve("out")));
        }
    }

    private static Measurement summary(List<Measurement> runs, double fileMegabytes) {
        double[] seconds = runs.stream().mapToDouble(Measurement::seconds).toArray();
        long peak = runs.stream().mapToLong(Measurement::peakMegabytes).max().orElseThrow();
        return new Measurement(
                runs.get(0).tool(), new DescriptiveStatistics(seconds).getPercentile(50), peak, fileMegabytes, 0, "");
    }

    /** The size of a shapefile is that of its shapes, its index and its table. */
    private static long bytes(Path file) {
        return Stream.of(".shp", ".shx", ".dbf")
                .map(part -> file.toString().replaceFirst("\\.shp$", part))
                .distinct()
                .mapToLong(path -> Path.of(path).toFile().length())
                .sum();
    }
}
