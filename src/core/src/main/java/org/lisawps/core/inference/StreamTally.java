package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;

/**
 * Counts the tails of a {@link DrawnStatistic}. Threads first draw a slab of blocks, then share the features among
 * them. A feature meets the blocks in order on one thread, so even its floating-point sums are repeatable.
 */
final class StreamTally {
    private static final String TASK = "Permuting";
    private static final int VALUES_PER_SLAB = 1 << 21;
    private static final int MOST_ROWS = 1024;
    private static final int OWN_ROWS = Loops.STEP;

    private static final int MOST_FEATURES_PER_CHUNK = 64;

    /** From so many features with one number of neighbours, sorting the rows for them pays. */
    private static final int FEWEST_FOR_STRIPS = 100;

    private final DrawnStatistic statistic;
    private final int size;
    private final int width;
    private final int tables;
    private final int blockRows;
    private final double[] observed;
    private final double[] allowance;
    private final int[] upper;
    private final int[] lower;

    /** Of the draws less the observed value. */
    private final double[] sums;

    private final double[] squares;

    StreamTally(DrawnStatistic statistic) {
        this.statistic = statistic;
        size = statistic.neighbors.size();
        width = Math.max(1, statistic.neighbors.largestCount());
        tables = Arrays.stream(statistic.tables).max().orElse(0) + 1;
        blockRows = Loops.padded(Math.max(1, Math.min(MOST_ROWS, VALUES_PER_SLAB / width / statistic.columns.length)));
        observed = new double[size];
        allowance = new double[size];
        upper = new int[size];
        lower = new int[size];
        sums = new double[size];
        squares = new double[size];
    }

    TailCounts count(int permutations, long seed, Workers workers) {
        int chunk = Math.max(1, Math.min(MOST_FEATURES_PER_CHUNK, size / 8));
        workers.part(0, 0.01).run(TASK, size, chunk, () -> {
            Lane lane = new Lane(List.of(), new Strips[width + 1]);
            return (Workers.Lane) (from, to) -> IntStream.range(from, to).forEach(lane::observe);
        });
        int fitting = Math.max(1, VALUES_PER_SLAB / blockRows / width / statistic.columns.length);
        List<DrawBlock> blocks = Stream.generate(() -> new DrawBlock(statistic, tables, width, blockRows))
                .limit(Math.min(fitting, blocksFor(permutations)))
                .toList();
        for (int done = 0; done < permutations; done += blocks.size() * blockRows) {
            int first = done;
            List<DrawBlock> slab = blocks.subList(0, Math.min(blocks.size(), blocksFor(permutations - first)));
            Workers step = workers.part(0.01, 1)
                    .part(
                            (double) first / permutations,
                            Math.min(1, (first + 1.0 * slab.size() * blockRows) / permutations));
            step.part(0, 0.02).run(TASK, slab.size(), 1, () -> {
                DrawTable[] own = IntStream.range(0, tables)
                        .mapToObj(table -> new DrawTable(size, seed, table))
                        .toArray(DrawTable[]::new);
                return (Workers.Lane) (block, end) -> {
                    int row = first + block * blockRows;
                    slab.get(block).draw(own, row, Math.min(blockRows, permutations - row));
                };
            });
            @Nullable Strips[] strips = strips(slab, step.part(0.02, 0.02));
            step.part(0.02, 1).run(TASK, size, chunk, () -> new Lane(slab, strips));
        }
        TailCounts counts = new TailCounts(permutations, upper, lower);
        return statistic.needsMoments() ? withMoments(counts, permutations) : counts;
    }

    /** By number of neighbours; null where the rows are to be streamed. */
    private @Nullable Strips[] strips(List<DrawBlock> slab, Workers workers) {
        @Nullable Strips[] strips = new Strips[width + 1];
        if (!Double.isNaN(statistic.slope(0))) {
            workers.run(TASK, width, 1, () -> (Workers.Lane) (position, count) -> {
                if (statistic.neighbors.featuresWith(count) >= FEWEST_FOR_STRIPS) {
                    strips[count] = new Strips(joined(slab, 0, position), joined(slab, 1, position));
                }
            });
        }
        return strips;
    }

    private static double[] joined(List<DrawBlock> slab, int column, int position) {
        return slab.stream()
                .flatMapToDouble(block -> Arrays.stream(block.values[column][position], 0, block.rows))
                .toArray();
    }

    private int blocksFor(int rows) {
        return (rows + blockRows - 1) / blockRows;
    }

    private TailCounts withMoments(TailCounts counts, int permutations) {
        double[] means = new double[size];
        double[] deviations = new double[size];
        for (int i = 0; i < size; i++) {
            double offset = sums[i] / permutations;
            double meanSquare = squares[i] / permutations;
            double variance = meanSquare - offset * offset;
            means[i] = observed[i] + offset;
            deviations[i] = variance > allowance[i] * allowance[i] + 1e-12 * meanSquare ? Math.sqrt(variance) : 0;
        }
        return counts.withMoments(means, deviations);
    }

