package org.lisawps.core.weights.contiguity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lisawps.core.Workers;
import org.lisawps.core.geometry.Antimeridian;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.Shapes;
import org.lisawps.core.index.BoxTree;
import org.lisawps.core.index.IntList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds the polygons of a layer that touch. An R-tree gives the pairs whose boxes meet. {@link Contact} then says
 * whether they touch, and {@link GapBorder} which borders a snap adds.
 *
 * <p>Polygons need not be valid, and need no vertex in common. One that overlaps another or lies inside it touches it.
 * On lon/lat they touch across the antimeridian, whether or not they are cut there.
 */
public final class TouchingPolygons {
    private static final String TASK = "Finding neighbours";
    private static final int PER_CHUNK = 256;
    private static final int LINKS_PER_CHECK = 8 * PER_CHUNK;
    private static final int SEGMENTS_PER_CHUNK = 16 * PER_CHUNK;

    /** A computed coordinate is taken to be off by at most this many units in its last place. */
    private static final int ROUNDING_ULPS = 32;

    /** Near a pole, a degree of longitude is taken to be at least this share of a degree of latitude. */
    private static final double LEAST_STRETCH = 1e-3;

    /** What two polygons must have in common to touch. An area in common satisfies both rules. */
    public enum Rule {
        /** At least one point, which is queen contiguity. */
        POINT,
        /** A length of boundary, which is rook contiguity. */
        BORDER
    }

    private final int size;
    private final boolean lonLat;
    private final double snap;
    private final Outlines outlines;
    private final BoxTree index;

    /**
     * Every coordinate is allowed at least the rounding of a number this large. It is 360 if any shape was moved by a
     * turn of the globe, which rounds its longitudes, and otherwise 0.
     */
    private final double leastMagnitude;

    /**
     * How many outlines a thread takes at a time. They are fewer if they are intricate, so that threads share the work
     * evenly and the monitor can cancel in time.
     */
    private final int outlinesPerChunk;

    /**
     * Indexes polygons.
     *
     * @param lonLat whether x and y are longitude and latitude in degrees
     * @param snap the gap that still counts as touching, in the unit of y
     * @param pastEdge whether these are a part of a layer in which some polygon is known to be {@linkplain #isPastEdge past the edge}
     */
    public TouchingPolygons(
            List<? extends Geometry> polygons, boolean lonLat, double snap, boolean pastEdge, Workers workers) {
        this.size = polygons.size();
        this.lonLat = lonLat;
        this.snap = snap;
        outlines = new Outlines(size);
        Shapes shapes = Shapes.of(polygons);
        FlatShape flat = new FlatShape();
        Envelope box = new Envelope();
        boolean mended = pastEdge;
        for (int feature = 0; feature < size; feature++) {
            if (feature % PER_CHUNK == 0) {
                workers.monitor().progress(TASK, 0);
            }
            if (shapes.lend(feature, flat) && (!lonLat || isClearOfEdge(flat.box(box)))) {
                outlines.add(feature, flat);
            } else if (lonLat) {
                mended |= addOnGlobe(feature, polygons.get(feature));
            } else {
                outlines.add(feature, polygons.get(feature), 0);
            }
        }
        leastMagnitude = mended ? Antimeridian.TURN : 0;
        index = new BoxTree(outlines.measure(TASK, workers), BoxTree.FAN_OUT);
        outlinesPerChunk =
                (int) Math.min(PER_CHUNK, 1 + (long) SEGMENTS_PER_CHUNK * outlines.size() / (outlines.segments() + 1));
    }

    /** Whether a polygon with this box neither jumps across the antimeridian nor comes near it. */
    private boolean isClearOfEdge(Envelope box) {
        double edge = Antimeridian.TURN / 2;
        return box.getWidth() <= edge
                && box.getMinX() >= -edge
                && widen(box.copy(), Antimeridian.TURN).getMaxX() < edge;
    }

