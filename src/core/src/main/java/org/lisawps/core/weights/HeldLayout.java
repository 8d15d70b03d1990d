package org.lisawps.core.weights;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.Shapes;
import org.lisawps.core.weights.contiguity.TouchingPolygons;
import org.locationtech.jts.geom.Geometry;

/** A layer, or a tile of one, whose shapes are all in memory. It builds its index of distances when that is first needed. */
final class HeldLayout implements Layout {
    private static final int SHAPES_PER_CHUNK = 256;

    private final List<? extends Geometry> geometries;
    private final Space space;
    private final Workers workers;
    private final @Nullable Frame frame;
    private @Nullable Proximity proximity;

    /** Takes a frame if the shapes are those of a tile. */
    HeldLayout(List<? extends Geometry> geometries, Space space, Workers workers, @Nullable Frame frame) {
        this.geometries = geometries;
        this.space = space;
        this.workers = workers;
        this.frame = frame;
    }

    /** Takes an index of the same shapes that is already built. */
    HeldLayout indexedBy(Proximity index) {
        proximity = index;
        return this;
    }

    Proximity proximity() {
        if (proximity == null) {
            proximity = new Proximity(geometries, space, workers.part(0.4, 0.5), frame);
        }
        return proximity;
    }

    @Override
    public int size() {
        return geometries.size();
    }

    @Override
    public long nonPolygons() {
        Shapes shapes = Shapes.of(geometries);
        return IntStream.range(0, size()).filter(i -> shapes.dimension(i) != 2).count();
    }

    @Override
    public List<? extends Geometry> geometries() {
        return geometries;
    }

    @Override
    public int repeatedShapes() {
        long[] prints = new long[size()];
        Shapes shapes = Shapes.of(geometries);
        workers.part(1, 1).run(NeighborSearch.TASK, size(), SHAPES_PER_CHUNK, () -> (Workers.Lane) (from, to) -> {
            FlatShape flat = new FlatShape();
            for (int i = from; i < to; i++) {
                prints[i] = shapes.lend(i, flat)
                        ? RepeatedShapes.fingerprint(flat)
                        : RepeatedShapes.fingerprint(geometries.get(i));
            }
        });
        return RepeatedShapes.repeats(prints);
    }

    @Override
    public double medianWidth() {
        double[] widths = new double[size()];
        Shapes.of(geometries).forEachBox((box, i) -> widths[i] = box.minExtent());
        return median(widths);
    }

    /** The middle one of some values, whose order it changes. */
    static double median(double[] values) {
        Selection.select(values, values.length / 2);
        return values[values.length / 2];
    }

    @Override
    public Neighbors touching(TouchingPolygons.Rule rule, double snap, Workers share) {
        boolean lonLat = space == Space.LON_LAT;
        TouchingPolygons polygons = new TouchingPolygons(
                geometries, lonLat, inUnitOfY(snap), frame != null && frame.pastEdge(), share.part(0, 0.1));
        LongConsumer limit = links -> LinkLimit.PLAIN.check(
                links,
                share.limits(),
                "weights",
                "The polygons overlap: remove repeats, use a smaller snap or weights=KNN");
        return new Neighbors(polygons.find(rule, limit, share.part(0.1, 1)));
    }

    private double inUnitOfY(double length) {
        return space == Space.LON_LAT ? Math.toDegrees(length / Space.MEAN_RADIUS) : length;
    }

    /** Most real layers have an island, so this searches only among the islands and the polygons near them. */
    @Override
    public int islandsJoined(Neighbors touching, TouchingPolygons.Rule rule, double snap, Workers share) {
        Shapes shapes = Shapes.of(geometries);
        int[] islands =
                IntStream.range(0, size()).filter(i -> touching.count(i) == 0).toArray();
        int[] near = TouchingPolygons.mayTouch(shapes, islands, space == Space.LON_LAT, inUnitOfY(snap));
        Neighbors joined = new HeldLayout(shapes.rows(near), space, workers, frame).touching(rule, snap, share);
        return (int) IntStream.range(0, near.length)
                .filter(at -> touching.count(near[at]) == 0 && joined.count(at) > 0)
                .count();
    }

    @Override
    public Neighbors band(double distance, @Nullable Weighing weighing) {
        return weighted(
                proximity().band(distance, limit(weighing), WeightsParameter.DISTANCE, workers.part(0.7, 0.95)),
                weighing);
    }

    @Override
    public boolean bandExceeds(double distance, long links) {
        return proximity().bandExceeds(distance, links, workers.part(0.6, 0.7));
    }

    @Override
    public Nearest nearest(NearestRule rule, @Nullable Weighing weighing) {
        limit(weighing).check((long) rule.k() * size(), workers.limits(), "k", "Use a smaller k");
        Nearest nearest = proximity().nearest(rule, workers.part(0.7, 0.95));
        return new Nearest(weighted(nearest.neighbors(), weighing), nearest.tiedFeatures());
    }

    private static LinkLimit limit(@Nullable Weighing weighing) {
        return weighing == null ? LinkLimit.PLAIN : LinkLimit.WEIGHTED;
    }

    private Neighbors weighted(Neighbors links, @Nullable Weighing weighing) {
        return weighing == null ? links : weighing.of(new LinkLengths(proximity(), links, workers.part(0.95, 0.98)));
    }

    @Override
    public DefaultBand defaultBand(Workers share) {
        return proximity().defaultBand(share);
    }

    @Override
    public RemoteFeatures remote() {
        return proximity().remote();
    }

    @Override
    public SharedPlaces sharedPlaces() {
        int features = proximity().coincident();
        return new SharedPlaces(features, features > 0 && proximity().pilesUpHeights());
    }
}
