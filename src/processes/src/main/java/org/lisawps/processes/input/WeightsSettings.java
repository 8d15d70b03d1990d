package org.lisawps.processes.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lisawps.core.InputException;
import org.lisawps.core.Limits;
import org.lisawps.core.Warning;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.text.TextColumns;
import org.lisawps.formats.weights.FeatureIds;

/** The inputs about neighbours as the library's options, and after the run the settings that it really used. */
public final class WeightsSettings {
    private final FeatureTable table;
    private final UsedSettings used;
    private final WeightsFile file;
    private final WeightsOptions options;
    private final List<Warning> warnings = new ArrayList<>();
    private String blockColumn = "";

    public WeightsSettings(Arguments arguments, FeatureTable table, UsedSettings used, Limits limits) {
        this.table = table;
        this.used = used;
        file = new WeightsFile(arguments, table, used, limits);
        WeightsOptions asked = WeightsOptions.of(arguments.get(WeightsInputs.WEIGHTS))
                .withK(arguments.get(WeightsInputs.K))
                .withOrder(arguments.get(WeightsInputs.ORDER))
                .withPower(arguments.get(WeightsInputs.POWER))
                .with(arguments.get(WeightsInputs.KERNEL))
                .withSnap(
                        Length.find(arguments, WeightsInputs.SNAP, table.crs()).orElse(0.0));
        asked = Length.find(arguments, WeightsInputs.DISTANCE, table.crs())
                .map(asked::withDistance)
                .orElse(asked);
        if (asked.method() == WeightsMethod.BLOCK) {
            asked = arguments
                    .find(WeightsInputs.BLOCK_COLUMN)
                    .map(this::blocks)
                    .map(asked::withBlocks)
                    .orElse(asked);
        } else if (asked.method() == WeightsMethod.FILE) {
            asked = arguments
                    .find(WeightsInputs.WEIGHTS_TEXT)
                    .map(file::links)
                    .map(asked::withLinks)
                    .orElse(asked);
            warnings.addAll(file.warnings());
        }
        options = asked;
        // BEST_BAND reports a distance of its own, which would hide that this one was not used.
        if (options.method() == WeightsMethod.BEST_BAND && options.distance() != null) {
            warnings.add(new Warning(
                    "unused-input", "The input distance had no effect, because BEST_BAND chooses its own."));
        }
    }

    public WeightsOptions options() {
        return options;
    }

    /** A blank value is in no group. */
    private int[] blocks(String name) {
        Column column = Columns.find(table, WeightsInputs.BLOCK_COLUMN.key, name);
        blockColumn = column.name();
        Map<String, Integer> numbers = new HashMap<>();
        int[] groups = IntStream.range(0, table.size())
                .mapToObj(row -> Optional.ofNullable(column.uniform(row))
                        .map(ColumnType::text)
                        .orElse(""))
                .mapToInt(group -> group.isBlank() ? -1 : numbers.computeIfAbsent(group, unused -> numbers.size()))
                .toArray();
        // It may be Namibia or North America.
        numbers.keySet().stream()
                .filter(TextColumns::isMissing)
                .sorted()
                .forEach(group -> warnings.add(new Warning(
                        "missing-as-group",
                        "The features with " + InputException.excerpt(group)
                                + " in blockColumn form a group. If that means missing, blank it.")));
        return groups;
    }

    /** What to call the features in a file that is written. */
    public FeatureIds ids() {
        return file.ids();
    }

    /** Notes the settings that give these weights again. */
    public void note(Weights weights) {
        WeightsOptions chosen = weights.options();
        used.put(WeightsInputs.WEIGHTS, chosen.method());
        switch (chosen.method()) {
            case QUEEN, ROOK -> {
                used.put(WeightsInputs.ORDER, chosen.order());
                used.put(WeightsInputs.SNAP, chosen.snap());
            }
            case KNN -> used.put(WeightsInputs.K, chosen.k());
            case BLOCK -> used.put(WeightsInputs.BLOCK_COLUMN, blockColumn);
            case FILE -> ids();
            default -> noteReach(chosen);
        }
        if (options.snap() == 0) {
            used.accept(WeightsInputs.SNAP);
        }
        if (weights.reason() != null) {
            used.explain(WeightsInputs.WEIGHTS, weights.reason());
        }
    }

    private void noteReach(WeightsOptions chosen) {
        Double distance = chosen.distance();
        if (distance == null) {
            used.put(WeightsInputs.K, chosen.k());
        } else {
            used.put(WeightsInputs.DISTANCE, distance);
        }
        if (chosen.method() == WeightsMethod.INVERSE_DISTANCE) {
            used.put(WeightsInputs.POWER, chosen.power());
        } else if (chosen.method() == WeightsMethod.KERNEL) {
            used.put(WeightsInputs.KERNEL, chosen.kernel());
        }
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
