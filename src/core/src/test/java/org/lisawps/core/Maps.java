package org.lisawps.core;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lisawps.core.data.Series;
import org.lisawps.core.local.LocalAnalysis;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.core.weights.Space;
import org.locationtech.jts.geom.Geometry;

/** Made-up values on lattices, and what tests ask of their results. */
public final class Maps {
    private Maps() {}

    public static double[] noise(int count, long seed) {
        return DoubleStream.generate(new Random(seed)::nextGaussian)
                .limit(count)
                .toArray();
    }

    /** Normal noise on a square lattice, with a square block in its middle that is higher by so many deviations. */
    public static double[] planted(int side, int block, double shift, long seed) {
        double[] values = noise(side * side, seed);
        int start = (side - block) / 2;
        for (int cell = 0; cell < block * block; cell++) {
            values[(start + cell / block) * side + start + cell % block] += shift;
        }
        return values;
    }

    public static LocalResult onGrid(LocalStatistic statistic, LocalOptions options, double[]... columns) {
        List<Series> series = Stream.of(columns)
                .map(values -> new Series("column", "v", values))
                .toList();
        List<Geometry> cells = Shapes.grid((int) Math.sqrt(columns[0].length));
        return LocalAnalysis.run(statistic, cells, series, Space.PLANAR, options, Monitor.NONE);
    }

    public static List<String> codes(LocalResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    public static String message(LocalResult result, String code) {
        return result.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + code + " among " + result.warnings()))
                .message();
    }

    public static long finds(LocalResult result) {
        return result.features().stream()
                .filter(at -> at.lisaClass().isSignificant())
                .count();
    }

    /** At how many features two results have other classes. */
    public static long otherClasses(LocalResult a, LocalResult b) {
        return IntStream.range(0, a.features().size())
                .filter(i ->
                        a.features().get(i).lisaClass() != b.features().get(i).lisaClass())
                .count();
    }
}
