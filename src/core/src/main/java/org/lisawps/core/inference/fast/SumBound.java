package org.lisawps.core.inference.fast;

import java.util.Arrays;

/**
 * Shows, with few terms, that a feature's weighted sum in a permutation falls short of the observed one.
 *
 * <p>Write each weight as a common level c plus a rest. The sum of the drawn values v is then
 *
 * <pre>
 * sum of w v = c (sum of v) + sum of (w - c) v
 * </pre>
 *
 * <p>The rests of the few heaviest positions are taken exactly. By Cauchy and Schwarz, the others add at most the length of
 * their rests times the length of v. The sum and the length of v are the same for all features with one number of members. So
 * the bound has two terms, and one for each heavy position. It is tightest where c is the mean of the other weights.
 *
 * <p>For a feature in the lower tail, all signs are reversed.
 */
final class SumBound {
    /** A bound is widened by this share of the most that a sum can be, for each term. That covers all rounding. */
    private static final double MARGIN = 1e-12;

    private final double[] weights;
    private final int[] heaviest;

    /** The factors of the sum of the drawn values, of their length, and of the value in each heavy position. */
    private final double[] factors;

    /** The most that a sum can move towards the observed one where the feature draws itself, and so gets another value. */
    private final double ownShift;

    /** A permutation whose bound is below this is neither beyond the observed sum nor tied with it. */
    private final double limit;

    /**
     * Prepares the bound of one feature.
     *
     * @param heavy how many positions are taken exactly, which must be fewer than all
     * @param sign 1 to bound the sums from above, or -1 from below
     * @param nearestTie the end of the range of ties on the side of the usual sums
     * @param own the feature's value
     * @param standIn the value that it gets in place of its own
     */
    SumBound(double[] weights, int heavy, int sign, double nearestTie, double own, double standIn) {
        this.weights = weights;
        limit = sign * nearestTie;
        int[] byWeight = heaviestFirst(weights, heavy);
        heaviest = Arrays.copyOf(byWeight, heavy);
        double level = 0;
        for (int rank = heavy; rank < weights.length; rank++) {
            level += weights[byWeight[rank]] / (weights.length - heavy);
        }
        double squares = 0;
        double largest = 0;
        factors = new double[heavy + 2];
        for (int rank = 0; rank < weights.length; rank++) {
            double rest = weights[byWeight[rank]] - level;
            largest = Math.max(largest, weights[rank]);
            if (rank < heavy) {
                factors[rank + 2] = sign * rest;
            } else {
                squares += rest * rest;
            }
        }
        factors[0] = sign * level;
        double margin = MARGIN * largest * weights.length * Math.sqrt(weights.length);
        factors[1] = Math.sqrt(squares) + margin;
        ownShift = largest * Math.max(0, sign * (standIn - own)) + margin * Math.abs(standIn);
    }

    /** All positions, starting with so many of the heaviest. */
    private static int[] heaviestFirst(double[] weights, int heavy) {
        int[] order = new int[weights.length];
        Arrays.setAll(order, position -> position);
        for (int rank = 0; rank < heavy; rank++) {
            int best = rank;
            for (int other = rank + 1; other < order.length; other++) {
                best = weights[order[other]] > weights[order[best]] ? other : best;
            }
            int position = order[best];
            order[best] = order[rank];
            order[rank] = position;
        }
        return order;
    }

    /**
     * Finds the permutations of a block that the bound does not settle.
     *
     * @param bounds is filled with the bound of each permutation
     * @return how many were put at the start of the last array
     */
    int findDoubtful(DrawBlock block, RunningSums running, double[] bounds, int[] doubtful) {
        double[][] terms = new double[factors.length][];
        terms[0] = running.sums(weights.length);
        terms[1] = running.lengths(weights.length);
        for (int rank = 0; rank < heaviest.length; rank++) {
            terms[rank + 2] = block.column(0)[heaviest[rank]];
        }
        BlockLoops.weightedSum(terms, factors, terms.length, block.size(), bounds);
        return findAtLeast(limit, bounds, block.size(), doubtful);
    }

    private static int findAtLeast(double limit, double[] values, int size, int[] found) {
        int count = 0;
        for (int at = 0; at < size; at++) {
            if (values[at] >= limit) {
                found[count++] = at;
            }
        }
        return count;
    }

    /** Whether a permutation with this bound is settled even if the feature draws itself in it. */
    boolean settlesOwnDraw(double bound) {
        return bound + ownShift < limit;
    }

    /** Computes the true sums in the first so many of a list of permutations, as if the feature never drew itself. */
    void sums(DrawBlock block, int[] permutations, int count, double[] sums) {
        Arrays.fill(sums, 0, count, 0);
        for (int position = 0; position < weights.length && count > 0; position++) {
            double[] drawn = block.column(0)[position];
            double weight = weights[position];
            for (int at = 0; at < count; at++) {
                sums[at] += weight * drawn[permutations[at]];
            }
        }
    }

    /** The true sum in one permutation of a block, as if the feature never drew itself. */
    double sum(DrawBlock block, int permutation) {
        double[][] drawn = block.column(0);
        double sum = 0;
        for (int position = 0; position < weights.length; position++) {
            sum += weights[position] * drawn[position][permutation];
        }
        return sum;
    }
}
