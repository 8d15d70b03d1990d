package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.Geometry;

/**
 * Neighbours by the distance between points or centroids.
 *
 * <p>A band allows for the rounding of the coordinates, so that on a grid of 0.1 a band of 0.1 holds all four sides.
 * So do random ties among the nearest. {@link Ties#EARLIER_ROW} takes planar coordinates as they are stored, and so gives
 * the neighbours that spdep finds. Features in one place are indexed as one site, which keeps a pile of thousands of
 * geocoded addresses cheap. Heights are ignored.
 */
public final class Proximity {
    static final String TASK = "Finding neighbours";
    private static final int ROUNDING_ULPS = 32;

    private final List<? extends Geometry> geometries;
    private final Space space;
    private final int size;

    /** Sites are numbered as the tree has them, so that near ones are near in memory too. */
    private final KdTree tree;

    private final int[] siteOf;
    private final int[] population;

    /** The features, by site and then in their own order. */
    private final int[] members;

    private final int[] firstMember;

    /** A place near the origin was most likely computed from numbers as large as the layer's usual ones. */
    private final double usualMagnitude;

    public Proximity(List<? extends Geometry> geometries, Space space, Workers workers) {
        this.geometries = geometries;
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
        usualMagnitude = space == Space.PLANAR ? medianMagnitude() : 0;
    }

    /** The power of two at or below the median magnitude of the sites. */
    private double medianMagnitude() {
        int lowest = Double.MIN_EXPONENT - 1;
        int[] counts = new int[Double.MAX_EXPONENT + 2 - lowest];
        for (int site = 0; site < population.length; site++) {
            counts[Math.getExponent(magnitude(site)) - lowest]++;
        }
        int median = 0;
        for (int seen = counts[0]; 2L * seen < population.length; seen += counts[median]) {
            median++;
        }
        return Math.scalb(1.0, median + lowest);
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

    /** Whether any two features in one place have different heights. */
    boolean pilesUpHeights() {
        return IntStream.range(1, size)
                .filter(at -> siteOf[members[at]] == siteOf[members[at - 1]])
                .anyMatch(at -> Math.abs(height(members[at]) - height(members[at - 1])) > 0);
    }

    private double height(int feature) {
        return geometries.get(feature).getCoordinate().getZ();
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

    /** The diagonal of the box around the features that pass a test. */
    public double extent(IntPredicate counts) {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int feature = 0; feature < size; feature++) {
                if (counts.test(feature)) {
                    range.accept(tree.ordinate(siteOf[feature], axis));
                }
            }
            squares += (range.getMax() - range.getMin()) * (range.getMax() - range.getMin());
        }
        return space.distance(Math.sqrt(squares));
    }

    /** The features far outside the rest of the layer. */
    RemoteFeatures remote() {
        return named(farFromMedian());
    }

    /** Reads the features by site, which is the order of the tree's memory. */
    private BitSet farFromMedian() {
        double[][] axes = new double[space == Space.PLANAR ? 2 : 3][size];
        for (int site = 0; site < population.length; site++) {
            for (int axis = 0; axis < axes.length; axis++) {
                for (int member = 0; member < population[site]; member++) {
                    axes[axis][firstMember[site] + member] = tree.ordinate(site, axis);
                }
            }
        }
        BitSet features = new BitSet();
        RemoteFeatures.farFromMedian(axes).stream().forEach(at -> features.set(members[at]));
        return features;
    }

    private RemoteFeatures named(BitSet features) {
        return new RemoteFeatures(features, feature -> space.centre(geometries.get(feature)));
    }

    /** The least band that gives every feature a neighbour, with and without the remote ones. */
    public DefaultBand defaultBand(Workers workers) {
        int[] once = new int[population.length];
        Arrays.fill(once, 1);
        double[] toNearest = new double[population.length];
        workers.forEach(TASK, population.length, site -> toNearest[site] = tree.reach(site, 2, once));
        double lone = RemoteFeatures.loneBeyond(toNearest);
        BitSet remote = farFromMedian();
        double forAll = 0;
        double forRest = 0;
        for (int site = 0; site < population.length; site++) {
            if (population[site] == 1) {
                int feature = members[firstMember[site]];
                if (toNearest[site] > lone) {
                    remote.set(feature);
                }
                forAll = Math.max(forAll, toNearest[site]);
                forRest = remote.get(feature) ? forRest : Math.max(forRest, toNearest[site]);
            }
        }
        return new DefaultBand(space.distance(forAll), space.distance(forRest), named(remote));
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
            tree.within(site, chord + rounding(site, chord), (near, gap) -> add(near, found));
            share(site, found, size, lists);
        });
        return new Neighbors(lists);
    }

    /** The k nearest, by the options' k, rule for ties and seed. */
    Nearest nearest(WeightsOptions options, Workers workers) {
        int k = options.k();
        boolean drawn = options.ties() == Ties.RANDOM;
        int[][] lists = new int[size][];
        LongAdder tiedFeatures = new LongAdder();
        workers.forEach(TASK, population.length, site -> {
            // One more than k, since the features of this site are among the candidates.
            double reach = tree.reach(site, k + 1, population);
            double rounding = space == Space.PLANAR && !drawn ? 4 * Math.ulp(reach) : rounding(site, reach);
            IntList inside = new IntList();
            IntList tied = new IntList();
            tree.within(site, reach + rounding, (near, gap) -> add(near, gap < reach - rounding ? inside : tied));
            boolean mustChoose = inside.size() + tied.size() > k + 1;
            if (mustChoose) {
                tiedFeatures.add(population[site]);
            }
            if (mustChoose && drawn) {
                draw(site, inside, new TieDraw(options.seed(), tied.toArray()), k, lists);
            } else {
                tied.sort();
                for (int at = 0; at < tied.size(); at++) {
                    inside.add(tied.get(at));
                }
                share(site, inside, k, lists);
            }
        });
        return new Nearest(new Neighbors(lists), tiedFeatures.intValue());
    }

    /** Gives each feature of a site the nearer ones that are not itself, and fills its list from the tied ones. */
    private void draw(int site, IntList nearer, TieDraw tied, int k, int[][] lists) {
        for (int member = 0; member < population[site]; member++) {
            int feature = members[firstMember[site] + member];
            int[] list = new int[k];
            int taken = 0;
            for (int at = 0; at < nearer.size(); at++) {
                if (nearer.get(at) != feature) {
                    list[taken++] = nearer.get(at);
                }
            }
            tied.fill(feature, list, taken);
            Arrays.sort(list);
            lists[feature] = list;
        }
    }

    private void add(int site, IntList to) {
        for (int i = 0; i < population[site]; i++) {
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
        return ROUNDING_ULPS * Math.ulp(Math.max(usualMagnitude, magnitude(site) + chord));
    }

    private double magnitude(int site) {
        return Math.abs(tree.ordinate(site, 0)) + Math.abs(tree.ordinate(site, 1)) + Math.abs(tree.ordinate(site, 2));
    }

    /** The k nearest, and at how many features a tie had to be broken. */
    record Nearest(Neighbors neighbors, int tiedFeatures) {}
}
