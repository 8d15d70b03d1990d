package org.lisawps.core.weights;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.contiguity.TouchingPolygons;
import org.locationtech.jts.geom.Geometry;

/**
 * The questions that the common kinds of weights ask about where the features lie. {@link HeldLayout} answers them for a layer in
 * memory, and {@link TiledLayout} for one that is spread over machines. Not part of the stable API.
 */
public interface Layout {
    /** The number of features. */
    int size();

    /** How many features are points or lines. */
    long nonPolygons();

    /** All the shapes. A layer that is spread over machines refuses this. */
    List<? extends Geometry> geometries();

    /** How many polygons or lines repeat an earlier one. */
    int repeatedShapes();

    /** The median of the shorter sides of the boxes of the polygons, in the unit of the coordinates. */
    double medianWidth();

    /** Links the polygons that touch, or come within a snap of each other. */
    Neighbors touching(TouchingPolygons.Rule rule, double snap, Workers workers);

    /** How many of the polygons that touch nothing would have a neighbour with a larger snap. */
    default int islandsJoined(Neighbors touching, TouchingPolygons.Rule rule, double snap, Workers workers) {
        return touching.featuresWith(0) - touching(rule, snap, workers).featuresWith(0);
    }

    /** Links all features that are at most a distance apart, unless that makes too many links. */
    Neighbors band(double distance, @Nullable Weighing weighing);

    /** Whether a band would hold more than so many links. */
    boolean bandExceeds(double distance, long links);

    /** Links each feature to its k nearest. There must be over k features. */
    Nearest nearest(NearestRule rule, @Nullable Weighing weighing);

    DefaultBand defaultBand(Workers workers);

    RemoteFeatures remote();

    SharedPlaces sharedPlaces();

    /** Gives links their weights, by calling {@link LinkLengths#weighted}. */
    @FunctionalInterface
    interface Weighing extends Serializable {
        Neighbors of(LinkLengths links);
    }

    /** Which features are the nearest: how many, and how a seed or their order chooses among equally near ones. */
    record NearestRule(int k, Ties ties, long seed) implements Serializable {
        static NearestRule of(WeightsOptions options) {
            return new NearestRule(options.k(), options.ties(), options.seed());
        }
    }

    /**
     * The k nearest of each feature.
     *
     * @param tiedFeatures at how many features more were equally near than k has room for
     */
    record Nearest(Neighbors neighbors, int tiedFeatures) {}

    /**
     * The features that lie in exactly the same place as another.
     *
     * @param atSeveralHeights whether any two in one place have different heights
     */
    record SharedPlaces(int features, boolean atSeveralHeights) implements Serializable {}
}
