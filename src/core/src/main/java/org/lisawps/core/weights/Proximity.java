package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;
import org.lisawps.core.index.IntList;
import org.lisawps.core.index.KdTree;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds neighbours by the distance between points or centroids. Heights are ignored. Queries may run on many threads.
 *
 * <p>A band allows for the rounding of the coordinates, so that on a grid of 0.1 a band of 0.1 holds all four sides.
 * {@link Ties#RANDOM} likewise takes distances that differ only by rounding as equal. {@link Ties#EARLIER_ROW} takes planar
 * coordinates as they are stored, and so gives the neighbours that spdep finds.
 */
public final class Proximity {
    private static final String TASK = NeighborSearch.TASK;
    private static final int SITES_PER_CHUNK = 256;

    private final List<? extends Geometry> geometries;
    private final Space space;
    private final int size;
    private final Sites sites;
    private final KdTree tree;
    private final @Nullable Frame frame;

    /** The latest band whose links were all counted. Callers often ask about one band twice. */
    private volatile @Nullable BandCount counted;

    /** Indexes geometries, none of which may be empty. */
    public Proximity(List<? extends Geometry> geometries, Space space, Workers workers) {
        this(geometries, space, workers, null);
    }

    /** Takes a frame if the geometries are those of a tile. Only its own features are then counted. */
    Proximity(List<? extends Geometry> geometries, Space space, Workers workers, @Nullable Frame frame) {
        this.frame = frame;
        this.geometries = geometries;
        this.space = space;
        size = geometries.size();
        sites = new Sites(geometries, space, workers, frame == null ? null : frame.usualMagnitude());
        tree = sites.tree();
    }

    /** The layout of the same geometries, which uses this index and builds no other. */
    HeldLayout layout(Workers workers) {
        return new HeldLayout(geometries, space, workers, frame).indexedBy(this);
    }

    Space space() {
        return space;
    }

    Sites sites() {
        return sites;
    }

    /** How many features at a site count. Those of a tile's halo do not. */
    private long countAt(int site) {
        if (frame == null) {
            return sites.population(site);
        }
        BitSet own = frame.own();
        return IntStream.range(0, sites.population(site))
                .filter(member -> own.get(sites.member(site, member)))
                .count();
    }

    /** The distance between two features, which on lon/lat is in metres. */
    double between(int a, int b) {
        return space.distance(Math.sqrt(tree.squaredDistance(sites.of(a), sites.of(b))));
    }

    /** How much the rounding of the coordinates may have changed a distance from a feature. */
    double roundingAt(int feature, double distance) {
        return sites.rounding(sites.of(feature), distance);
    }

    /** The feature with a rank in the index. Measuring features in this order is fastest, since each is near the last. */
    int featureInIndexOrder(int rank) {
        return sites.featureAt(rank);
    }

    /** Links all features that are at most a distance apart. Ask {@link #bandExceeds} first if they could be many. */
    public Neighbors band(double distance, Workers workers) {
        double chord = space.chord(distance);
        int[][] lists = new int[size][];
        Vicinity.forEachCell(sites, workers, () -> (vicinity, first, end) -> {
            vicinity.gatherFeatures(first, end, chord);
            for (int site = first; site < end; site++) {
                int found = vicinity.find(site, chord);
                for (int member = 0; member < sites.population(site); member++) {
                    int feature = sites.member(site, member);
                    lists[feature] = vicinity.foundBeside(feature, found);
                }
            }
        });
        return new Neighbors(lists);
    }

    /** Counts the neighbours in bands whose distances never fall, and prepares to read them. */
    public NestedBands bands(double[] distances, Workers workers) {
        return new NestedBands(sites, space, distances, workers);
    }

    /**
     * Links all features that are at most a distance apart, unless that makes too many links.
     *
     * @param setBy the parameter that the distance came from, which the error asks the user to lower
     * @throws InputException before any link is stored, if there would be more than the limit allows
     */
    Neighbors band(double distance, LinkLimit limit, WeightsParameter<Double> setBy, Workers workers) {
        limit.check(
                bandLinks(distance, limit, workers.part(0, 0.4)),
                workers.limits(),
                setBy.name(),
                "Use a smaller distance than " + NeighborWarnings.roundedUp(distance) + ", or weights=KNN");
        return band(distance, workers.part(0.4, 1));
    }

    /** Whether a band would hold more than so many links. They are counted without being stored. */
    public boolean bandExceeds(double distance, long links, Workers workers) {
        return (long) size * (size - 1) > links && countBand(distance, links, workers) > links;
    }

    /** The number of links in a band, or some number past the limit if it has more than that. */
    public long bandLinks(double distance, LinkLimit limit, Workers workers) {
        return countBand(distance, limit.most(workers.limits()), workers);
    }

    /** Counts the links of a band, and gives up once there are more than so many. */
    long countBand(double distance, long links, Workers workers) {
        BandCount known = counted;
        if (known != null && known.distance == distance) {
            return known.links;
        }
        double chord = space.chord(distance);
        LongAdder total = new LongAdder();
        Vicinity.forEachCell(sites, workers, () -> (vicinity, first, end) -> {
            if (total.sum() <= links) {
                total.add(countCell(vicinity, first, end, chord));
            }
        });
        if (total.sum() <= links) {
            counted = new BandCount(distance, total.sum());
        }
        return total.sum();
    }

    private long countCell(Vicinity vicinity, int first, int end, double chord) {
        vicinity.gatherSites(first, end, chord);
        long links = 0;
        for (int site = first; site < end; site++) {
            // The count starts at -1 because a feature finds itself.
            long others = -1;
            for (int at = 0, found = vicinity.find(site, chord); at < found; at++) {
                others += sites.population(vicinity.site(vicinity.found()[at]));
            }
            links += others * countAt(site);
        }
        return links;
    }

    /** Links each feature to its k nearest, by a rule. There must be over k features. */
    Layout.Nearest nearest(Layout.NearestRule rule, Workers workers) {
        int k = rule.k();
        long seed = rule.seed();
        boolean drawn = rule.ties() == Ties.RANDOM;
        IntUnaryOperator numbers = frame == null ? feature -> feature : frame::numberInLayer;
        int[][] lists = new int[size][];
        // The lists are allocated in the order in which statistics read them, and filled in the order of the index.
        workers.part(0, 0).forEach(TASK, size, feature -> lists[feature] = new int[k]);
        LongAdder tiedFeatures = new LongAdder();
        workers.run(TASK, sites.count(), SITES_PER_CHUNK, () -> {
            IntList nearer = new IntList();
            IntList tied = new IntList();
            return (Workers.Lane) (from, to) -> {
                fetchLists(from, to, lists);
                for (int site = from; site < to; site++) {
                    // The search is for k + 1 features, because each feature of the site finds itself.
                    findNearest(site, k + 1, drawn, nearer, tied);
                    boolean mustChoose = nearer.size() + tied.size() > k + 1;
                    if (mustChoose) {
                        tiedFeatures.add(countAt(site));
                    }
                    if (mustChoose && drawn) {
                        draw(site, nearer, new TieDraw(seed, tied.toArray(), numbers), lists);
                    } else {
                        takeFirst(site, nearer, tied, lists);
                    }
                }
            };
        });
        return new Layout.Nearest(new Neighbors(lists), tiedFeatures.intValue());
    }

    /**
     * Brings the lists of some sites into the cache by writing to both their ends. They lie all over memory, and in so short a
     * loop the processor waits for many at once.
     */
    private void fetchLists(int from, int to, int[][] lists) {
        for (int site = from; site < to; site++) {
            int[] list = lists[sites.member(site, 0)];
            list[0] = 0;
            list[list.length - 1] = 0;
        }
    }

    /** Fills two lists with the so many features nearest to a site: those that tie for the last place, and the nearer ones. */
    private void findNearest(int site, int count, boolean drawn, IntList nearer, IntList tied) {
        double reach = sites.reach(site, count);
        double rounding = space == Space.PLANAR && !drawn ? 4 * Math.ulp(reach) : sites.rounding(site, reach);
        nearer.clear();
        tied.clear();
        tree.within(
                site, reach + rounding, (near, gap) -> sites.addMembers(near, gap < reach - rounding ? nearer : tied));
    }

    /** Gives each feature of a site the nearer features other than itself, and draws the rest of its list from the tied. */
    private void draw(int site, IntList nearer, TieDraw tied, int[][] lists) {
        for (int member = 0; member < sites.population(site); member++) {
            int feature = sites.member(site, member);
            int[] list = lists[feature];
            int taken = 0;
            for (int at = 0; at < nearer.size(); at++) {
                if (nearer.get(at) != feature) {
                    list[taken++] = nearer.get(at);
                }
            }
            tied.fill(feature, list, taken);
            Arrays.sort(list);
        }
    }

    /** Gives each feature of a site the nearer features other than itself, and then the earliest of the tied. */
    private void takeFirst(int site, IntList nearer, IntList tied, int[][] lists) {
        tied.sort();
        for (int member = 0; member < sites.population(site); member++) {
            int feature = sites.member(site, member);
            int[] list = lists[feature];
            for (int taken = 0, at = 0; taken < list.length; at++) {
                int candidate = at < nearer.size() ? nearer.get(at) : tied.get(at - nearer.size());
                if (candidate != feature) {
                    list[taken++] = candidate;
                }
            }
            Arrays.sort(list);
        }
    }

    /** Finds the least band that gives every feature a neighbour, both with and without the remote features. */
    public DefaultBand defaultBand(Workers workers) {
        double[] toNearest = sites.toNearest(workers);
        double lone = RemoteFeatures.loneBeyond(toNearest);
        BitSet remote = farFromMedian();
        double forAll = 0;
        double forRest = 0;
        for (int site = 0; site < sites.count(); site++) {
            // Features that share a site are each other's neighbours in any band.
            if (sites.population(site) == 1) {
                int feature = sites.member(site, 0);
                if (toNearest[site] > lone) {
                    remote.set(feature);
                }
                forAll = Math.max(forAll, toNearest[site]);
                forRest = remote.get(feature) ? forRest : Math.max(forRest, toNearest[site]);
            }
        }
        return new DefaultBand(space.distance(forAll), space.distance(forRest), withPlaces(remote));
    }

    /** The features that lie far outside the rest of the layer. */
    RemoteFeatures remote() {
        return withPlaces(farFromMedian());
    }

    private BitSet farFromMedian() {
        double[][] axes = new double[space == Space.PLANAR ? 2 : 3][size];
        for (int site = 0, rank = 0; site < sites.count(); site++) {
            for (int member = 0; member < sites.population(site); member++, rank++) {
                for (int axis = 0; axis < axes.length; axis++) {
                    axes[axis][rank] = tree.ordinate(site, axis);
                }
            }
        }
        BitSet features = new BitSet();
        RemoteFeatures.farFromMedian(axes).stream().forEach(rank -> features.set(sites.featureAt(rank)));
        return features;
    }

    private RemoteFeatures withPlaces(BitSet features) {
        return new RemoteFeatures(features, feature -> space.centre(geometries.get(feature)));
    }

    /** The diagonal of the box around the features that pass a test. */
    public double extent(IntPredicate counts) {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int feature = 0; feature < size; feature++) {
                if (counts.test(feature)) {
                    range.accept(tree.ordinate(sites.of(feature), axis));
                }
            }
            squares += (range.getMax() - range.getMin()) * (range.getMax() - range.getMin());
        }
        return space.distance(Math.sqrt(squares));
    }

    /** How many features share their place with another. */
    int coincident() {
        return IntStream.range(0, sites.count())
                .map(sites::population)
                .filter(count -> count > 1)
                .sum();
    }

    /** Whether any two features in one place have different heights. */
    boolean pilesUpHeights() {
        return IntStream.range(1, size)
                .filter(rank -> sites.of(sites.featureAt(rank)) == sites.of(sites.featureAt(rank - 1)))
                .anyMatch(rank -> Math.abs(height(sites.featureAt(rank)) - height(sites.featureAt(rank - 1))) > 0);
    }

    private double height(int feature) {
        return geometries.get(feature).getCoordinate().getZ();
    }

    private record BandCount(double distance, long links) {}
}
