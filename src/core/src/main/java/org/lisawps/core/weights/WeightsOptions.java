package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;

/** How to find neighbours. Immutable. Lengths are in the unit of the coordinates, or metres on lon/lat. */
public final class WeightsOptions {
    private static final int DEFAULT_K = 8;
    private static final int LARGEST_POWER = 10;
    private static final long DEFAULT_SEED = 123_456_789;

    private WeightsMethod method;
    private int k = DEFAULT_K;
    private @Nullable Double distance;
    private double snap;
    private int order = 1;
    private double power = 1;
    private Kernel kernel = Kernel.GAUSSIAN;
    private Ties ties = Ties.RANDOM;
    private long seed = DEFAULT_SEED;
    private BandRange bands = BandRange.DEFAULT;
    private int @Nullable [] blocks;
    private @Nullable Neighbors links;

    private WeightsOptions(WeightsMethod method) {
        this.method = method;
    }

    /** The method with k = 8, first order, no snapping, power 1, a Gaussian kernel, random ties, and no distance. */
    public static WeightsOptions of(WeightsMethod method) {
        return new WeightsOptions(method);
    }

    public WeightsOptions withK(int count) {
        if (count < 1) {
            throw new InputException("k", count + " is too few neighbours. Use 1 or more.");
        }
        return copy(options -> options.k = count);
    }

    public WeightsOptions withDistance(double band) {
        return copy(options -> options.distance = length("distance", band));
    }

    /** The gap between polygons that still counts as touching. */
    public WeightsOptions withSnap(double gap) {
        return copy(options -> options.snap = length("snap", gap));
    }

    /** For contiguity: polygons up to this many steps apart are neighbours. */
    public WeightsOptions withOrder(int steps) {
        if (steps < 1) {
            throw new InputException("order", steps + " is out of range. Use 1 or more.");
        }
        return copy(options -> options.order = steps);
    }

    public WeightsOptions withPower(double exponent) {
        if (!(exponent > 0 && exponent <= LARGEST_POWER)) {
            throw new InputException(
                    "power",
                    exponent + " is out of range. Use a number above 0 and up to " + LARGEST_POWER
                            + ", such as 1 or 2.");
        }
        return copy(options -> options.power = exponent);
    }

    public WeightsOptions with(Kernel shape) {
        return copy(options -> options.kernel = shape);
    }

    /** For the k nearest: which of equally near features are taken. */
    public WeightsOptions with(Ties rule) {
        return copy(options -> options.ties = rule);
    }

    /** The seed of the draw among equally near features. */
    public WeightsOptions withSeed(long value) {
        return copy(options -> options.seed = value);
    }

    /** For BEST_BAND: the bands to try. */
    public WeightsOptions with(BandRange range) {
        return copy(options -> options.bands = range);
    }

    /** For BLOCK: the number of each feature's group, or a negative number for none. */
    public WeightsOptions withBlocks(int[] groups) {
        return copy(options -> options.blocks = groups.clone());
    }

    /** For FILE: the neighbours of each feature, those without data included. */
    public WeightsOptions withLinks(Neighbors given) {
        return copy(options -> options.links = given);
    }

    /** These options for some of the features, in ascending order. */
    public WeightsOptions forRows(int[] rows) {
        int[] groups = blocks;
        return copy(options -> {
            options.blocks = groups == null
                    ? null
                    : Arrays.stream(rows).map(row -> groups[row]).toArray();
            options.links = links == null ? null : links.among(rows);
        });
    }

    WeightsOptions as(WeightsMethod chosen) {
        return copy(options -> options.method = chosen);
    }

    /** Fails unless the value is a length. */
    public static double length(String input, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new InputException(input, value + " is not a length. Use a finite number, 0 or more.");
        }
        return value;
    }

    private WeightsOptions copy(Consumer<WeightsOptions> change) {
        WeightsOptions copy = new WeightsOptions(method);
        copy.k = k;
        copy.distance = distance;
        copy.snap = snap;
        copy.order = order;
        copy.power = power;
        copy.kernel = kernel;
        copy.ties = ties;
        copy.seed = seed;
        copy.bands = bands;
        copy.blocks = blocks;
        copy.links = links;
        change.accept(copy);
        return copy;
    }

    public WeightsMethod method() {
        return method;
    }

    public int k() {
        return k;
    }

    public @Nullable Double distance() {
        return distance;
    }

    public double snap() {
        return snap;
    }

    public int order() {
        return order;
    }

    public double power() {
        return power;
    }

    public Kernel kernel() {
        return kernel;
    }

    public Ties ties() {
        return ties;
    }

    public long seed() {
        return seed;
    }

    public BandRange bands() {
        return bands;
    }

    int[] blocks() {
        if (blocks == null) {
            throw new InputException(
                    "blockColumn", "weights=BLOCK needs the column that names the groups. Give it here.");
        }
        return blocks;
    }

    Neighbors links() {
        if (links == null) {
            throw new InputException("weightsText", "weights=FILE needs the text of a GAL or GWT file. Give it here.");
        }
        return links;
    }
}
