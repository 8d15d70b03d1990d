package org.lisawps.core.inference.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lisawps.core.Workers;
import org.lisawps.core.index.FeatureSet;
import org.lisawps.core.inference.DrawBatch;

/**
 * Draws a range of permutations a slab at a time, so that the memory needed does not grow with their number. A slab is a
 * list of {@link DrawBlock}s that the threads fill side by side.
 */
record Slabs(StreamedStatistic statistic, long seed) {
    private static final int VALUES_PER_SLAB = 1 << 21;
    private static final int MOST_PERMUTATIONS_PER_BLOCK = 1024;

    /** Blocks hold a multiple of this many permutations, which suits the processor's vector instructions. */
    private static final int BLOCK_STEP = 8;

    /** Fewer features than this are done with a slab so soon that a small one, which stays in the cache, is faster. */
    private static final int FEW_FEATURES = 100;

    private static final int BLOCKS_FOR_FEW_FEATURES = 8;

    /** The share of a slab's progress that the drawing takes. */
    private static final double DRAWING_SHARE = 0.02;

    /**
     * Passes each slab in turn to a reader, which must be done with it when it returns.
     *
     * @param reader gets the slab, and the workers for its share of the progress
     */
    void forEach(int[] features, int first, int end, Workers workers, BiConsumer<List<DrawBlock>, Workers> reader) {
        int total = end - first;
        int width = statistic.members().width(features);
        int valuesPerPermutation = width * statistic.columns().size();
        int fittingBlock = Math.max(1, Math.min(MOST_PERMUTATIONS_PER_BLOCK, VALUES_PER_SLAB / valuesPerPermutation));
        int blockSize = roundedUp(fittingBlock, BLOCK_STEP) * BLOCK_STEP;
        int fittingBlocks = Math.max(1, VALUES_PER_SLAB / blockSize / valuesPerPermutation);
        int slabSize = blockSize
                * (features.length < FEW_FEATURES ? Math.min(BLOCKS_FOR_FEW_FEATURES, fittingBlocks) : fittingBlocks);
        List<DrawBlock> blocks = Stream.generate(() -> new DrawBlock(statistic, width, Math.min(blockSize, total)))
                .limit(roundedUp(Math.min(slabSize, total), blockSize))
                .toList();
        FeatureSet set = new FeatureSet(features, statistic.members().size());
        for (int done = 0; done < total; done += slabSize) {
            int slabStart = first + done;
            List<DrawBlock> slab = blocks.subList(0, roundedUp(Math.min(slabSize, total - done), blockSize));
            Workers share = workers.part((double) done / total, Math.min(1, ((double) done + slabSize) / total));
            share.part(0, DRAWING_SHARE).run("Permuting", slab.size(), 1, () -> {
                DrawBatch[] tables = Arrays.stream(statistic.newTables(seed))
                        .map(table -> new DrawBatch(table, slab.get(0).capacity()))
                        .toArray(DrawBatch[]::new);
                return (Workers.Lane) (block, next) -> {
                    int blockStart = slabStart + block * blockSize;
                    slab.get(block).fill(tables, blockStart, Math.min(blockSize, end - blockStart), set);
                };
            });
            reader.accept(slab, share.part(DRAWING_SHARE, 1));
        }
    }

    /** The quotient of two positive numbers, rounded up. */
    private static int roundedUp(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
