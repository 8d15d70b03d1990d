package org.lisawps.core.weights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds neighbours by the method asked for, makes the choices left open, and says what is amiss with the result. */
public final class WeightsBuilder {
    private static final int MOST_MEAN_NEIGHBORS = 100;

    /** Beside the weight of the feature itself. */
    private static final double VANISHING = 1e-3;

    /** A gap up to this share of a typical polygon's size is taken for a flaw of digitising. */
    private static final double SLIVER = 1e-3;

    private final List<? extends Geometry> geometries;
    private final Space space;
    private final Workers workers;
    private final int size;
    private String snapAdvice = "";

    private WeightsBuilder(List<? extends Geometry> geometries, Space space, Workers workers) {
        this.geometries = geometries;
        this.space = space;
        this.workers = workers;
        this.size = geometries.size();
    }

    /** Takes at least two geometries, none of them empty, and any method but BEST_BAND, which needs values. */
    public static Weights build(
            List<? extends Geometry> geometries, Space space, WeightsOptions options, Workers workers) {
        WeightsBuilder builder = new WeightsBuilder(geometries, space, workers);
        return switch (options.method()) {
            case AUTO -> builder.nonPolygons() == 0 ? builder.autoForPolygons(options) : builder.autoForOthers(options);
            case QUEEN, ROOK -> builder.onlyPolygons(options).contiguity(options, null);
            case KNN -> builder.nearest(builder.proximity(), options, null);
            case DISTANCE_BAND -> builder.band(builder.proximity(), options, null);
            case INVERSE_DISTANCE, KERNEL ->
                options.distance() == null
                        ? builder.nearest(builder.proximity(), options, null)
                        : builder.band(builder.proximity(), options, null);
            case BLOCK -> builder.blocks(options);
            case FILE -> builder.given(options);
            case BEST_BAND -> throw new IllegalArgumentException("BEST_BAND must be resolved to a distance first");
        };
    }

    private Weights autoForPolygons(WeightsOptions options) {
        Weights queen = contiguity(
                options.as(WeightsMethod.QUEEN), "The features are polygons, so those that touch are neighbours.");
        int islands = queen.neighbors().featuresWith(0);
        if (islands <= size / 2) {
            return queen;
        }
        return nearest(
                proximity(),
                fallback(options),
                islands + " of the " + size + " polygons touch no other, so the nearest ones are neighbours."
                        + snapAdvice);
    }

    private Weights autoForOthers(WeightsOptions options) {
        Proximity proximity = proximity();
        if (options.distance() != null) {
            return band(
                    proximity,
                    options.as(WeightsMethod.DISTANCE_BAND),
                    "The features are not all polygons, and a distance was given.");
        }
        double least = proximity.leastBand(workers.part(0.5, 0.6));
        if (proximity.bandExceeds(least, (long) MOST_MEAN_NEIGHBORS * size, workers.part(0.6, 0.7))) {
            return nearest(
                    proximity,
                    fallback(options),
                    "The features are not all polygons, and the least band that leaves no island (" + rounded(least)
                            + ") would hold over " + MOST_MEAN_NEIGHBORS + " neighbours on average.");
        }
        return band(
                proximity,
                options.as(WeightsMethod.DISTANCE_BAND).withDistance(least),
                "The features are not all polygons. The distance is the least that gives every feature a neighbour.");
    }

    private WeightsOptions fallback(WeightsOptions options) {
        return WeightsOptions.of(WeightsMethod.KNN).withK(Math.min(options.k(), size - 1));
    }

    private Weights blocks(WeightsOptions options) {
        Neighbors neighbors = Graphs.blocks(options.blocks(), workers);
        return new Weights(
                neighbors,
                options,
                null,
                warnings(neighbors, " Their blockColumn is empty, or has a value of their own."));
    }

    private Weights given(WeightsOptions options) {
        Neighbors neighbors = options.links();
        List<Warning> warnings = warnings(neighbors, " Give them links in weightsText to have them tested.");
        if (!neighbors.isEven() && new Decay(proximity(), neighbors, workers.part(0.5, 1)).risesWithDistance()) {
            warnings.add(
                    new Warning(
                            "weights-rise-with-distance",
                            "The values in weightsText were used as weights, and they grow with distance, so far neighbours count"
                                    + " most. GeoDa writes distances there. If these are distances, use a GAL file or weights=INVERSE_DISTANCE."));
        }
        return new Weights(neighbors, options, null, warnings);
    }

    private WeightsBuilder onlyPolygons(WeightsOptions options) {
        long others = nonPolygons();
        if (others > 0) {
            throw new InputException(
                    "weights",
                    options.method() + " needs polygons, but the layer has " + Warning.count(others, "feature")
                            + " of another kind. Use KNN, DISTANCE_BAND or AUTO.");
        }
        return this;
    }

    private Weights contiguity(WeightsOptions options, @Nullable String reason) {
        Contiguity contiguity = new Contiguity(geometries, space, options.snap(), workers.part(0, 0.1));
        Workers step = workers.part(0.1, 0.9);
        Neighbors neighbors = options.method() == WeightsMethod.ROOK ? contiguity.rook(step) : contiguity.queen(step);
        if (neighbors.featuresWith(0) > 0) {
            snapAdvice = snapAdvice(neighbors, options);
        }
        Neighbors reached = Graphs.upToOrder(neighbors, options.order(), workers.part(0.95, 1));
        List<Warning> warnings = warnings(reached, snapAdvice + " With weights=KNN every feature has neighbours.");
        return new Weights(reached, options, reason, warnings);
    }

