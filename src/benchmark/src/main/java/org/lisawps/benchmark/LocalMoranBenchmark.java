package org.lisawps.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;
import org.lisawps.core.inference.DrawTable;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.local.LocalAnalysis;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.LocalResult;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.WeightsBuilder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Local Moran on a square grid of noise, with queen weights and the default 99,999 permutations, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(2)
public class LocalMoranBenchmark {
    private static final LocalOptions OPTIONS = LocalOptions.withDefaults();
    private static final Workers WORKERS = new Workers(OPTIONS.threads(), Monitor.NONE);

    @Param("100")
    public int side;

    private final List<Geometry> cells = new ArrayList<>();
    private double[] values = new double[0];
    private Neighbors neighbors = Neighbors.of(new int[0][]);

    @Setup
    public void makeGrid() {
        GeometryFactory factory = new GeometryFactory();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                cells.add(factory.toGeometry(new Envelope(column, column + 1, row, row + 1)));
            }
        }
        values = new SplittableRandom(1).doubles(cells.size()).toArray();
        neighbors = queenWeights();
    }

    /** The permutation test as the product runs it, drawing included. */
    @Benchmark
    public TailCounts tunedPath() {
        return new PermutationEngine(OPTIONS.permutations(), OPTIONS.seed(), WORKERS).countSums(values, neighbors);
    }

    /** The same test as the fastest other tools run it: every feature walks through one stored table. */
    @Benchmark
    public int[][] plainLoop() {
        int width = neighbors.largestCount();
        int[] table = new int[OPTIONS.permutations() * width];
        DrawTable draws = new DrawTable(values.length, OPTIONS.seed());
        int[] row = new int[width];
        for (int number = 0; number < OPTIONS.permutations(); number++) {
            draws.row(number, row);
            System.arraycopy(row, 0, table, number * width, width);
        }
        int[][] tails = new int[values.length][];
        WORKERS.forEach("", values.length, feature -> tails[feature] = tails(feature, table, width));
        return tails;
    }

    private int[] tails(int feature, int[] table, int width) {
        double[] pool = values;
        double observed = neighbors.sum(feature, pool);
        int count = neighbors.count(feature);
        int upper = 0;
        int lower = 0;
        for (int start = 0; start < table.length; start += width) {
            double sum = 0;
            for (int i = start; i < start + count; i++) {
                sum += pool[table[i] == feature ? pool.length - 1 : table[i]];
            }
            upper += sum >= observed ? 1 : 0;
            lower += sum <= observed ? 1 : 0;
        }
        return new int[] {upper, lower};
    }

    @Benchmark
    public Neighbors queenWeights() {
        return WeightsBuilder.build(cells, Space.PLANAR, OPTIONS.weights(), WORKERS)
                .neighbors();
    }

    /** From polygons to classes: weights, statistic, permutations and FDR. */
    @Benchmark
    public LocalResult wholeAnalysis() {
        return LocalAnalysis.run(LocalStatistic.moran(), cells, values, Space.PLANAR, OPTIONS, Monitor.NONE);
    }
}
