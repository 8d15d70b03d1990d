package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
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
    static final String TASK = "Finding neighbours";
    private static final int ROUNDING_ULPS = 32;

    private final Space space;
    private final int size;

    /** Sites are numbered as the tree has them, so that near ones are near in memory too. */
    private final KdTree tree;

    private final int[] siteOf;
    private final int[] population;

    /** The features, by site and then in their own order. */
    private final int[] members;

    private final int[] firstMember;

    public Proximity(List<? extends Geometry> geometries, Space space, Workers workers) {
        this.space = space;
        size = geometries.size();
        double[] places = new double[3 * size];
        workers.forEach(
                TASK, size, i -> System.arraycopy(space.embed(space.centre(geometries.get(i))), 0, places, 3 * i, 3));
        siteOf = new int[size];
        population = new int[merge(places, siteOf)];
        tree = new KdTree(Arrays.copyOf(places, 3 * population.length), workers.part(1, 1));
        int[] renumbered = new int[population.length];
        for (int site = 0; site < population.length; site++) {
            renumbered[tree.original(site)] = site;
        }
        for (int i = 0; i < size; i++) {
            siteOf[i] = renumbered[siteOf[i]];
            population[siteOf[i]]++;
        }
        firstMember = population.clone();
        for (int site = 1; site < population.length; site++) {
            firstMember[site] += firstMember[site - 1];
        }
        members = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            members[--firstMember[siteOf[i]]] = i;
        }
    }

    /** Moves the distinct places to the front, notes which of them each was, and gives their number. */
    private static int merge(double[] places, int[] numbers) {
        int[] slots = new int[4 * Integer.highestOneBit(numbers.length)];
        int distinct = 0;
        for (int i = 0; i < numbers.length; i++) {
            long hash = 0;
            for (int axis = 0; axis < 3; axis++) {
                hash = (hash + Double.doubleToLongBits(places[3 * i + axis])) * 0x9E3779B97F4A7C15L;
                hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
            }
            int slot = (int) (hash >>> 32) & (slots.length - 1);
            while (slots[slot] > 0
                    && !Arrays.equals(places, 3 * i, 3 * i + 3, places, 3 * slots[slot] - 3, 3 * slots[slot])) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                System.arraycopy(places, 3 * i, places, 3 * distinct, 3);
                slots[slot] = ++distinct;
            }
            numbers[i] = slots[slot] - 1;
        }
        return distinct;
    }

    /** How many features share their place with another. */
    int coincident() {
        return Arrays.stream(population).filter(count -> count > 1).sum();
    }

    /** The features in an order in which each is near the last, which is the fastest to measure them in. */
    int feature(int place) {
        return members[place];
    }

    /** The distance between two features. */
    double between(int a, int b) {
        return space.distance(Math.sqrt(tree.between(siteOf[a], siteOf[b])));
    }

    /** How much rounding may have changed a distance from a feature. */
    double roundingAt(int feature, double distance) {
        return rounding(siteOf[feature], distance);
    }

    /** The diagonal of the box around all features. */
    public double extent() {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int site = 0; site < population.length; site++) {
                range.accept(tree.ordinate(site, axis));
            }
            squares += (range.getMax() - range.getMin()) * (range.getMax() - range.getMin());
        }
        return space.distance(Math.sqrt(squares));
    }

    /** The least band that gives every feature a neighbour. */
    public double leastBand(Workers workers) {
        double[] nearest = new double[population.length];
        workers.forEach(TASK, population.length, site -> nearest[site] = tree.reach(site, 2, population));
        return space.distance(Arrays.stream(nearest).max().orElse(0));
    }

    /** Whether a band would hold more links than this, found without building them. */
    public boolean bandExceeds(double distance, long links, Workers workers) {
        if ((long) size * (size - 1) <= links) {
            return false;
        }
        double chord = space.chord(distance);
        LongAdder total = new LongAdder();
        workers.forEach(TASK, population.length, site -> {
            if (total.sum() <= links) {
                long[] others = {-1};
                tree.within(site, chord + rounding(site, chord), (near, gap) -> others[0] += population[near]);
                total.add(others[0] * population[site]);
            }
        });
        return total.sum() > links;
    }

    public Neighbors band(double distance, Workers workers) {
        double chord = space.chord(distance);
        int[][] lists = new int[size][];
        workers.forEach(TASK, population.length, site -> {
            IntList found = new IntList();
            tree.within(site, chord + rounding(site, chord), (near, gap) -> add(near, size, found));
            share(site, found, size, lists);
        });
        return new Neighbors(lists);
    }

    Neighbors nearest(int k, Workers workers) {
        int[][] lists = new int[size][];
        workers.forEach(TASK, population.length, site -> {
            // One more than k, since the features of this site are among the candidates.
            double reach = tree.reach(site, k + 1, population);
            double rounding = space == Space.PLANAR ? 4 * Math.ulp(reach) : rounding(site, reach);
            IntList inside = new IntList();
            IntList tied = new IntList();
            tree.within(
                    site, reach + rounding, (near, gap) -> add(near, k + 1, gap < reach - rounding ? inside : tied));
            tied.sort();
            for (int at = 0; at < tied.size(); at++) {
                inside.add(tied.get(at));
            }
            share(site, inside, k, lists);
        });
        return new Neighbors(lists);
    }

    private void add(int site, int atMost, IntList to) {
        for (int i = 0; i < Math.min(atMost, population[site]); i++) {
            to.add(members[firstMember[site] + i]);
        }
    }

    /** Gives each feature of a site the first candidates that are not itself. */
    private void share(int site, IntList candidates, int atMost, int[][] lists) {
        for (int member = 0; member < population[site]; member++) {
            int feature = members[firstMember[site] + member];
            int[] list = new int[Math.min(atMost, candidates.size() - 1)];
            for (int taken = 0, i = 0; taken < list.length; i++) {
                if (candidates.get(i) != feature) {
                    list[taken++] = candidates.get(i);
                }
            }
            Arrays.sort(list);
            lists[feature] = list;
        }
    }

    private double rounding(int site, double chord) {
        return ROUNDING_ULPS
                * Math.ulp(Math.abs(tree.ordinate(site, 0))
                        + Math.abs(tree.ordinate(site, 1))
                        + Math.abs(tree.ordinate(site, 2))
                        + chord);
    }
}
