package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.Geometry;

/**
 * Neighbours by the distance between points or centroids.
 *
 * <p>A band allows for the rounding of the coordinates, so that on a grid of 0.1 a band of 0.1 holds all four sides.
 * Nearest neighbours take planar coordinates as they are stored, and so are the ones that spdep finds. Features in one
 * place are indexed as one site, which keeps a pile of thousands of geocoded addresses cheap.
 */
public final class Proximity {
    private static final String TASK = "Finding neighbours";
    private static final int ROUNDING_ULPS = 32;

    private final Space space;
    private final int size;
    private final double[][] sites;
    private final int[] siteOf;
    private final int[][] members;
    private final int[] population;
    private final KdTree tree;

    public Proximity(List<? extends Geometry> geometries, Space space, Workers workers) {
        this.space = space;
        size = geometries.size();
        double[][] places = new double[size][];
        workers.forEach(TASK, size, i -> places[i] = space.embed(space.centre(geometries.get(i))));
        Map<Place, Integer> numbers = new HashMap<>();
        siteOf = new int[size];
        for (int i = 0; i < size; i++) {
            workers.monitor().poll(TASK, i);
            Place place = new Place(places[i][0], places[i][1], places[i][2]);
            siteOf[i] = numbers.computeIfAbsent(place, unused -> numbers.size());
        }
        sites = new double[numbers.size()][];
        population = new int[sites.length];
        for (int i = 0; i < size; i++) {
            sites[siteOf[i]] = places[i];
            population[siteOf[i]]++;
        }
        members = Arrays.stream(population).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[sites.length];
        for (int i = 0; i < size; i++) {
            members[siteOf[i]][filled[siteOf[i]]++] = i;
        }
        tree = new KdTree(sites, workers.monitor());
    }

    /** How many features share their place with another. */
    int coincident() {
        return Arrays.stream(population).filter(count -> count > 1).sum();
    }

    /** The distance between two features. */
    double between(int a, int b) {
        return space.distance(chord(sites[siteOf[a]], sites[siteOf[b]]));
    }

    /** How much rounding may have changed a distance from a feature. */
    double roundingAt(int feature, double distance) {
        return rounding(siteOf[feature], distance);
    }

    /** The diagonal of the box around all features. */
    public double extent() {
        double[] least = sites[0].clone();
        double[] most = sites[0].clone();
        for (double[] site : sites) {
            Arrays.setAll(least, axis -> Math.min(least[axis], site[axis]));
            Arrays.setAll(most, axis -> Math.max(most[axis], site[axis]));
        }
        return space.distance(chord(least, most));
    }

    private static double chord(double[] a, double[] b) {
        double dx = a[0] - b[0];
        double dy = a[1] - b[1];
        double dz = a[2] - b[2];
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The least band that gives every feature a neighbour. */
    public double leastBand(Workers workers) {
        double[] nearest = new double[sites.length];
        workers.forEach(TASK, sites.length, site -> nearest[site] = tree.reach(sites[site], 2, population));
        return space.distance(Arrays.stream(nearest).max().orElse(0));
    }

    /** Whether a band would hold more links than this, found without building them. */
    public boolean bandExceeds(double distance, long links, Workers workers) {
        if ((long) size * (size - 1) <= links) {
            return false;
        }
        double chord = space.chord(distance);
        LongAdder total = new LongAdder();
        workers.forEach(TASK, sites.length, site -> {
            if (total.sum() <= links) {
                long[] others = {-1};
                tree.within(sites[site], chord + rounding(site, chord), (near, gap) -> others[0] += population[near]);
                total.add(others[0] * population[site]);
            }
        });
        return total.sum() > links;
    }

    public Neighbors band(double distance, Workers workers) {
        double chord = space.chord(distance);
        int[][] lists = new int[size][];
        workers.forEach(TASK, sites.length, site -> {
            IntStream.Builder found = IntStream.builder();
            tree.within(sites[site], chord + rounding(site, chord), (near, gap) -> add(near, size, found));
            share(site, found.build().toArray(), size, lists);
        });
        return new Neighbors(lists);
    }

    Neighbors nearest(int k, Workers workers) {
        int[][] lists = new int[size][];
        workers.forEach(TASK, sites.length, site -> {
            // One more than k, since the features of this site are among the candidates.
            double reach = tree.reach(sites[site], k + 1, population);
            double rounding = space == Space.PLANAR ? 4 * Math.ulp(reach) : rounding(site, reach);
            IntStream.Builder inside = IntStream.builder();
            IntStream.Builder tied = IntStream.builder();
            tree.within(
                    sites[site],
                    reach + rounding,
                    (near, gap) -> add(near, k + 1, gap < reach - rounding ? inside : tied));
            share(site, IntStream.concat(inside.build(), tied.build().sorted()).toArray(), k, lists);
        });
        return new Neighbors(lists);
    }

    private void add(int site, int atMost, IntStream.Builder to) {
        for (int i = 0; i < Math.min(atMost, population[site]); i++) {
            to.add(members[site][i]);
        }
    }

    /** Gives each feature of a site the first candidates that are not itself. */
    private void share(int site, int[] candidates, int atMost, int[][] lists) {
        for (int feature : members[site]) {
            int[] list = new int[Math.min(atMost, candidates.length - 1)];
            for (int taken = 0, i = 0; taken < list.length; i++) {
                if (candidates[i] != feature) {
                    list[taken++] = candidates[i];
                }
            }
            Arrays.sort(list);
            lists[feature] = list;
        }
    }

    private double rounding(int site, double chord) {
        double[] place = sites[site];
        return ROUNDING_ULPS * Math.ulp(Math.abs(place[0]) + Math.abs(place[1]) + Math.abs(place[2]) + chord);
    }

    private record Place(double x, double y, double z) {}
}
