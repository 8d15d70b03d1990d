package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lisawps.core.Workers;
import org.lisawps.core.index.IntList;
import org.lisawps.core.index.KdTree;

/**
 * Everything that lies within a band of some cell of the tree, for one thread. The sites of a cell are so near each other that
 * they share most of their neighbours. So the tree is searched once for them all, and each then only measures these candidates.
 *
 * <p>A candidate is either a site, or one of the features at a site. Features are in ascending order, as lists of neighbours are.
 */
final class Vicinity {
    private final Sites sites;
    private final KdTree tree;
    private final IntList near = new IntList();

    /** Each candidate's feature in the upper half, and its site in the lower. */
    private long[] candidates = new long[0];

    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private double[] zs = new double[0];
    private int size;

    /** The candidates that the latest site has found, and their squared distances from it. */
    private int[] found = new int[0];

    private double[] squares = new double[0];

    Vicinity(Sites sites) {
        this.sites = sites;
        tree = sites.tree();
    }

    /** The largest squared distance from a site that is within a band, which allows for the rounding of the coordinates. */
    double limit(int site, double chord) {
        double radius = chord + sites.rounding(site, chord);
        return radius * radius;
    }

    /** Takes as candidates the sites that may be within a band of those from the first up to the end. */
    void gatherSites(int first, int end, double chord) {
        search(first, end, chord);
        resize(near.size());
        for (int at = 0; at < size; at++) {
            candidates[at] = near.get(at);
        }
        locate();
    }

    /** Takes as candidates the features at those sites. */
    void gatherFeatures(int first, int end, double chord) {
        search(first, end, chord);
        int features = 0;
        for (int at = 0; at < near.size(); at++) {
            features += sites.population(near.get(at));
        }
        resize(features);
        for (int at = 0, filled = 0; at < near.size(); at++) {
            int site = near.get(at);
            for (int member = 0; member < sites.population(site); member++) {
                candidates[filled++] = (long) sites.member(site, member) << Integer.SIZE | site;
            }
        }
        Arrays.sort(candidates, 0, size);
        locate();
    }

    private void search(int first, int end, double chord) {
        double limit = 0;
        for (int site = first; site < end; site++) {
            limit = Math.max(limit, limit(site, chord));
        }
        near.clear();
        tree.aroundBox(first, end, limit, near);
    }

    private void resize(int count) {
        size = count;
        if (count > candidates.length) {
            int capacity = count + count / 2;
            candidates = new long[capacity];
            xs = new double[capacity];
            ys = new double[capacity];
            zs = new double[capacity];
            found = new int[capacity];
            squares = new double[capacity];
        }
    }

    private void locate() {
        for (int at = 0; at < size; at++) {
            xs[at] = tree.ordinate(site(at), 0);
            ys[at] = tree.ordinate(site(at), 1);
            zs[at] = tree.ordinate(site(at), 2);
        }
    }

    /** The number of candidates. */
    int size() {
        return size;
    }

    int site(int candidate) {
        return (int) candidates[candidate];
    }

    int feature(int candidate) {
        return (int) (candidates[candidate] >>> Integer.SIZE);
    }

    /** Finds the candidates within a band of one of the cell's sites, itself included, and returns how many there are. */
    int find(int site, double chord) {
        double x = tree.ordinate(site, 0);
        double y = tree.ordinate(site, 1);
        double z = tree.ordinate(site, 2);
        for (int at = 0; at < size; at++) {
            double dx = x - xs[at];
            double dy = y - ys[at];
            double dz = z - zs[at];
            squares[at] = dx * dx + dy * dy + dz * dz;
        }
        long limit = Double.doubleToRawLongBits(limit(site, chord));
        int count = 0;
        for (int at = 0; at < size; at++) {
            found[count] = at;
            count += isWithin(squares[at], limit);
        }
        return count;
    }

    /** Keeps those of the so many found candidates that are within a narrower band too, and returns how many they are. */
    int narrow(int count, int site, double chord) {
        long limit = Double.doubleToRawLongBits(limit(site, chord));
        int kept = 0;
        for (int at = 0; at < count; at++) {
            int candidate = found[at];
            found[kept] = candidate;
            kept += isWithin(squares[candidate], limit);
        }
        return kept;
    }

    /** Gives 1 or 0 without a branch, whose outcome the processor could not predict. The bits of a square rise with it. */
    private static int isWithin(double square, long limitBits) {
        return (int) (~(limitBits - Double.doubleToRawLongBits(square)) >>> 63);
    }

    /** The candidates that were found, in ascending order, at the start of an array that the caller must not change. */
    int[] found() {
        return found;
    }

    /** The so many features that were found, but for one of them. */
    int[] foundBeside(int feature, int count) {
        int[] others = new int[count - 1];
        for (int at = 0; at < others.length; at++) {
            int other = feature(found[at]);
            others[at] = other < feature ? other : feature(found[at + 1]);
        }
        return others;
    }

    /** The squared distance of a candidate from the latest site. */
    double square(int candidate) {
        return squares[candidate];
    }

    /** Passes each cell of the tree to some work, with a vicinity that belongs to the thread. */
    static void forEachCell(Sites sites, Workers workers, Supplier<CellWork> newWork) {
        int[] starts = sites.tree().cellStarts();
        workers.run(NeighborSearch.TASK, starts.length - 1, 16, () -> {
            Vicinity vicinity = new Vicinity(sites);
            CellWork work = newWork.get();
            return (Workers.Lane) (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    work.run(vicinity, starts[cell], starts[cell + 1]);
                }
            };
        });
    }

    /** One thread's work on cells, each of which holds the sites from the first up to the end. */
    interface CellWork {
        void run(Vicinity vicinity, int first, int end);
    }
}
