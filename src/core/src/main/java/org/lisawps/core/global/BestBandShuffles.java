package org.lisawps.core.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.CompensatedSum;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.MapShuffles;
import org.lisawps.core.inference.ShuffledMaps;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Proximity;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;

/**
 * The permutation test of Moran's I, Geary's c and G in a band that the values chose.
 *
 * <p>Each shuffled map may choose its band too. It is as extreme as the real map if its z-score in any band is as
 * extreme as the real one in the best band. This is the maximum-statistic test of Westfall and Young, and it holds the
 * level however the band was chosen. A band in which a statistic cannot vary is passed over for that statistic.
 */
public final class BestBandShuffles {
    /** The number of statistics: Moran's I, Geary's c and G. */
    private static final int STATISTICS = 3;

    /** The work for one feature in one band takes about as long as visiting this many links. */
    private static final double VISITS_PER_BAND = 4;

    /** Two z-scores this near each other are taken as equal, since rounding alone can part them. */
    private static final double TIE = 1e-9;

    private final List<Variable> variables;

    /** The position in {@link #bands} of the band that the real map chose. */
    private final int chosen;

    /** The bands that have any link, the narrowest first. */
    private final List<Band> bands = new ArrayList<>();

    /** For each feature, its neighbours in the narrowest band, then those that the next band adds, and so on. */
    private final int[][] outwards;

    /** By feature and then by band, the number of its neighbours, and the weight of each. */
    private final int[] counts;

    private final double[] scales;

    public BestBandShuffles(
            BestBand best, Sample sample, Space space, Standardization standardization, Workers workers) {
        variables = sample.variables();
        Proximity proximity = new Proximity(sample.geometries(), space, workers);
        List<Correlogram.Band> linked =
                best.tried().stream().filter(band -> band.meanNeighbors() > 0).toList();
        chosen = best.number() - (best.tried().size() - linked.size());
        outwards = new int[sample.size()][0];
        counts = new int[sample.size() * linked.size()];
        scales = new double[counts.length];
        boolean[] listed = new boolean[sample.size()];
        for (int band = 0; band < linked.size(); band++) {
            Neighbors neighbors = proximity.band(linked.get(band).distance(), workers);
            CompensatedSum totalWeight = new CompensatedSum();
            for (int i = 0, at = band; i < outwards.length; i++, at += linked.size()) {
                outwards[i] = extended(outwards[i], neighbors.of(i), listed);
                counts[at] = neighbors.count(i);
                scales[at] = counts[at] == 0 ? 0 : standardization.scale(counts[at]);
                totalWeight.add(scales[at] * counts[at]);
            }
            GlobalFormulas formulas = new GlobalFormulas(neighbors, standardization, workers);
            bands.add(new Band(
                    totalWeight.value(),
                    variables.stream()
                            .map(variable -> new GlobalShuffles(formulas, variable).statistics())
                            .toList()));
        }
    }

    /**
     * Appends to a list of neighbours those that a wider one adds.
     *
     * @param listed has room for all features, and is all false before and after
     */
    private static int[] extended(int[] narrower, int[] wider, boolean[] listed) {
        int[] all = Arrays.copyOf(narrower, wider.length);
        for (int neighbor : narrower) {
            listed[neighbor] = true;
        }
        int size = narrower.length;
        for (int neighbor : wider) {
            if (!listed[neighbor]) {
                all[size++] = neighbor;
            }
            listed[neighbor] = false;
        }
        return all;
    }

    /** About how many links one shuffle of one variable visits. */
    public static double visits(BestBand best, int features) {
        List<Correlogram.Band> tried = best.tried();
        return features * (tried.get(tried.size() - 1).meanNeighbors() + VISITS_PER_BAND * tried.size());
    }

    /**
     * The p-values of a variable, in the order of {@link GlobalShuffles#statistics}. A statistic without a z-score gets
     * 1.
     */
    public double[] p(int variable, MapShuffles engine, Tails tails) {
        double[] z = variables.get(variable).z().toArray();
        double mean = variables.get(variable).meanScore();
        double[] real = values(new ShuffledMaps(z), mean)[0];
        TailCounts scored = engine.countShuffles(
                z,
                maps -> Arrays.stream(values(maps, mean))
                        .map(shuffled -> scores(variable, real, shuffled))
                        .toArray(double[][]::new),
                new double[2 * STATISTICS],
                Integer.MAX_VALUE);
        // The real map gets 1 for every score. So the smaller tail of a score holds the shuffles that get 1 too, which
        // are those that are at least as extreme.
        return IntStream.range(0, STATISTICS)
                .mapToDouble(s -> Math.min(scored.p(2 * s, tails), scored.p(2 * s + 1, tails)))
                .toArray();
    }

