package org.lisawps.core.weights;

import java.util.List;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.Geometry;

/** The way into this package: it has the kind that the options name build its weights. */
public final class WeightsBuilder {
    private WeightsBuilder() {}

    /**
     * Builds weights from the shapes alone.
     *
     * @param geometries at least two, and none of them empty
     * @throws InputException if the layer or the options do not suit the method
     * @throws IllegalArgumentException if the method {@linkplain WeightsKind#needsValues needs values}
     */
    public static Weights build(
            List<? extends Geometry> geometries, Space space, WeightsOptions options, Workers workers) {
        return build(new NeighborSearch(geometries, space, options, workers, withoutValues(options)));
    }

    /** Does the same for shapes that have an index of their distances already. Not part of the stable API. */
    public static Weights build(Proximity indexed, WeightsOptions options, Workers workers) {
        return build(
                new NeighborSearch(indexed.layout(workers), indexed.space(), options, workers, withoutValues(options)));
    }

    private static BestBandChooser withoutValues(WeightsOptions options) {
        return range -> {
            throw new IllegalArgumentException(options.method() + " needs values, and only shapes were given");
        };
    }

    /** Builds weights of any kind. */
    public static Weights build(NeighborSearch search) {
        WeightsKind kind = search.options().method().kind();
        Weights weights = kind.build(search);
        return kind.warnsOfRepeatedShapes()
                ? weights.with(RepeatedShapes.warnings(search.layout().repeatedShapes()))
                : weights;
    }
}
