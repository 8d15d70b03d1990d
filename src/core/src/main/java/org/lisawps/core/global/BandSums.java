package org.lisawps.core.global;

import java.util.List;
import java.util.stream.IntStream;
import org.lisawps.core.CompensatedSum;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Variable;
import org.lisawps.core.weights.NestedBands;
import org.lisawps.core.weights.Standardization;

/**
 * Moran's I in each of several nested bands, from one pass over the neighbours in the widest.
 *
 * <p>It gives the bits that {@link GlobalFormulas} gives for the links of each band, because it adds the same terms in the same
 * order. That takes mutual links: the weight that a feature gets can then be read off its own neighbours.
 */
final class BandSums {
    /** The places of a feature's sums: the weight that it gives and gets, its term of S1, and then its terms of z'Wz. */
    private static final int TOTAL = 0;

    private static final int PAIRS = 1;
    private static final int PRODUCTS = 2;

    private final List<Variable> variables;
    private final Standardization standardization;
    private final int size;
    private final int stride;

    /** For each band, the sums of the first feature, then those of the second, and so on. */
    private final double[][] sums;

    BandSums(
            NestedBands nested, int bands, List<Variable> variables, Standardization standardization, Workers workers) {
        this.variables = variables;
        this.standardization = standardization;
        size = variables.get(0).size();
        stride = PRODUCTS + variables.size();
        sums = new double[bands][Math.multiplyExact(size, stride)];
        nested.read(workers, Adder::new);
    }

    /** The memory that each band takes. */
    static long bytesPerBand(int features, int variables) {
        return features * (Integer.BYTES + (long) Double.BYTES * (PRODUCTS + variables));
    }

    /** Moran's I of each variable, in a band that has links, all of them mutual. */
    List<GlobalStatistic> morans(int band) {
        double[] own = sums[band];
        double[] totals = new double[size];
        CompensatedSum s1 = new CompensatedSum();
        double[] products = new double[variables.size()];
        for (int feature = 0; feature < size; feature++) {
            totals[feature] = own[feature * stride + TOTAL];
            s1.add(own[feature * stride + PAIRS]);
            for (int v = 0; v < products.length; v++) {
                products[v] += own[feature * stride + PRODUCTS + v];
            }
        }
        // Moran's I and its variance need no higher powers of the weights.
        WeightSums weights = WeightSums.of(totals, s1.value(), Double.NaN, Double.NaN);
        return IntStream.range(0, products.length)
                .mapToObj(v -> weights.moran(variables.get(v), products[v]))
                .toList();
    }

    /** One thread's reader. */
    private final class Adder implements NestedBands.Reader {
        private int[] features = new int[0];

        /** By band and place, the weight that a feature gives each of its neighbours. */
        private double[][] scales = new double[0][];

        /** By variable and place, a feature's z-score. */
        private double[][] z = new double[0][];

        @Override
        public void begin(int count) {
            if (count > features.length) {
                features = new int[count + count / 2];
                scales = new double[sums.length][features.length];
                z = new double[variables.size()][features.length];
            }
        }

        @Override
        public void meet(int place, int feature, int[] counts, int start) {
            features[place] = feature;
            for (int band = 0; band < scales.length; band++) {
                scales[band][place] = counts[start + band] == 0 ? 0 : standardization.scale(counts[start + band]);
            }
            for (int v = 0; v < z.length; v++) {
                z[v][place] = variables.get(v).z(feature);
            }
        }

        @Override
        public void neighbors(int feature, int band, int[] places, int count) {
            int own = 0;
            while (features[places[own]] != feature) {
                own++;
            }
            double[] given = scales[band];
            double weight = given[places[own]];
            double total = 0;
            double pairs = 0;
            for (int at = 0; at < count; at++) {
                if (at == own) {
                    // The feature's own links come between those from earlier features and those from later ones.
                    for (int link = 1; link < count; link++) {
                        total += weight;
                    }
                } else {
                    total += given[places[at]];
                    pairs += weight * (weight + given[places[at]]);
                }
            }
            sums[band][feature * stride + TOTAL] = total;
            sums[band][feature * stride + PAIRS] = pairs;
            for (int v = 0; v < z.length; v++) {
                sums[band][feature * stride + PRODUCTS + v] =
                        z[v][places[own]] * weight * lag(z[v], places, count, own);
            }
        }

        private static double lag(double[] z, int[] places, int count, int own) {
            double lag = 0;
            for (int at = 0; at < own; at++) {
                lag += z[places[at]];
            }
            for (int at = own + 1; at < count; at++) {
                lag += z[places[at]];
            }
            return lag;
        }
    }
}
