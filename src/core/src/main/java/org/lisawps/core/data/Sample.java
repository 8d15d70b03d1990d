package org.lisawps.core.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.geometry.Shapes;
import org.lisawps.core.index.Columnar;
import org.locationtech.jts.geom.Geometry;

/**
 * The rows of a table that have a geometry and a value in every analysed column. These are the features of an analysis,
 * and are numbered from 0 in the order of their rows. The other rows are No data, and take no part.
 */
public final class Sample {
    private static final int FEWEST_FEATURES = 3;

    private final int inputSize;
    private final int[] rows;
    private final List<Geometry> geometries;
    private final List<Variable> variables;

    /** Fails if fewer than 3 features are usable, or a column is constant among them. */
    public Sample(List<? extends @Nullable Geometry> all, List<Series> columns) {
        this(all, columns, false);
    }

    /** Does the same, but with variables that hold only their values, to make excerpts from. */
    public static Sample lean(List<? extends @Nullable Geometry> all, List<Series> columns) {
        return new Sample(all, columns, true);
    }

    private Sample(List<? extends @Nullable Geometry> all, List<Series> columns, boolean lean) {
        inputSize = all.size();
        int[] usable = usableRows(all, columns);
        rows = usable;
        geometries = Shapes.of(all).rows(usable);
        variables =
                columns.stream().map(column -> Variable.of(column, rows, lean)).toList();
    }

    static int[] usableRows(List<? extends @Nullable Geometry> geometries, List<Series> columns) {
        for (Series column : columns) {
            if (column.values().length != geometries.size()) {
                throw new IllegalArgumentException(
                        geometries.size() + " geometries, but " + column.values().length + " values");
            }
        }
        int[] placed = Columnar.where(geometries.size(), Shapes.of(geometries)::isPlaced);
        int[] rows = placed;
        for (Series column : columns) {
            rows = withValues(rows, column.values());
        }
        if (columns.isEmpty() && rows.length < 2) {
            throw new InputException("observations", "fewer than 2 features have a geometry. Send at least 2.");
        }
        if (!columns.isEmpty() && rows.length < FEWEST_FEATURES) {
            Series emptiest = columns.stream()
                    .min(Comparator.comparingLong(column -> Arrays.stream(column.values())
                            .filter(value -> !Double.isNaN(value))
                            .count()))
                    .orElseThrow();
            throw new InputException(
                    placed.length < FEWEST_FEATURES ? "observations" : emptiest.input(),
                    "of " + Warning.count(geometries.size(), "feature") + ", " + placed.length + " with a geometry and "
                            + rows.length + " with " + (columns.size() > 1 ? "all values" : "a value") + " as well. "
                            + (columns.size() > 1
                                    ? InputException.excerpt(emptiest.name()) + " has the fewest that can be used. "
                                    : "")
                            + "Send at least " + FEWEST_FEATURES
                            + " that have both, and 30 or more for a useful result.");
        }
        return rows;
    }

    private static int[] withValues(int[] rows, double[] values) {
        int[] kept = new int[rows.length];
        int size = 0;
        for (int row : rows) {
            if (!Double.isNaN(values[row])) {
                kept[size++] = row;
            }
        }
        return size == rows.length ? rows : Arrays.copyOf(kept, size);
    }

    /** The number of usable features. */
    public int size() {
        return rows.length;
    }

    /** How many features of the input were left out. */
    public int noData() {
        return inputSize - rows.length;
    }

    /** For each feature, the number of its row in the input. */
    public int[] rows() {
        return rows.clone();
    }

    /** For each row of the input, the number of its feature, or -1 if it is No data. */
    public int[] numbers() {
        int[] numbers = new int[inputSize];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < rows.length; i++) {
            numbers[rows[i]] = i;
        }
        return numbers;
    }

    public List<Geometry> geometries() {
        return geometries;
    }

    public List<Variable> variables() {
        return variables;
    }

    /** Values of the usable features, spread over the rows of the input with NaN between. */
    public double[] spread(double[] values) {
        double[] all = new double[inputSize];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            all[rows[i]] = values[i];
        }
        return all;
    }

    public List<Warning> warnings() {
        if (noData() == 0) {
            return List.of();
        }
        return List.of(new Warning(
                AnalysisWarning.NO_DATA,
                "The analysis left out " + Warning.count(noData(), "feature") + " without a value or without a"
                        + " geometry, counted as No data. If a blank cell means zero, write 0 in it."));
    }
}
