package org.lisawps.core.inference;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.lisawps.core.Workers;

/**
 * The permutation test of a global statistic, which shuffles all n values of the map in each permutation. The result
 * does not depend on how threads share the work. Local statistics are tested in {@link Rounds}.
 */
public record MapShuffles(int permutations, long seed, Workers workers) {
    private static final int DRAWS_PER_CHUNK = 1 << 15;

    /** Refuses a test that is past the limits, given about how many steps each permutation takes. */
    public void afford(double steps) {
        WorkLimit.check(permutations, steps, workers.limits());
    }

    /**
     * Counts the tails of some statistics in ever longer rounds, and stops once both tails of every one hold enough shuffles.
     *
     * @param values those of the real map
     * @param statistics gives the values of the statistics, by copy of the map; several threads call it at once
     * @param allowances per statistic, how far from the observed value rounding can put a tie
     */
    public TailCounts countShuffles(
            double[] values, Function<ShuffledMaps, double[][]> statistics, double[] allowances, int enough) {
        double[] observed = statistics.apply(new ShuffledMaps(values))[0];
        int[] upper = new int[observed.length];
        int[] lower = new int[observed.length];
        int chunk = ShuffledMaps.COPIES * Math.max(1, DRAWS_PER_CHUNK / ShuffledMaps.COPIES / values.length);
        int done = 0;
        while (done < permutations
                && IntStream.range(0, upper.length).anyMatch(s -> Math.min(upper[s], lower[s]) < enough)) {
            int first = done;
            done = (int) Math.min(permutations, Math.max(3L * enough, 2L * first));
            Workers share = affordable(values.length).part((double) first / permutations, (double) done / permutations);
            share.run("Permuting", done - first, chunk, () -> {
                DrawTable table = new DrawTable(values.length + 1, seed);
                ShuffledMaps maps = new ShuffledMaps(values);
                return (Workers.Lane) (from, to) -> {
                    for (int next = from; next < to; next += ShuffledMaps.COPIES) {
                        int copies = Math.min(ShuffledMaps.COPIES, to - next);
                        maps.shuffle(table, first + next, copies);
                        double[][] drawn = statistics.apply(maps);
                        synchronized (upper) {
                            for (int copy = 0; copy < copies; copy++) {
                                for (int s = 0; s < observed.length; s++) {
                                    upper[s] += drawn[copy][s] >= observed[s] - allowances[s] ? 1 : 0;
                                    lower[s] += drawn[copy][s] <= observed[s] + allowances[s] ? 1 : 0;
                                }
                            }
                        }
                    }
                };
            });
        }
        return TailCounts.of(done, upper, lower);
    }

    /** As many of the threads as can keep their shuffled maps in a quarter of the heap. */
    private Workers affordable(int features) {
        long bytesPerThread = (long) ShuffledMaps.BYTES_PER_FEATURE * features;
        long fitting = Math.max(1, Runtime.getRuntime().maxMemory() / 4 / bytesPerThread);
        return new Workers((int) Math.min(workers.threads(), fitting), workers.monitor(), workers.limits());
    }
}