    /** One thread's work on a slab. */
    private final class Lane implements Workers.Lane {
        private final List<DrawBlock> slab;
        private final @Nullable Strips[] strips;
        private final double[] out = new double[blockRows];
        private final Scratch scratch = new Scratch(Loops.fastest(), statistic.columns.length, width, blockRows);

        /** For the rows that a feature sees differently from the others. */
        private final DrawBlock own = new DrawBlock(statistic, tables, width, OWN_ROWS);

        private final double[] ownOut = new double[OWN_ROWS];
        private final Scratch ownScratch = new Scratch(Loops.forFewRows(), statistic.columns.length, width, OWN_ROWS);

        Lane(List<DrawBlock> slab, @Nullable Strips[] strips) {
            this.slab = slab;
            this.strips = strips;
        }

        /** The real neighbours are evaluated as a draw is, so that drawing them gives the same bits. */
        void observe(int feature) {
            int[][] real = new int[tables][];
            Arrays.fill(real, statistic.neighbors.of(feature));
            if (real[0].length > 0) {
                own.gather(0, real, real[0].length, -1);
                statistic.evaluate(feature, own.values, 1, out, ownScratch);
                observed[feature] = out[0];
                allowance[feature] = statistic.allowance(feature, out[0]);
            }
        }

        @Override
        public void run(int from, int to) {
            for (int feature = from; feature < to; feature++) {
                Strips sorted = strips[statistic.neighbors.count(feature)];
                if (sorted != null) {
                    add(
                            feature,
                            sorted.rows(),
                            sorted.outside(statistic.slope(feature), least(feature), most(feature)));
                }
            }
            for (DrawBlock block : slab) {
                // No row number is all ones, so this is never found, and gives the place of the first entry to come.
                int next = -Arrays.binarySearch(block.held, ((long) from << 32) - 1) - 1;
                for (int feature = from; feature < to; feature++) {
                    if (strips[statistic.neighbors.count(feature)] != null) {
                        next = recount(feature, block, next);
                    } else if (statistic.neighbors.count(feature) > 0) {
                        statistic.evaluate(feature, block.values, block.rows, out, scratch);
                        next = correct(feature, block, next);
                        tally(feature, block.rows);
                    }
                }
            }
        }

        /** Evaluates again the rows that hold the feature itself, and gives the first entry of a later feature. */
        private int correct(int feature, DrawBlock block, int start) {
            long[] held = block.held;
            int next = start;
            while (next < held.length && held[next] >>> 32 == feature) {
                int batch = 0;
                for (;
                        batch < own.draws.length && next + batch < held.length && held[next + batch] >>> 32 == feature;
                        batch++) {
                    own.gather(
                            batch, block.draws[(int) held[next + batch]], statistic.neighbors.count(feature), feature);
                }
                statistic.evaluate(feature, own.values, batch, ownOut, ownScratch);
                for (int i = 0; i < batch; i++) {
                    out[(int) held[next++]] = ownOut[i];
                }
            }
            return next;
        }

        /** The same for a feature whose rows are counted already: what those rows added is taken back. */
        private int recount(int feature, DrawBlock block, int start) {
            int next = correct(feature, block, start);
            int last = statistic.neighbors.count(feature) - 1;
            for (int at = start; at < next; at++) {
                int row = (int) block.held[at];
                double shared = statistic.slope(feature) * block.values[0][last][row] + block.values[1][last][row];
                upper[feature] += (out[row] >= least(feature) ? 1 : 0) - (shared >= least(feature) ? 1 : 0);
                lower[feature] += (out[row] <= most(feature) ? 1 : 0) - (shared <= most(feature) ? 1 : 0);
            }
            return next;
        }

        private double least(int feature) {
            return observed[feature] - allowance[feature];
        }

        private double most(int feature) {
            return observed[feature] + allowance[feature];
        }

        private void add(int feature, int rows, long outside) {
            upper[feature] += rows - (int) (outside >>> 32);
            lower[feature] += rows - (int) outside;
        }

        private void tally(int feature, int rows) {
            add(feature, rows, scratch.loops.outside(out, rows, least(feature), most(feature)));
            if (statistic.needsMoments()) {
                addMoments(feature, rows);
            }
        }

        /** Even and odd rows are added apart, so that each addition need not wait for the last. */
        private void addMoments(int feature, int rows) {
            double origin = observed[feature];
            Arrays.fill(out, rows, Loops.padded(rows), origin);
            double evenSum = 0;
            double oddSum = 0;
            double evenSquares = 0;
            double oddSquares = 0;
            for (int row = 0; row < rows; row += 2) {
                double even = out[row] - origin;
                double odd = out[row + 1] - origin;
                evenSum += even;
                oddSum += odd;
                evenSquares += even * even;
                oddSquares += odd * odd;
            }
            sums[feature] += evenSum + oddSum;
            squares[feature] += evenSquares + oddSquares;
        }
    }
}
