package org.lisawps.core.local;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Limits;
import org.lisawps.core.inference.Correction;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;

/** The settings of a {@link LocalAnalysis}. Immutable: each {@code with} gives a changed copy. */
public final class LocalOptions {
    public static final int MOST_PERMUTATIONS = 99_999_999;
    public static final int MOST_MAX_PERMUTATIONS = 999_999_999;
    static final int DEFAULT_PERMUTATIONS = 99_999;

    private WeightsOptions weights = WeightsOptions.of(WeightsMethod.AUTO);
    private Standardization standardization = Standardization.ROW;
    private Inference inference = Inference.PERMUTATION;
    private Tails tails = Tails.TWO;
    private Correction correction = Correction.FDR;
    private int permutations = DEFAULT_PERMUTATIONS;
    private @Nullable Integer maxPermutations;
    private long seed = 123_456_789;
    private double alpha = 0.05;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Limits limits = Limits.LOCAL;

    private LocalOptions() {}

    /** Automatic row-standardised weights, 99,999 permutations, two tails, FDR at 0.05, on all processors. */
    public static LocalOptions withDefaults() {
        return new LocalOptions();
    }

    public LocalOptions with(WeightsOptions value) {
        return copy(options -> options.weights = value);
    }

    public LocalOptions with(Standardization value) {
        return copy(options -> options.standardization = value);
    }

    public LocalOptions with(Inference value) {
        return copy(options -> options.inference = value);
    }

    public LocalOptions with(Tails value) {
        return copy(options -> options.tails = value);
    }

    public LocalOptions with(Correction value) {
        return copy(options -> options.correction = value);
    }

    public LocalOptions withPermutations(int value) {
        if (value < 1 || value > MOST_PERMUTATIONS) {
            throw new InputException("permutations", value + " is out of range. Use 1 to " + MOST_PERMUTATIONS + ".");
        }
        return copy(options -> options.permutations = value);
    }

    /**
     * The most draws for a feature whose p-value is too small for the usual number to settle. Unless this is set, it is
     * what the correction needs where the permutations are the default, and otherwise the permutations.
     */
    public LocalOptions withMaxPermutations(int value) {
        if (value < 1 || value > MOST_MAX_PERMUTATIONS) {
            throw new InputException(
                    "maxPermutations", value + " is out of range. Use 1 to " + MOST_MAX_PERMUTATIONS + ".");
        }
        return copy(options -> options.maxPermutations = value);
    }

    public LocalOptions withSeed(long value) {
        return copy(options -> options.seed = value);
    }

    public LocalOptions withAlpha(double value) {
        if (!(value > 0 && value < 1)) {
            throw new InputException(
                    "alpha", value + " is out of range. Use a number above 0 and below 1, such as 0.05.");
        }
        return copy(options -> options.alpha = value);
    }

    /** The result is the same on any number of threads. */
    public LocalOptions withThreads(int value) {
        return copy(options -> options.threads = value);
    }

    /** For a server. Not part of the stable API. */
    public LocalOptions with(Limits value) {
        return copy(options -> options.limits = value);
    }

    private LocalOptions copy(Consumer<LocalOptions> change) {
        LocalOptions copy = new LocalOptions();
        copy.weights = weights;
        copy.standardization = standardization;
        copy.inference = inference;
        copy.tails = tails;
        copy.correction = correction;
        copy.permutations = permutations;
        copy.maxPermutations = maxPermutations;
        copy.seed = seed;
        copy.alpha = alpha;
        copy.threads = threads;
        copy.limits = limits;
        change.accept(copy);
        return copy;
    }

    public WeightsOptions weights() {
        return weights;
    }

    public Standardization standardization() {
        return standardization;
    }

    public Inference inference() {
        return inference;
    }

    public Tails tails() {
        return tails;
    }

    public Correction correction() {
        return correction;
    }

    public int permutations() {
        return permutations;
    }

    /** Null where it is left to the analysis. */
    public @Nullable Integer maxPermutations() {
        return maxPermutations;
    }

    public long seed() {
        return seed;
    }

    public double alpha() {
        return alpha;
    }

    Limits limits() {
        return limits;
    }

    public int threads() {
        return threads;
    }
}
