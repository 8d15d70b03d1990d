package org.lisawps.core.global;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Variable;
import org.lisawps.core.index.Columnar;
import org.lisawps.core.parts.Parts;
import org.lisawps.core.parts.Routes;
import org.lisawps.core.weights.LinkCensus;
import org.lisawps.core.weights.Links;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/**
 * {@link GlobalMoran} of a layer that is in parts. Not part of the stable API.
 *
 * <p>The links of a small layer are brought together, and tested as on one machine. On a large layer each part takes its own
 * sums. Two of those reach across parts: the weight that a feature gets from other parts, and the product of a link with its
 * reverse. Their terms are sent to places by the numbers of the features. A large layer is never shuffled, so where its I is not
 * nearly normal, the p-value is Cantelli's bound, which can only be too large.
 *
 * @param links for each part, the links of its features
 * @param variables one part, with the variables of the whole layer
 */
public record PartedMoran(
        Parts<Links> links, LinkCensus census, Parts<List<Variable>> variables, Standardization standardization) {
    /** Up to so many visits for each shuffle, the links are brought together. */
    private static final double MOST_VISITS = 2e7;

    /** Tests each variable. The list is empty if no feature has a neighbour. */
    public List<GlobalMoran> test(long seed) {
        Neighbors layer = Links.NONE.excerpt(census);
        if (layer.largestCount() == 0) {
            return List.of();
        }
        return GlobalMoran.visits(layer, 1) <= MOST_VISITS ? together(seed) : bySums();
    }

    private List<GlobalMoran> together(long seed) {
        Standardization scaling = standardization;
        return links.gathered()
                .with(
                        variables,
                        (all, lean) -> GlobalMoran.of(
                                lean.stream().map(Variable::held).toList(),
                                Links.joined(all).whole(),
                                scaling,
                                seed,
                                Workers.ALONE))
                .only();
    }

    List<GlobalMoran> bySums() {
        LinkCensus known = census;
        Standardization scaling = standardization;
        int size = Links.NONE.excerpt(census).layerSize();
        int places = links.count();
        Parts<Share> shares = links.with(
                        variables, (part, lean) -> Share.of(part.excerpt(known), lean, scaling, places))
                .kept();
        Sums own = shares.map(Share::sums).reduce(Sums::plus);
        double[] across = shares.send(places, Share::terms)
                .map(terms -> Terms.addUp(terms, own.s0, size))
                .reduce(PartedMoran::plus);
        shares.release();
        WeightSums sums =
                new WeightSums(size, own.s0, own.s1 + across[0], across[1], own.cubes, own.fourths, across[2]);
        return variables
                .map(lean -> IntStream.range(0, lean.size())
                        .mapToObj(v -> GlobalMoran.withoutShuffles(
                                lean.get(v),
                                sums.moran(lean.get(v), own.products[v]),
                                sums.isMoranNearlyNormal(lean.get(v))))
                        .toList())
                .only();
    }

    private static double[] plus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(at -> a[at] + b[at]).toArray();
    }

    /** The sums that parts can take alone. The products are z'Wz, for each variable. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sums(double s0, double s1, double cubes, double fourths, double[] products) implements Serializable {
        Sums plus(Sums more) {
            return new Sums(
                    s0 + more.s0,
                    s1 + more.s1,
                    cubes + more.cubes,
                    fourths + more.fourths,
                    PartedMoran.plus(products, more.products));
        }
    }

    /** What one part adds: its own sums, and the terms that it sends to each place. */
    private record Share(Sums sums, Map<Integer, Terms> terms) implements Serializable {
        static Share of(Neighbors excerpt, List<Variable> variables, Standardization standardization, int places) {
            int[] numbers = Objects.requireNonNull(excerpt.excerpt()).features();
            ScaledLinks scaled = new ScaledLinks(excerpt, standardization, Workers.ALONE);
            double[] products = variables.stream()
                    .map(variable -> variable.among(numbers).z().toArray())
                    .mapToDouble(z -> scaled.product(z, z))
                    .toArray();
            Map<Integer, List<Link>> outward = new TreeMap<>();
            IntUnaryOperator placeOf = feature -> (int) ((long) numbers[feature] * places / excerpt.layerSize());
            for (int i = 0; i < numbers.length; i++) {
                for (int position = 0; position < excerpt.count(i); position++) {
                    int j = excerpt.neighbor(i, position);
                    if (excerpt.count(j) == 0) {
                        outward.computeIfAbsent(placeOf.applyAsInt(Math.min(i, j)), unused -> new ArrayList<>())
                                .add(new Link(
                                        numbers[Math.min(i, j)], numbers[Math.max(i, j)], scaled.weight(i, position)));
                    }
                }
            }
            return new Share(
                    new Sums(
                            Arrays.stream(scaled.totals).sum() / 2,
                            scaled.s1,
                            scaled.cubes(),
                            scaled.fourths(),
                            products),
                    Routes.of(numbers.length, placeOf)
                            .messages(slots -> new Terms(
                                    Columnar.picked(numbers, slots),
                                    Columnar.picked(scaled.totals, slots),
                                    outward.getOrDefault(placeOf.applyAsInt(slots[0]), List.of()))));
        }
    }

    /** A link between two parts, in either direction. */
    private record Link(int earlier, int later, double weight) implements Serializable {}

    /** One part's share of the total weights of some features, and its links from or to them that leave the part. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Terms(int[] features, double[] totals, List<Link> links) implements Serializable {
        /** Gives what links between parts add to S1, and then the sums of the squared totals and of the squared margins. */
        static double[] addUp(List<Terms> all, double s0, int size) {
            int[] features = Columnar.joinedInts(all, Terms::features);
            double[] shares = Columnar.joinedDoubles(all, Terms::totals);
            IntSummaryStatistics range = Arrays.stream(features).summaryStatistics();
            double[] totals = new double[features.length == 0 ? 0 : range.getMax() - range.getMin() + 1];
            for (int at = 0; at < features.length; at++) {
                totals[features[at] - range.getMin()] += shares[at];
            }
            Map<Long, Double> unpaired = new HashMap<>();
            double pairs = 0;
            for (Link link : all.stream().flatMap(terms -> terms.links.stream()).toList()) {
                Double reverse = unpaired.put((long) link.earlier * size + link.later, link.weight);
                pairs += reverse == null ? 0 : 2 * reverse * link.weight;
            }
            return new double[] {
                pairs,
                Arrays.stream(totals).map(total -> total * total).sum(),
                Arrays.stream(totals)
                        .map(total -> WeightSums.margin(total, s0, size))
                        .map(margin -> margin * margin)
                        .sum()
            };
        }
    }
}