    /** Tries whether a small snap would join islands to their surroundings. */
    private String snapAdvice(Neighbors neighbors, WeightsOptions options) {
        double[] sizes = geometries.stream()
                .map(Geometry::getEnvelopeInternal)
                .mapToDouble(Envelope::minExtent)
                .sorted()
                .toArray();
        double typical = space == Space.LON_LAT ? Math.toRadians(sizes[size / 2]) * Space.MEAN_RADIUS : sizes[size / 2];
        double snap = Math.pow(10, Math.floor(Math.log10(typical * SLIVER)));
        if (!(snap > options.snap())) {
            return "";
        }
        Contiguity snapped = new Contiguity(geometries, space, snap, workers.part(0.9, 0.9));
        Workers step = workers.part(0.9, 0.95);
        Neighbors joined = options.method() == WeightsMethod.ROOK ? snapped.rook(step) : snapped.queen(step);
        long rescued = IntStream.range(0, size)
                .filter(i -> neighbors.count(i) == 0 && joined.count(i) > 0)
                .count();
        return rescued == 0
                ? ""
                : " Tiny gaps cut off " + rescued + " of them, and snap=" + rounded(snap) + " would close those.";
    }

    private Weights nearest(Proximity proximity, WeightsOptions options, @Nullable String reason) {
        int k = options.k();
        if (k >= size) {
            throw new InputException(
                    "k",
                    k + " neighbours cannot be found among " + size + " usable features. Use a k below " + size + ".");
        }
        limit(options).check((long) k * size, workers.limits(), "k", "Use a smaller k");
        Neighbors neighbors = weighted(proximity, proximity.nearest(k, workers.part(0.7, 0.95)), options);
        return new Weights(neighbors, options, reason, warnings(proximity, neighbors, ""));
    }

    private Weights band(Proximity proximity, WeightsOptions options, @Nullable String reason) {
        Double distance = options.distance();
        if (distance == null) {
            return band(
                    proximity,
                    options.withDistance(proximity.leastBand(workers.part(0.5, 0.6))),
                    "The distance is the least that gives every feature a neighbour.");
        }
        if (proximity.bandExceeds(distance, limit(options).most(workers.limits()), workers.part(0.7, 0.8))) {
            throw limit(options)
                    .refusal(
                            workers.limits(),
                            "distance",
                            "Use a smaller distance than " + rounded(distance) + ", or weights=KNN");
        }
        Neighbors neighbors = weighted(proximity, proximity.band(distance, workers.part(0.8, 0.95)), options);
        String advice = neighbors.featuresWith(0) == 0
                ? ""
                : (options.method() == WeightsMethod.KERNEL ? " Beyond distance=" : " With distance=")
                        + rounded(proximity.leastBand(workers.part(0.98, 1)))
                        + (space == Space.LON_LAT ? " (metres)" : "")
                        + ", or with weights=KNN, every feature has neighbours.";
        return new Weights(neighbors, options, reason, warnings(proximity, neighbors, advice));
    }

    private Neighbors weighted(Proximity proximity, Neighbors links, WeightsOptions options) {
        Decay decay = new Decay(proximity, links, workers.part(0.95, 0.98));
        return switch (options.method()) {
            case INVERSE_DISTANCE -> decay.inverse(options.power());
            case KERNEL -> decay.kernel(options.kernel(), options.distance());
            default -> links;
        };
    }

    private static LinkLimit limit(WeightsOptions options) {
        boolean plain = options.method() == WeightsMethod.KNN || options.method() == WeightsMethod.DISTANCE_BAND;
        return plain ? LinkLimit.PLAIN : LinkLimit.WEIGHTED;
    }

    private List<Warning> warnings(Proximity proximity, Neighbors neighbors, String islandAdvice) {
        List<Warning> warnings = warnings(neighbors, islandAdvice);
        long alone = IntStream.range(0, size)
                .filter(i ->
                        neighbors.count(i) > 0 && neighbors.totalWeight(i) < VANISHING * neighbors.givenSelfWeight(i))
                .count();
        if (alone > 0) {
            warnings.add(
                    new Warning(
                            "vanishing-weights",
                            "At " + Warning.count(alone, "feature")
                                    + " all neighbours are at the edge of the kernel and weigh almost"
                                    + " nothing, so Gi* and D_i describe the feature alone. Use a larger k or distance, or kernel=GAUSSIAN."));
        }
        if (proximity.coincident() > 0) {
            warnings.add(
                    new Warning(
                            "coincident-points",
                            proximity.coincident() + " features are in exactly the same place as another, and count as"
                                    + " neighbours at distance 0. If they are repeats or imprecise addresses, merge them first."));
        }
        return warnings;
    }

    private List<Warning> warnings(Neighbors neighbors, String islandAdvice) {
        List<Warning> warnings = new ArrayList<>();
        int islands = neighbors.featuresWith(0);
        if (islands > 0) {
            warnings.add(new Warning(
                    "no-neighbors",
                    "No neighbour was found for " + Warning.count(islands, "feature") + ", so no test was made there."
                            + islandAdvice));
        }
        int hubs = neighbors.featuresWith(size - 1);
        if (hubs > 0) {
            warnings.add(new Warning(
                    "neighbors-all",
                    "For " + Warning.count(hubs, "feature")
                            + " every other feature is a neighbour, which leaves nothing to compare with: under equal weights p is 1"
                            + " and z is null there. Use a smaller distance or k."));
        }
        return warnings;
    }

    private Proximity proximity() {
        return new Proximity(geometries, space, workers.part(0.4, 0.5));
    }

    private long nonPolygons() {
        return geometries.stream()
                .filter(geometry -> geometry.getDimension() != 2)
                .count();
    }

    /** Rounded up to four digits, so that the advice holds when it is followed to the letter. */
    private static String rounded(double length) {
        return BigDecimal.valueOf(length)
                .round(new MathContext(4, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
    }
}
