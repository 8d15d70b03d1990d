package org.lisawps.core.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.lisawps.core.Sorting;
import org.lisawps.core.Workers;

/**
 * Judges from draws how well the normal curve gives a statistic's tails at one z-score.
 *
 * <p>A few features, from those with the fewest neighbours to those with the most, each get rows of their own. Their
 * draws are standardised, and those beyond the z-score are counted. Where that lies too far out for the draws that can be
 * afforded, a nearer one is counted, and the error is scaled by the cube of their ratio, as the first term of Cramér's
 * series for large deviations is.
 *
 * @param leastRatio how many times as often as the normal curve says, at least, random neighbourhoods get that far out
 * @param mostRatio how many times as often at most
 */
public record NormalTails(double leastRatio, double mostRatio) {
    private static final int FEATURES = 32;
    private static final int BLOCK_ROWS = 1024;
    /** The draws go on until the normal curve expects so many beyond the z-score, if that can be afforded. */
    private static final double WANTED = 300;

    private static final double FEWEST_EXPECTED = 100;
    private static final int FEWEST_ROWS = 4 * BLOCK_ROWS;
    private static final int MOST_ROWS = 256 * BLOCK_ROWS;
    private static final double MOST_DRAWS = 4e7;

    /**
     * Draws and counts.
     *
     * @param features those that are tested, each with at least one neighbour
     * @param tail the chance of one tail beyond the z-score, by the normal curve
     */
    public static NormalTails of(
            DrawnStatistic statistic, int[] features, double tail, boolean upperOnly, long seed, Workers workers) {
        Neighborhoods members = statistic.members;
        int[] byCount = Sorting.order(features.length, at -> members.count(features[at]));
        int few = Math.min(FEATURES, features.length);
        int[] chosen = IntStream.range(0, few)
                .map(step -> features[byCount[(int) ((step + 0.5) / few * features.length)]])
                .toArray();
        int sides = upperOnly ? 1 : 2;
        double affordable = MOST_DRAWS
                / statistic.columns.length
                / Arrays.stream(chosen).map(members::count).sum();
        int rows = (int) Math.max(FEWEST_ROWS, Math.min(Math.min(MOST_ROWS, affordable), WANTED / sides / tail / few));
        double countedTail = Math.max(tail, FEWEST_EXPECTED / sides / rows / few);
        double limit = Tails.normalScore(countedTail);
        int[] beyond = new int[few];
        workers.run("Checking the normal curve", few, 1, () -> (Workers.Lane) (at, next) ->
                beyond[at] = countBeyond(draw(statistic, chosen[at], at * rows, rows, seed), limit, upperOnly));
        double expected = countedTail
                * sides
                * rows
                * Arrays.stream(beyond).filter(count -> count >= 0).count();
        if (expected == 0) {
            return new NormalTails(1, 1);
        }
        int count = Arrays.stream(beyond).filter(some -> some > 0).sum();
        double farther = countedTail > tail ? Math.pow(Tails.normalScore(tail) / limit, 3) : 1;
        return new NormalTails(
                Math.pow(CountBounds.least(count) / expected, farther),
                Math.pow(CountBounds.most(count) / expected, farther));
    }

    /** The statistic of a feature in some rows of the tables. */
    private static double[] draw(DrawnStatistic statistic, int feature, int firstRow, int rows, long seed) {
        int width = statistic.members.count(feature);
        int blockRows = Loops.padded(Math.max(1, Math.min(BLOCK_ROWS, (1 << 20) / width / statistic.columns.length)));
        DrawBlock block = new DrawBlock(statistic, width, blockRows);
        DrawTable[] tables = statistic.tables(seed);
        FeatureSet own = new FeatureSet(new int[] {feature}, statistic.members.size());
        Scratch scratch = new Scratch(Loops.fastest(), statistic.columns.length, width, blockRows);
        double[] out = new double[blockRows];
        double[] values = new double[rows];
        for (int done = 0; done < rows; done += blockRows) {
            block.draw(tables, firstRow + done, Math.min(blockRows, rows - done), own);
            for (long entry : block.held) {
                block.gatherAsSeenBy(feature, (int) entry, block, (int) entry);
            }
            statistic.evaluate(feature, block.values, block.rows, out, scratch);
            System.arraycopy(out, 0, values, done, block.rows);
        }
        return values;
    }

    /** It is -1 if the draws do not vary, since then there is no z-score to be wrong. */
    private static int countBeyond(double[] values, double limit, boolean upperOnly) {
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.variance(values, mean));
        if (!(deviation > 1e-9 * Math.abs(mean))) {
            return -1;
        }
        int count = 0;
        for (double value : values) {
            count += (upperOnly ? value - mean : Math.abs(value - mean)) >= limit * deviation ? 1 : 0;
        }
        return count;
    }
}
