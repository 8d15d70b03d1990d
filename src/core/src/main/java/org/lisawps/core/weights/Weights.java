package org.lisawps.core.weights;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Warning;

/**
 * Neighbours, with how they were found.
 *
 * @param options with every automatic choice made: they give the same neighbours again
 * @param reason why those choices; null when the caller left none open
 */
public record Weights(
        Neighbors neighbors,
        WeightsOptions options,
        @Nullable String reason,
        List<Warning> warnings) {
    public Weights {
        warnings = List.copyOf(warnings);
    }

    /** Whether the neighbours depend on distances between points or centroids. */
    public boolean byDistance() {
        return switch (options.method()) {
            case KNN, DISTANCE_BAND, BEST_BAND, INVERSE_DISTANCE, KERNEL -> true;
            default -> false;
        };
    }
}
