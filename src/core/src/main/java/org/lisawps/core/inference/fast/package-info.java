/**
 * Faster ways to the tail counts of {@link org.lisawps.core.inference.PlainTally}. A new statistic needs nothing from
 * here. Each public class is a {@link org.lisawps.core.inference.DrawnStatistic} whose method {@code at} is its plain
 * definition, and whose {@code counter} picks one of four tallies. {@code FastTalliesTest} holds each to the plain counts.
 *
 * <p>With n features, m permutations and k neighbours each, the plain tally reads n m k values from all over the layer.
 * The shortcuts all rest on one fact: <b>every feature uses the same permutations</b>. So a permutation puts the same value
 * in position 1 for all features, the same in position 2, and so on.
 *
 * <p>There is one exception. A feature must not draw itself, so where a permutation holds its number, that feature alone
 * gets the layer's last feature instead. A permutation holds only k of the n features, which makes these <em>own
 * draws</em> rare. Each tally therefore counts as if there were none, and then mends them one by one.
 *
 * <p>Sharing is valid because each feature still gets a uniform sample of the other n - 1, without replacement. The price is
 * that features share their sampling error. Weights are "equal" below if every feature weighs all its own neighbours alike.
 *
 * <table>
 *   <caption>Which tally counts what</caption>
 *   <tr><th>Statistic<th>Class<th>Equal weights<th>Unequal weights
 *   <tr><td>Moran, Gi, Gi*, join counts<td>{@code WeightedSum}<td>Sums<td>Bounded
 *   <tr><td>Geary<td>{@code SquaredDistances}<td>Pairs<td>Streamed
 *   <tr><td>Multivariate Geary<td>{@code SquaredDistances}<td>Streamed, expanded<td>Streamed
 *   <tr><td>D_i<td>{@code DistancesFromCentre}<td>Streamed, with moments<td>Streamed, with moments
 * </table>
 *
 * <h2>The streamed tally</h2>
 *
 * <p>{@code StreamTally} looks up the drawn values once for all features. A {@code DrawBlock} holds those of about a
 * thousand permutations, as one array for each position. A feature's weighted sums in all those permutations are then
 *
 * <pre>
 * sums[0..m] = w1 * position1[0..m] + w2 * position2[0..m] + ... + wk * positionk[0..m]
 * </pre>
 *
 * <p>That is still n m k multiplications, but over short arrays that are read in order and stay in the cache, which Java
 * compiles to vector instructions. The feature's own draws are then computed again by the plain function and written over
 * the wrong sums, before any sum is counted. The loops add their terms in the order of the plain function, so both give
 * the same bits. The sizes of blocks do not depend on the number of threads, and so neither does any result.
 *
 * <h2>The bounded tally</h2>
 *
 * <p>With unequal weights, a weighted sum is still near a multiple of the plain sum, which all features share. {@code SumBound}
 * says how near, in far fewer terms than k. {@code BoundedTally} streams that bound in place of the sum, and adds up only those
 * draws that it lets reach the observed value. That pays for the features far out in a tail, which get most of the draws.
 *
 * <h2>The tally of sums</h2>
 *
 * <p>If a feature weighs its neighbours alike, its weighted sum rises with the plain sum of the first k drawn values, which
 * is the same number for all features with k neighbours. {@code SumTally} computes those m sums once. A feature's tails are
 * then a binary search for its observed sum among them, so the cost is about m k + n log m.
 *
 * <h2>The tally of pairs</h2>
 *
 * <p>With equal weights, local Geary at a feature with the value u, and with drawn values v, expands to
 *
 * <pre>
 * sum of (u - v)^2 = k u^2 - 2 u (sum of v) + (sum of v^2)
 * </pre>
 *
 * <p>The first term is the same in all the feature's draws, and is left out. The two sums are the same for all features with
 * k neighbours. So a permutation is a point (x, y) = (sum of v, sum of v^2), and a feature asks how many points lie on
 * either side of a line with the slope that its u gives. {@code PairTally} sorts the points so that it need only compute
 * those near the line, about the root of m. With several variables there is one sum for each, and the expanded form is
 * streamed, at a cost that no longer depends on k.
 */
@NullMarked
package org.lisawps.core.inference.fast;

import org.jspecify.annotations.NullMarked;