    /**
     * Adds a polygon, and a copy on the far side of the map if it reaches the edge.
     *
     * @return whether it lies past the edge, where moving it by a turn rounds its longitudes
     */
    private boolean addOnGlobe(int feature, Geometry written) {
        Geometry polygon = Antimeridian.unwrap(written);
        Envelope box = polygon.getEnvelopeInternal();
        double edge = Antimeridian.TURN / 2;
        outlines.add(feature, polygon, 0);
        if (widen(box.copy(), Antimeridian.TURN).getMaxX() >= edge) {
            outlines.add(feature, polygon, -Antimeridian.TURN);
        }
        if (box.getMinX() < -edge) {
            outlines.add(feature, polygon, Antimeridian.TURN);
        }
        return isPastEdge(box);
    }

    /**
     * The rows of all polygons that may touch one of some rows, with those rows themselves, in ascending order. A search among them finds
     * for those rows what a search of the whole layer would. In a layer that comes near the antimeridian they are all its rows.
     */
    public static int[] mayTouch(Shapes polygons, int[] rows, boolean lonLat, double snap) {
        Envelope all = polygons.bounds();
        double magnitude = Math.max(
                Antimeridian.TURN,
                Math.max(Math.max(-all.getMinX(), all.getMaxX()), Math.max(-all.getMinY(), all.getMaxY())));
        double gapY = 2 * (snap + ROUNDING_ULPS * Math.ulp(magnitude));
        double gapX = lonLat ? gapY / LEAST_STRETCH : gapY;
        double edge = Antimeridian.TURN / 2;
        if (lonLat && (all.getWidth() > edge || all.getMinX() < -edge || all.getMaxX() + gapX >= edge)) {
            return IntStream.range(0, polygons.size()).toArray();
        }
        BoxTree index = new BoxTree(polygons.rows(rows).boxes(), BoxTree.FAN_OUT);
        BitSet near = new BitSet();
        Envelope reach = new Envelope();
        polygons.forEachBox((box, row) -> {
            reach.init(box);
            reach.expandBy(gapX, gapY);
            index.query(reach, found -> near.set(row));
        });
        return near.stream().toArray();
    }

    /** Whether a box of longitudes and latitudes reaches past the antimeridian. */
    public static boolean isPastEdge(Envelope box) {
        return box.getMinX() < -Antimeridian.TURN / 2 || box.getMaxX() > Antimeridian.TURN / 2;
    }

    /**
     * Finds, for each feature, the others that it touches, in ascending order. Each pair is tested once, from its earlier
     * feature, so the result is symmetric.
     *
     * @param limit is told now and then, on any thread, how many links have been found, and may throw to stop the search
     */
    public int[][] find(Rule rule, LongConsumer limit, Workers workers) {
        AtomicLong links = new AtomicLong();
        LongConsumer count = found -> limit.accept(links.addAndGet(found));
        List<Search> searches = workers.run(TASK, outlines.size(), outlinesPerChunk, () -> new Search(rule, count));
        int[] counts = new int[size];
        for (Search search : searches) {
            for (int at = 0; at < search.pairs.size(); at++) {
                counts[search.pairs.get(at)]++;
            }
        }
        int[][] lists = new int[size][];
        workers.part(1, 1).forEach(TASK, size, feature -> lists[feature] = new int[counts[feature]]);
        for (Search search : searches) {
            for (int at = 0; at < search.pairs.size(); at++) {
                int feature = search.pairs.get(at);
                // The other feature of a pair is next to this one: after an even index, and before an odd one.
                lists[feature][--counts[feature]] = search.pairs.get(at ^ 1);
            }
        }
        workers.part(1, 1).forEach(TASK, size, feature -> lists[feature] = distinct(lists[feature]));
        return lists;
    }

    /** Sorts a list and drops its repeats, which arise because features with several parts can meet more than once. */
    private static int[] distinct(int[] list) {
        Arrays.sort(list);
        int kept = 0;
        for (int item : list) {
            if (kept == 0 || item != list[kept - 1]) {
                list[kept++] = item;
            }
        }
        return kept == list.length ? list : Arrays.copyOf(list, kept);
    }