    /**
     * Gives a shuffled map two scores for each statistic. The first is 1 if its z-score in any band is as high as the real
     * map's in the chosen band. The second is 1 if it is as low. Otherwise they are 0.
     */
    private double[] scores(int variable, double[] real, double[] shuffled) {
        double[] scores = new double[2 * STATISTICS];
        for (int at = 0; at < shuffled.length; at++) {
            int s = at % STATISTICS;
            GlobalStatistic own =
                    bands.get(at / STATISTICS).statistics.get(variable).get(s);
            double observed = bands.get(chosen).statistics.get(variable).get(s).z();
            double excess = own.z() + (shuffled[at] - real[at]) / Math.sqrt(own.variance()) - observed;
            scores[2 * s] = excess >= -TIE ? 1 : scores[2 * s];
            scores[2 * s + 1] = excess <= TIE ? 1 : scores[2 * s + 1];
        }
        return scores;
    }

    /**
     * Computes, for each copy of the map, I, c and G in each band in turn. They may be off by a constant that is the same for
     * every shuffle, and so cancels against the real map.
     *
     * @param mean the mean of the values in standard deviations, so that z + mean is a value in that unit
     */
    private double[][] values(ShuffledMaps maps, double mean) {
        int size = outwards.length;
        double[][] values = new double[ShuffledMaps.COPIES][STATISTICS * bands.size()];
        for (int i = 0; i < size; i++) {
            addFeature(maps, i, values);
        }
        for (double[] own : values) {
            for (int at = 0; at < own.length; at += STATISTICS) {
                double totalWeight = bands.get(at / STATISTICS).totalWeight;
                double products = own[at];
                own[at] = size * products / (totalWeight * (size - 1));
                own[at + 1] /= 2 * totalWeight;
                own[at + 2] = (products + mean * own[at + 2]) / ((size - 1) * (size * mean * mean - 1));
            }
        }
        return values;
    }

    /**
     * Adds a feature's terms in every band to the sums of each copy of the map. Each link is visited once, since a band adds
     * its ring to the sums of the narrower ones.
     */
    private void addFeature(ShuffledMaps maps, int i, double[][] sums) {
        int[] neighbors = outwards[i];
        int bandCount = bands.size();
        Around first = new Around();
        Around second = new Around();
        Around third = new Around();
        Around fourth = new Around();
        for (int band = 0, position = 0; band < bandCount; band++) {
            int count = counts[i * bandCount + band];
            for (; position < count; position++) {
                int j = neighbors[position];
                first.add(maps.at(j, 0));
                second.add(maps.at(j, 1));
                third.add(maps.at(j, 2));
                fourth.add(maps.at(j, 3));
            }
            double scale = scales[i * bandCount + band];
            first.addTerms(maps.at(i, 0), scale, count, sums[0], STATISTICS * band);
            second.addTerms(maps.at(i, 1), scale, count, sums[1], STATISTICS * band);
            third.addTerms(maps.at(i, 2), scale, count, sums[2], STATISTICS * band);
            fourth.addTerms(maps.at(i, 3), scale, count, sums[3], STATISTICS * band);
        }
    }

    /** The sum of the values of a feature's neighbours so far, and the sum of their squares. */
    private static final class Around {
        private double lag;
        private double square;

        void add(double z) {
            lag += z;
            square += z * z;
        }

        /** Adds to the weighted sums, over the links, of the products, the squared differences and the sums of their two ends. */
        void addTerms(double z, double scale, int count, double[] sums, int at) {
            sums[at] += scale * z * lag;
            sums[at + 1] += scale * (count * z * z - 2 * z * lag + square);
            sums[at + 2] += scale * (count * z + lag);
        }
    }

    /** The sum of a band's weights, and its statistics on the real map by variable. */
    private record Band(double totalWeight, List<List<GlobalStatistic>> statistics) {}
}
