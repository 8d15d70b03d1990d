package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A file of a peer's results; {@code src/samples/README.md} says which made what. Statistics must agree to 1e-9 relative
 * plus 1e-12, and pseudo p-values to five standard errors of the two simulations plus the ties.
 */
final class Expected {
    static final Path GRID = Run.ROOT.resolveSibling("shared/reference/oxoli-grid");
    static final Map<String, String> LABELS = Map.of(
            "HH",
            "High-High",
            "LL",
            "Low-Low",
            "HL",
            "High-Low",
            "LH",
            "Low-High",
            "other",
            "Other positive",
            "negative",
            "Negative");

    private static final double PERMUTATIONS = 99_999;

    private final Map<String, List<String>> columns = new HashMap<>();

    /** The files of the grid have fewer digits. */
    private final double relative;

    Expected(Path csv) throws IOException {
        relative = csv.startsWith(GRID) ? 1e-8 : 1e-9;
        List<String[]> rows = Files.readAllLines(csv).stream()
                .map(line -> line.split(",", -1))
                .toList();
        for (int i = 0; i < rows.get(0).length; i++) {
            int column = i;
            columns.put(
                    rows.get(0)[i],
                    rows.stream().skip(1).map(row -> row[column]).toList());
        }
    }

    static Path folder(String set) {
        if (!set.equals("oxoli-grid")) {
            return Run.SAMPLES.resolve(set);
        }
        assumeTrue(Files.isDirectory(GRID), "skipped: the Oxoli grid is not beside the project, in ../shared");
        return GRID;
    }

    /** The inputs that give the weights of a reference file, from the geometries. */
    static String[] weights(String file) {
        String number = file.replaceAll("^[a-z]+|\\.g..$", "");
        return switch (file.replaceAll("[^a-z].*", "")) {
            case "knn" -> new String[] {"weights=KNN", "k=" + number, "ties=EARLIER_ROW"};
            case "band" -> new String[] {"weights=DISTANCE_BAND", "distance=" + number};
            case "idw" -> new String[] {"weights=INVERSE_DISTANCE", "distance=" + number};
            case "gauss" -> new String[] {"weights=KERNEL", "distance=" + number};
            case "rook" -> new String[] {"weights=ROOK"};
            default -> new String[] {"weights=QUEEN"};
        };
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    List<String> text(String column) {
        return columns.get(column);
    }

    double[] numbers(String column) {
        return text(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    void close(double ours, double theirs, String what) {
        assertThat(ours).as(what).isCloseTo(theirs, within(relative * Math.abs(theirs) + 1e-12));
    }

    void same(Run run, String ours, String theirs, double factor) {
        same(
                run,
                ours,
                Arrays.stream(numbers(theirs)).map(value -> value * factor).toArray());
    }

    void same(Run run, String ours, double[] values) {
        compare(run, ours, values, i -> relative * Math.abs(values[i]) + 1e-12);
    }

    void sameP(Run run, String theirs, String ties, double draws) {
        sameP(run, numbers(theirs), ties, draws);
    }

    void sameP(Run run, double[] p, String tiesColumn, double draws) {
        double[] ties = has(tiesColumn) ? numbers(tiesColumn) : new double[p.length];
        compare(run, "lisa_p", p, i -> tolerance(p[i], draws) + ties[i]);
    }

    static double tolerance(double p, double draws) {
        return 5 * Math.sqrt(p * (1 - p) * (1 / PERMUTATIONS + 1 / draws)) + 5 / PERMUTATIONS;
    }

    /** For a run without correction at this alpha. */
    void sameClasses(Run run, String theirs, double alpha) {
        for (int i = 0; i < text(theirs).size(); i++) {
            Double p = (Double) run.column("lisa_p").get(i);
            String label = p == null
                    ? "No neighbors"
                    : p > alpha ? "Not significant" : LABELS.get(text(theirs).get(i));
            assertThat(run.column("lisa_class").get(i))
                    .as("%s, row %d", theirs, i)
                    .isEqualTo(label);
        }
    }

    private static void compare(Run run, String column, double[] values, IntToDoubleFunction tolerance) {
        List<Object> ours = run.column(column);
        assertThat(ours).hasSize(values.length);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                assertThat(ours.get(i)).as("%s, row %d", column, i).isNull();
            } else {
                assertThat(((Number) ours.get(i)).doubleValue())
                        .as("%s, row %d", column, i)
                        .isCloseTo(values[i], within(tolerance.applyAsDouble(i)));
            }
        }
    }
}
