package org.lisawps.core.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lisawps.core.Limits;
import org.lisawps.core.Workers;
import org.lisawps.core.index.BoxTree;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Neighbours among polygons that touch, across the antimeridian too. {@link Contact} says what touching is. */
final class Contiguity {
    private static final String TASK = Proximity.TASK;
    private static final int FAN_OUT = 8;
    private static final int PER_CHUNK = 256;
    private static final int ROUNDING_ULPS = 32;
    private static final double LEAST_STRETCH = 1e-3;

    private final int size;
    private final boolean lonLat;
    private final double snap;
    private final List<Outline> outlines = new ArrayList<>();
    private final BoxTree index;

    /** The snap is the gap that still counts as touching, in the unit of the space. */
    Contiguity(List<? extends Geometry> polygons, Space space, double snap, Workers workers) {
        this.size = polygons.size();
        this.lonLat = space == Space.LON_LAT;
        this.snap = lonLat ? Math.toDegrees(snap / Space.MEAN_RADIUS) : snap;
        List<List<Outline>> chunks = Stream.<List<Outline>>generate(ArrayList::new)
                .limit(size / PER_CHUNK + 1)
                .toList();
        workers.run(TASK, size, PER_CHUNK, () -> (Workers.Lane) (from, to) -> {
            for (int feature = from; feature < to; feature++) {
                Geometry polygon = polygons.get(feature);
                Outline.addAll(feature, polygon, 0, chunks.get(from / PER_CHUNK));
                if (lonLat && reach(polygon.getEnvelopeInternal()).getMaxX() >= 180) {
                    Outline.addAll(feature, polygon, -360, chunks.get(from / PER_CHUNK));
                }
            }
        });
        chunks.forEach(outlines::addAll);
        double[] boxes = new double[4 * outlines.size()];
        for (int i = 0; i < outlines.size(); i++) {
            outlines.get(i).copyBox(boxes, 4 * i);
        }
        index = new BoxTree(boxes, FAN_OUT);
    }

    Neighbors queen(Workers workers) {
        return find(Contact::sharesPoint, workers);
    }

    Neighbors rook(Workers workers) {
        return find(Contact::sharesLength, workers);
    }

    /** Tests each pair once, from its earlier feature, so that the result is symmetric. */
    private Neighbors find(Predicate<Contact> rule, Workers workers) {
        AtomicLong links = new AtomicLong();
        List<Search> searches =
                workers.run(TASK, outlines.size(), PER_CHUNK, () -> new Search(rule, links, workers.limits()));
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
                lists[feature][--counts[feature]] = search.pairs.get(at ^ 1);
            }
        }
        workers.part(1, 1).forEach(TASK, size, feature -> lists[feature] = distinct(lists[feature]));
        return new Neighbors(lists);
    }

    /** Features of several parts can meet more than once. */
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

    private Contact contact(Outline first, Outline second) {
        Envelope box = first.box();
        double latitude = snap == 0
                ? 0
                : (Math.max(box.getMinY(), second.box().getMinY())
                                + Math.min(box.getMaxY(), second.box().getMaxY()))
                        / 2;
        return new Contact(first, second, gap(box), stretch(latitude));
    }

    private Envelope reach(Envelope box) {
        Envelope reach = new Envelope(box);
        double gap = gap(box);
        reach.expandBy(gap / stretch(Math.max(-box.getMinY(), box.getMaxY())), gap);
        return reach;
    }

    private double gap(Envelope box) {
        double x = Math.max(-box.getMinX(), box.getMaxX());
        double y = Math.max(-box.getMinY(), box.getMaxY());
        return snap + ROUNDING_ULPS * Math.ulp(Math.max(x, y));
    }

    private double stretch(double latitude) {
        return lonLat && snap > 0 ? Math.max(LEAST_STRETCH, StrictMath.cos(Math.toRadians(latitude))) : 1;
    }

    /** One thread's share of the outlines, taken along the curve of the index so that those near them are still in its cache. */
    private final class Search implements Workers.Lane {
        /** Features that touch, two by two. */
        private final IntList pairs = new IntList();

        private final IntList candidates = new IntList();
        private final Predicate<Contact> rule;
        private final AtomicLong links;
        private final Limits limits;

        Search(Predicate<Contact> rule, AtomicLong links, Limits limits) {
            this.rule = rule;
            this.links = links;
            this.limits = limits;
        }

        @Override
        public void run(int from, int to) {
            int counted = pairs.size();
            for (int place = from; place < to; place++) {
                add(index.item(place));
                if (place == to - 1 || pairs.size() - counted > FAN_OUT * PER_CHUNK) {
                    LinkLimit.PLAIN.check(
                            links.addAndGet(pairs.size() - counted),
                            limits,
                            "weights",
                            "The polygons overlap: remove repeats, use a smaller snap or weights=KNN");
                    counted = pairs.size();
                }
            }
        }

        private void add(int number) {
            Outline outline = outlines.get(number);
            candidates.clear();
            index.query(reach(outline.box()), candidates::add);
            for (int at = 0; at < candidates.size(); at++) {
                Outline other = outlines.get(candidates.get(at));
                if (other.feature > outline.feature && rule.test(contact(outline, other))) {
                    pairs.add(outline.feature);
                    pairs.add(other.feature);
                }
            }
        }
    }
}
