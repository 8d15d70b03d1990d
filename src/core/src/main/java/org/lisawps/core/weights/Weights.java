package org.lisawps.core.weights;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Warning;

/**
 * Neighbours, with how they were found.
 *
 * @param options with every automatic choice made: they give the same neighbours again
 * @param reason why those choices; null when the caller left none open
 * @param tiedFeatures at how many features {@link WeightsOptions#ties} had to choose among equally near ones
 */
public record Weights(
        Neighbors neighbors,
        WeightsOptions options,
        @Nullable String reason,
        List<Warning> warnings,
        int tiedFeatures) {
    public Weights {
        warnings = List.copyOf(warnings);
    }

    /** Weights in which no tie had to be broken. */
    public Weights(Neighbors neighbors, WeightsOptions options, @Nullable String reason, List<Warning> warnings) {
        this(neighbors, options, reason, warnings, 0);
    }

    /** The same weights with further warnings. */
    Weights with(List<Warning> more) {
        return new Weights(
                neighbors,
                options,
                reason,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                tiedFeatures);
    }

    /** Whether the neighbours depend on distances between points or centroids. */
    public boolean byDistance() {
        return switch (options.method()) {
            case KNN, DISTANCE_BAND, BEST_BAND, INVERSE_DISTANCE, KERNEL -> true;
            default -> false;
        };
    }
}
