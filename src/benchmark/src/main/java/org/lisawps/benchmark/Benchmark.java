package org.lisawps.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the {@link WholeRuns} and the {@link WarmCases}, and prints their times and memory side by side. */
@Command(
        name = "benchmarks",
        description = "Times lisa-wps beside a plain loop, spdep, esda and ogr2ogr.",
        mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
    /** The cases whose figures the project holds itself to. */
    private static final List<String> TARGETS = List.of("run-", "clusters-", "scale-");

    @Parameters(
            paramLabel = "CASE",
            description =
                    "The cases to run, by the start of their names. The word targets stands for run, clusters and scale. Default: all.")
    private List<String> wanted = List.of("");

    @Option(
            names = "--peer",
            paramLabel = "FILE",
            description =
                    "Timings of other tools on this machine: CSV with the columns case, tool, seconds and megabytes.")
    private @Nullable Path peer;

    @Option(
            names = "--beside",
            paramLabel = "CASE=COMMAND",
            description =
                    "A command that takes part in a case of whole runs, such as run-report. {file} in it stands for the layer, and {output} for a path to write to.")
    private Map<String, String> beside = Map.of();

    private Benchmark() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark()).execute(args));
    }

    /** Gives 1 if results that must be equal are not. */
    @Override
    public Integer call() throws Exception {
        Path jar = Path.of(Benchmark.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Workshop workshop = new Workshop(jar);
        Map<String, List<Tool>> guests = new HashMap<>();
        Map<String, Callable<List<Measurement>>> cases = new LinkedHashMap<>(new WholeRuns(workshop, guests).all());
        for (Map.Entry<String, String> guest : beside.entrySet()) {
            if (!cases.containsKey(guest.getKey()) || !guest.getValue().contains(Tool.FILE)) {
                System.err.println("--beside needs a command with " + Tool.FILE + " in it, and one of the cases "
                        + String.join(", ", cases.keySet()) + ".");
                return 2;
            }
            guests.put(guest.getKey(), List.of(Tool.parse(guest.getValue())));
        }
        cases.putAll(new WarmCases(workshop).all());
        List<String> starts = wanted.stream()
                .flatMap(word -> word.equals("targets") ? TARGETS.stream() : Stream.of(word))
                .toList();
        Map<String, List<Measurement>> peers = peers();
        for (String start :
                Stream.concat(starts.stream(), peers.keySet().stream()).toList()) {
            if (cases.keySet().stream()
                    .noneMatch(name -> peers.containsKey(start) ? name.equals(start) : name.startsWith(start))) {
                System.err.println(
                        "There is no case " + start + ". The cases are " + String.join(", ", cases.keySet()) + ".");
                return 2;
            }
        }
        System.out.printf("%d threads, Java %s%n%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        System.out.printf(
                "%-26s%-22s%10s%10s%10s%10s%10s%n",
                "case", "tool", "seconds", "ratio", "peak MB", "file MB", "held MB");
        boolean agree = true;
        for (Map.Entry<String, Callable<List<Measurement>>> entry : cases.entrySet()) {
            if (starts.stream().anyMatch(entry.getKey()::startsWith)) {
                List<Measurement> rows = new ArrayList<>(entry.getValue().call());
                rows.addAll(peers.getOrDefault(entry.getKey(), List.of()));
                agree &= print(entry.getKey(), rows);
            }
        }
        return agree ? 0 : 1;
    }

    private Map<String, List<Measurement>> peers() throws IOException {
        Map<String, List<Measurement>> peers = new HashMap<>();
        if (peer != null) {
            CSVFormat format =
                    CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();
            try (CSVParser rows = CSVParser.parse(peer, StandardCharsets.UTF_8, format)) {
                for (CSVRecord row : rows) {
                    peers.computeIfAbsent(row.get("case"), unused -> new ArrayList<>())
                            .add(new Measurement(
                                    row.get("tool"),
                                    Double.parseDouble(row.get("seconds")),
                                    Long.parseLong(row.get("megabytes"))));
                }
            } catch (IllegalArgumentException e) {
                throw new IOException(
                        peer + " must be CSV with the columns case, tool, seconds and megabytes: " + e.getMessage(), e);
            }
        }
        return peers;
    }

    private static boolean print(String name, List<Measurement> rows) {
        Measurement first = rows.get(0);
        boolean agree = true;
        for (Measurement row : rows) {
            boolean compared = !row.equals(first)
                    && !row.checksum().isEmpty()
                    && !first.checksum().isEmpty();
            boolean same = row.checksum().equals(first.checksum());
            agree &= same || !compared;
            System.out.printf(
                    Locale.ROOT,
                    "%-26s%-22s%10.4f%10.2f%10s%10s%10s%s%n",
                    name,
                    row.tool(),
                    row.seconds(),
                    row.seconds() / first.seconds(),
                    size(row.peakMegabytes()),
                    row.fileMegabytes() == 0 ? "" : String.format(Locale.ROOT, "%.1f", row.fileMegabytes()),
                    size(row.heldMegabytes()),
                    !compared ? "" : same ? "  same counts" : "  OTHER COUNTS");
        }
        System.out.println();
        return agree;
    }

    private static String size(long megabytes) {
        return megabytes == 0 ? "" : String.valueOf(megabytes);
    }
}
