package org.lisawps.core.weights;

import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;

/** How to find neighbours. Immutable. Lengths are in the unit of the coordinates, or metres on lon/lat. */
public final class WeightsOptions {
    private static final int DEFAULT_K = 8;

    private final WeightsMethod method;
    private final int k;
    private final @Nullable Double distance;
    private final double snap;

    private WeightsOptions(WeightsMethod method, int k, @Nullable Double distance, double snap) {
        this.method = method;
        this.k = k;
        this.distance = distance;
        this.snap = snap;
    }

    /** The method with k = 8, no snapping, and the least band that leaves no island. */
    public static WeightsOptions of(WeightsMethod method) {
        return new WeightsOptions(method, DEFAULT_K, null, 0);
    }

    public WeightsOptions withK(int count) {
        if (count < 1) {
            throw new InputException("k", count + " is too few neighbours. Use 1 or more.");
        }
        return new WeightsOptions(method, count, distance, snap);
    }

    public WeightsOptions withDistance(double band) {
        return new WeightsOptions(method, k, length("distance", band), snap);
    }

    /** The gap between polygons that still counts as touching. */
    public WeightsOptions withSnap(double gap) {
        return new WeightsOptions(method, k, distance, length("snap", gap));
    }

    private static double length(String input, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new InputException(input, value + " is not a length. Use a finite number, 0 or more.");
        }
        return value;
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
}