    /**
     * Widens a box by the snap and by the rounding of its coordinates, or of a number of the given magnitude if that
     * is larger, and returns it.
     */
    private Envelope widen(Envelope box, double magnitude) {
        double x = Math.max(-box.getMinX(), box.getMaxX());
        double y = Math.max(-box.getMinY(), box.getMaxY());
        double gap = snap + ROUNDING_ULPS * Math.ulp(Math.max(magnitude, Math.max(x, y)));
        box.expandBy(gap / stretch(y + snap), gap);
        return box;
    }

    /**
     * How far rounding may have moved a vertex of either outline. A vertex that was placed on an edge carries the
     * rounding of that edge, so the largest coordinate decides.
     */
    private double rounding(Outline first, Outline second) {
        return ROUNDING_ULPS * Math.ulp(Math.max(leastMagnitude, Math.max(first.magnitude(), second.magnitude())));
    }

    /**
     * The length of a unit of x in units of y, at the middle of the latitudes that two outlines share. It is 1 on a
     * plane, and without a snap.
     */
    private double stretch(Outline first, Outline second) {
        if (!lonLat || snap == 0) {
            return 1;
        }
        Envelope box = first.box();
        Envelope other = second.box();
        return stretch((Math.max(box.getMinY(), other.getMinY()) + Math.min(box.getMaxY(), other.getMaxY())) / 2);
    }

    private double stretch(double latitude) {
        return lonLat && snap > 0 ? Math.max(LEAST_STRETCH, StrictMath.cos(Math.toRadians(latitude))) : 1;
    }

    /**
     * One thread's share of the outlines. It takes them in the order of the index, so that nearby outlines are still in
     * the processor's cache.
     */
    private final class Search implements Workers.Lane {
        /** The pairs of features that touch, each as two numbers in succession. */
        private final IntList pairs = new IntList();

        private final IntList candidates = new IntList();
        private final IntConsumer addCandidate = candidates::add;
        private final Envelope[] reaches =
                Stream.generate(Envelope::new).limit(BoxTree.FAN_OUT).toArray(Envelope[]::new);
        private final Outline own = new Outline();
        private final Outline other = new Outline();
        private final Contact contact = new Contact(own, other);
        private final Rule rule;
        private final LongConsumer count;

        Search(Rule rule, LongConsumer count) {
            this.rule = rule;
            this.count = count;
        }

        @Override
        public void run(int from, int to) {
            int counted = pairs.size();
            for (int first = from; first < to; first += BoxTree.FAN_OUT) {
                int end = Math.min(to, first + BoxTree.FAN_OUT);
                findCandidates(first, end);
                for (int place = first; place < end; place++) {
                    add(index.item(place), reaches[place - first]);
                    if (place == to - 1 || pairs.size() - counted > LINKS_PER_CHECK) {
                        count.accept(pairs.size() - counted);
                        counted = pairs.size();
                    }
                }
            }
        }

        /** Outlines that follow each other in the index lie close together, so one query serves several. */
        private void findCandidates(int first, int end) {
            Envelope all = new Envelope();
            for (int place = first; place < end; place++) {
                all.expandToInclude(widen(outlines.box(index.item(place), reaches[place - first]), leastMagnitude));
            }
            candidates.clear();
            index.query(all, addCandidate);
        }

        private void add(int number, Envelope reach) {
            outlines.show(number, own);
            int feature = outlines.feature(number);
            for (int at = 0; at < candidates.size(); at++) {
                int candidate = candidates.get(at);
                if (outlines.feature(candidate) > feature && outlines.meets(candidate, reach)) {
                    outlines.show(candidate, other);
                    if (rule == Rule.BORDER ? shareBorder() : sharePoint()) {
                        pairs.add(feature);
                        pairs.add(outlines.feature(candidate));
                    }
                }
            }
        }

        private boolean sharePoint() {
            return contact.allowing(snap + rounding(own, other), stretch(own, other))
                    .sharesPoint();
        }

        /** Tests first without the snap, so that a snap never takes a border away. */
        private boolean shareBorder() {
            double rounding = rounding(own, other);
            return contact.allowing(rounding, 1).sharesLength()
                    || (snap > 0 && new GapBorder(own, other, snap, rounding, stretch(own, other)).exists());
        }
    }
}
