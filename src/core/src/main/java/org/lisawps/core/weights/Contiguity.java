package org.lisawps.core.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Neighbours among polygons that touch, across the antimeridian too. {@link Contact} says what touching is. */
final class Contiguity {
    private static final String TASK = "Finding neighbours";
    private static final int FEW = 16;
    private static final int ROUNDING_ULPS = 32;
    private static final double LEAST_STRETCH = 1e-3;

    private final int size;
    private final boolean lonLat;
    private final double snap;
    private final List<Outline> outlines = new ArrayList<>();
    private final HPRtree index = new HPRtree();

    /** The snap is the gap that still counts as touching, in the unit of the space. */
    Contiguity(List<? extends Geometry> polygons, Space space, double snap, Monitor monitor) {
        this.size = polygons.size();
        this.lonLat = space == Space.LON_LAT;
        this.snap = lonLat ? Math.toDegrees(snap / Space.MEAN_RADIUS) : snap;
        for (int feature = 0; feature < size; feature++) {
            monitor.poll(TASK, feature);
            Geometry polygon = polygons.get(feature);
            Outline.addAll(feature, polygon, 0, outlines);
            if (lonLat && reach(polygon.getEnvelopeInternal()).getMaxX() >= 180) {
                Outline.addAll(feature, polygon, -360, outlines);
            }
        }
        outlines.forEach(outline -> index.insert(outline.box(), outline));
        monitor.poll(TASK, 0);
        index.build();
    }

    Neighbors queen(Workers workers) {
        return find(Contact::sharesPoint, workers);
    }

    Neighbors rook(Workers workers) {
        return find(Contact::sharesLength, workers);
    }

    /** Tests each pair once, from its earlier feature, so that the result is symmetric. */
    private Neighbors find(Predicate<Contact> rule, Workers workers) {
        int[][] later = new int[outlines.size()][];
        LongAdder links = new LongAdder();
        workers.forEach(TASK, outlines.size(), i -> {
            Outline outline = outlines.get(i);
            IntStream.Builder found = IntStream.builder();
            index.query(reach(outline.box()), item -> {
                Outline other = (Outline) item;
                if (other.feature() > outline.feature() && rule.test(contact(outline, other))) {
                    found.add(other.feature());
                }
            });
            later[i] = found.build().toArray();
            links.add(2L * later[i].length);
            if (later[i].length > FEW) {
                LinkLimit.PLAIN.check(
                        links.sum(),
                        workers.limits(),
                        "weights",
                        "The polygons overlap: remove repeats, use a smaller snap or weights=KNN");
            }
        });
        int[] counts = new int[size];
        for (int i = 0; i < later.length; i++) {
            counts[outlines.get(i).feature()] += later[i].length;
            for (int other : later[i]) {
                counts[other]++;
            }
        }
        int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < later.length; i++) {
            int feature = outlines.get(i).feature();
            for (int other : later[i]) {
                lists[feature][--counts[feature]] = other;
                lists[other][--counts[other]] = feature;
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
        double south = Math.max(first.box().getMinY(), second.box().getMinY());
        double north = Math.min(first.box().getMaxY(), second.box().getMaxY());
        return new Contact(first, second, gap(first.box()), stretch((south + north) / 2));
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
}
