package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;

/** The counts that a {@link StreamTally} gathers for some features, slab by slab. Each feature has a slot in the arrays. */
final class StreamCounts {
    private static final int OWN_ROWS = Loops.STEP;

    private final DrawnStatistic statistic;
    private final int[] features;
    private final int[] upper;
    private final int[] lower;
    private final DrawMoments moments;

    /** The observed values and their allowances are given for all features of the layer. */
    StreamCounts(DrawnStatistic statistic, int[] features, double[] observed, double[] allowances) {
        this.statistic = statistic;
        this.features = features;
        upper = new int[features.length];
        lower = new int[features.length];
        moments = DrawMoments.none(features.length);
        Arrays.setAll(moments.observed(), slot -> observed[features[slot]]);
        Arrays.setAll(moments.allowances(), slot -> allowances[features[slot]]);
    }

    /** One thread's work on a slab. The strips are by number of neighbours, and null where rows are to be streamed. */
    Workers.Lane newLane(List<DrawBlock> slab, @Nullable Strips[] strips, int width, int blockRows) {
        return new Lane(slab, strips, width, blockRows);
    }

    TailCounts total(int rows) {
        TailCounts counts = TailCounts.of(rows, upper, lower);
        return statistic.needsMoments() ? counts.with(moments) : counts;
    }

    private double least(int slot) {
        return moments.observed()[slot] - moments.allowances()[slot];
    }

    private double most(int slot) {
        return moments.observed()[slot] + moments.allowances()[slot];
    }

    /** Adds rows, given how many lie outside the ties, in the form of {@link Loops#outside}. */
    private void add(int slot, int rows, long outside) {
        upper[slot] += rows - (int) (outside >>> 32);
        lower[slot] += rows - (int) outside;
    }

    private final class Lane implements Workers.Lane {
        private final List<DrawBlock> slab;
        private final @Nullable Strips[] strips;
        private final double[] out;
        private final Scratch scratch;
        /** For the rows that a feature sees differently from the others. */
        private final DrawBlock own;

        private final double[] ownOut = new double[OWN_ROWS];
        private final Scratch ownScratch;

        Lane(List<DrawBlock> slab, @Nullable Strips[] strips, int width, int blockRows) {
            this.slab = slab;
            this.strips = strips;
            out = new double[blockRows];
            scratch = new Scratch(Loops.fastest(), statistic.columns.length, width, blockRows);
            own = new DrawBlock(statistic, width, OWN_ROWS);
            ownScratch = new Scratch(Loops.forFewRows(), statistic.columns.length, width, OWN_ROWS);
        }

        private @Nullable Strips stripsOf(int slot) {
            return strips[statistic.members.count(features[slot])];
        }

        @Override
        public void run(int from, int to) {
            for (int slot = from; slot < to; slot++) {
                Strips sorted = stripsOf(slot);
                if (sorted != null) {
                    add(slot, sorted.rows(), sorted.outside(statistic.slope(features[slot]), least(slot), most(slot)));
                }
            }
            for (DrawBlock block : slab) {
                // The key is just below those of the first slot. It is never found, so the search gives where they
                // start.
                int next = -Arrays.binarySearch(block.held, ((long) from << 32) - 1) - 1;
                for (int slot = from; slot < to; slot++) {
                    if (stripsOf(slot) != null) {
                        next = recount(slot, block, next);
                    } else {
                        statistic.evaluate(features[slot], block.values, block.rows, out, scratch);
                        next = correct(slot, block, next);
                        add(slot, block.rows, scratch.loops.outside(out, block.rows, least(slot), most(slot)));
                        if (statistic.needsMoments()) {
                            addMoments(slot, block.rows);
                        }
                    }
                }
            }
        }

        /** Evaluates again the rows that hold the feature itself, and gives the first entry of a later feature. */
        private int correct(int slot, DrawBlock block, int start) {
            long[] held = block.held;
            int next = start;
            while (next < held.length && held[next] >>> 32 == slot) {
                int batch = 0;
                for (; batch < OWN_ROWS && next + batch < held.length && held[next + batch] >>> 32 == slot; batch++) {
                    own.gatherAsSeenBy(features[slot], batch, block, (int) held[next + batch]);
                }
                statistic.evaluate(features[slot], own.values, batch, ownOut, ownScratch);
                for (int i = 0; i < batch; i++) {
                    out[(int) held[next++]] = ownOut[i];
                }
            }
            return next;
        }

        /** Corrects a feature whose rows the strips have counted already: what its own rows added is taken back. */
        private int recount(int slot, DrawBlock block, int start) {
            int next = correct(slot, block, start);
            int last = statistic.members.count(features[slot]) - 1;
            for (int at = start; at < next; at++) {
                int row = (int) block.held[at];
                double shared =
                        statistic.slope(features[slot]) * block.values[0][last][row] + block.values[1][last][row];
                upper[slot] += (out[row] >= least(slot) ? 1 : 0) - (shared >= least(slot) ? 1 : 0);
                lower[slot] += (out[row] <= most(slot) ? 1 : 0) - (shared <= most(slot) ? 1 : 0);
            }
            return next;
        }

        /** Even and odd rows are added apart, so that each addition need not wait for the last. */
        private void addMoments(int slot, int rows) {
            double origin = moments.observed()[slot];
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
            moments.sums()[slot] += evenSum + oddSum;
            moments.squares()[slot] += evenSquares + oddSquares;
        }
    }
}
