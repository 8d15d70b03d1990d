package org.lisawps.benchmark.calibration;

import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.data.Rates;
import org.lisawps.core.data.Series;

/** Values without any spatial pattern, and the same with a cluster planted in them. */
enum Noise {
    /** Standard normal. The cluster is 3 deviations higher. */
    NORMAL("Normal"),
    /** The exponential of the normal values. */
    LOGNORMAL("Lognormal"),
    /** Poisson counts with a mean of 0.2, so that four in five are 0. In the cluster the mean is 3. */
    SPARSE_COUNTS("Sparse counts"),
    /** One risk of 0.5% on populations from 200 to 20,000, which rise and fall like towns. The cluster has four times the risk. */
    RATES("Rates on unequal bases"),
    /** The same with a risk of 5 in 100,000, so that no cell expects over one event. In the cluster it is 50 times that. */
    RARE_RATES("Rates of rare events");

    private static final double SHIFT = 3;
    private static final double SPARSE_MEAN = 0.2;
    private static final double RISK = 0.005;
    private static final double RARE_RISK = 0.000_05;
    /** The distance from one town to the next, in cells. */
    private static final double TOWN_SPACING = 20;

    final String label;

    Noise(String label) {
        this.label = label;
    }

    /** One map. Rates are standardised as {@code baseColumn} does it. */
    Drawn draw(Lattice lattice, IntPredicate planted, RandomGenerator random) {
        double[] bases = new double[lattice.size()];
        double[] values = new double[lattice.size()];
        for (int cell = 0; cell < values.length; cell++) {
            boolean high = planted.test(cell);
            bases[cell] = isRate() ? population(cell % lattice.side(), cell / lattice.side()) : 1;
            values[cell] = switch (this) {
                case NORMAL -> random.nextGaussian() + (high ? SHIFT : 0);
                case LOGNORMAL -> StrictMath.exp(random.nextGaussian() + (high ? SHIFT : 0));
                case SPARSE_COUNTS -> poisson(high ? SHIFT : SPARSE_MEAN, random);
                case RATES -> poisson(bases[cell] * (high ? 4 : 1) * RISK, random);
                case RARE_RATES -> poisson(bases[cell] * (high ? 50 : 1) * RARE_RISK, random);
            };
        }
        Series column = new Series("column", "v", values);
        if (!isRate()) {
            return new Drawn(column, null);
        }
        Rates rates = Rates.of(column, new Series("baseColumn", "people", bases), lattice.cells());
        return new Drawn(rates.series(), rates);
    }

    private boolean isRate() {
        return this == RATES || this == RARE_RATES;
    }

    /** The column that is analysed, and the rates if it holds them. */
    record Drawn(Series column, @Nullable Rates rates) {}

    private static double population(int x, int y) {
        double height = Math.cos(2 * Math.PI * x / TOWN_SPACING) * Math.cos(2 * Math.PI * y / TOWN_SPACING);
        return Math.rint(2000 * Math.pow(10, height));
    }

    /** By inversion, which is exact for means up to several hundred. */
    private static double poisson(double mean, RandomGenerator random) {
        double left = random.nextDouble();
        double chance = StrictMath.exp(-mean);
        int count = 0;
        while (left > chance && chance > 0) {
            left -= chance;
            chance *= mean / ++count;
        }
        return count;
    }
}
