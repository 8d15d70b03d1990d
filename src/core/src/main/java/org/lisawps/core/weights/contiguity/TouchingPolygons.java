package org.lisawps.core.weights.contiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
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
    private final List<Outline> outlines = new ArrayList<>();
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
        List<List<Outline>> chunks = Stream.<List<Outline>>generate(ArrayList::new)
                .limit(size / PER_CHUNK + 1)
                .toList();
        Shapes shapes = Shapes.of(polygons);
        AtomicBoolean mended = new AtomicBoolean(pastEdge);
        workers.run(TASK, size, PER_CHUNK, () -> (Workers.Lane) (from, to) -> {
            FlatShape flat = new FlatShape();
            List<Outline> chunk = chunks.get(from / PER_CHUNK);
            for (int feature = from; feature < to; feature++) {
                if (shapes.lend(feature, flat) && (!lonLat || isClearOfEdge(flat.box(new Envelope())))) {
                    Outline.addAll(feature, flat, chunk);
                } else if (!lonLat) {
                    Outline.addAll(feature, polygons.get(feature), 0, chunk);
                } else if (addOnGlobe(feature, polygons.get(feature), chunk)) {
                    mended.set(true);
                }
            }
        });
        leastMagnitude = mended.get() ? Antimeridian.TURN : 0;
        chunks.forEach(outlines::addAll);
        double[] boxes = new double[4 * outlines.size()];
        long segments = 1;
        for (int i = 0; i < outlines.size(); i++) {
            segments += outlines.get(i).segments();
            outlines.get(i).copyBox(boxes, 4 * i);
        }
        index = new BoxTree(boxes, BoxTree.FAN_OUT);
        outlinesPerChunk = (int) Math.min(PER_CHUNK, 1 + (long) SEGMENTS_PER_CHUNK * outlines.size() / segments);
    }

    /** Whether a polygon with this box neither jumps across the antimeridian nor comes near it. */
    private boolean isClearOfEdge(Envelope box) {
        double edge = Antimeridian.TURN / 2;
        return box.getWidth() <= edge
                && box.getMinX() >= -edge
                && reach(box, Antimeridian.TURN).getMaxX() < edge;
    }

    /**
     * Adds a polygon, and a copy on the far side of the map if it reaches the edge.
     *
     * @return whether it lies past the edge, where moving it by a turn rounds its longitudes
     */
    private boolean addOnGlobe(int feature, Geometry written, List<Outline> to) {
        Geometry polygon = Antimeridian.unwrap(written);
        Envelope box = polygon.getEnvelopeInternal();
        double edge = Antimeridian.TURN / 2;
        Outline.addAll(feature, polygon, 0, to);
        if (reach(box, Antimeridian.TURN).getMaxX() >= edge) {
            Outline.addAll(feature, polygon, -Antimeridian.TURN, to);
        }
        if (box.getMinX() < -edge) {
            Outline.addAll(feature, polygon, Antimeridian.TURN, to);
        }
        return isPastEdge(box);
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

    private boolean sharePoint(Outline first, Outline second, Contact contact) {
        return contact.of(first, second, snap + rounding(first, second), stretch(first, second))
                .sharesPoint();
    }

    /** Tests first without the snap, so that a snap never takes a border away. */
    private boolean shareBorder(Outline first, Outline second, Contact contact) {
        double rounding = rounding(first, second);
        return contact.of(first, second, rounding, 1).sharesLength()
                || (snap > 0 && new GapBorder(first, second, snap, rounding, stretch(first, second)).exists());
    }

    /**
     * A box widened by the snap and by the rounding of its coordinates, or of a number of the given magnitude if that
     * is larger.
     */
    private Envelope reach(Envelope box, double magnitude) {
        Envelope reach = new Envelope(box);
        double x = Math.max(-box.getMinX(), box.getMaxX());
        double y = Math.max(-box.getMinY(), box.getMaxY());
        double gap = snap + ROUNDING_ULPS * Math.ulp(Math.max(magnitude, Math.max(x, y)));
        reach.expandBy(gap / stretch(y + snap), gap);
        return reach;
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
        private final Rule rule;
        private final LongConsumer count;

        Search(Rule rule, LongConsumer count) {
            this.rule = rule;
            this.count = count;
        }

        @Override
        public void run(int from, int to) {
            int counted = pairs.size();
            Contact contact = new Contact(outlines.get(from));
            for (int place = from; place < to; place++) {
                add(index.item(place), contact);
                if (place == to - 1 || pairs.size() - counted > LINKS_PER_CHECK) {
                    count.accept(pairs.size() - counted);
                    counted = pairs.size();
                }
            }
        }

        private void add(int number, Contact contact) {
            Outline outline = outlines.get(number);
            candidates.clear();
            index.query(reach(outline.box(), leastMagnitude), addCandidate);
            for (int at = 0; at < candidates.size(); at++) {
                Outline other = outlines.get(candidates.get(at));
                if (other.feature() > outline.feature()
                        && (rule == Rule.BORDER
                                ? shareBorder(outline, other, contact)
                                : sharePoint(outline, other, contact))) {
                    pairs.add(outline.feature());
                    pairs.add(other.feature());
                }
            }
        }
    }
}
