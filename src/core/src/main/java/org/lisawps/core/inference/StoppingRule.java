package org.lisawps.core.inference;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.lisawps.core.index.FeatureSet;
import org.lisawps.core.index.IntList;

/**
 * Says which features need more draws.
 *
 * <p>A feature's count bounds the p-value that endless draws would give it. The correction is applied once to the least
 * values of all open features and once to their largest. A feature that passes the same levels both times is settled:
 * more draws would not change its class or its confidence bin. Beyond the usual number of permutations, a feature also
 * stops once its tail holds 100 draws, as Besag and Clifford (1991) propose, since its p-value is then good to a tenth.
 *
 * <p>The rule is applied in four steps: {@link #candidates}, {@link #bounds}, {@link #cutOffs} and {@link #stillOpen}. The parts of a
 * large layer take those each for itself, except for the cut-offs, which come from the sum of their bounds.
 *
 * @param permutations the usual number of permutations, which every feature gets unless the test stops early
 * @param tests the number of features that the correction counts
 */
public record StoppingRule(Criterion criterion, boolean stopsEarly, int permutations, int tests)
        implements Serializable {
    /** A tail with so many draws gets no more than the usual number of permutations. */
    private static final int FULL_TAIL = 100;
    /** A feature that is not significant stops early only with this many, so that its p-value is still worth reading. */
    private static final int READABLE_TAIL = 20;
    /** A feature whose p-value is near alpha stops early only with this many, for the sake of the uncorrected classes. */
    public static final int TAIL_NEAR_ALPHA = 200;

    /** Those of the open features that may stay open, after they have all seen so many permutations. */
    public int[] candidates(TailCounts counts, int[] open, int seen) {
        if (seen < permutations) {
            return open;
        }
        IntList candidates = new IntList();
        for (int feature : open) {
            if (criterion.extremeDraws(counts, feature) < FULL_TAIL) {
                candidates.add(feature);
            }
        }
        return candidates.toArray();
    }

    /** The small p-values that some counts can still lead to, if only the candidates get more draws. */
    public Bounds bounds(TailCounts counts, int[] candidates) {
        FeatureSet set = new FeatureSet(candidates, counts.size());
        return bounds(counts, candidates, criterion.upTo(loosestLevel(), counts, feature -> !set.contains(feature)));
    }

    /** Does the same, given the p-values of all other features up to the {@link #loosestLevel}. */
    Bounds bounds(TailCounts counts, int[] candidates, PValues closed) {
        double loosest = loosestLevel();
        PValueCounter least = new PValueCounter();
        PValueCounter most = new PValueCounter();
        for (int feature : candidates) {
            least.addUpTo(loosest, least(counts, feature));
            most.addUpTo(loosest, most(counts, feature));
        }
        return new Bounds(closed.plus(least.values()), closed.plus(most.values()));
    }

    /** The p-values up to the {@link #loosestLevel} of the features that were open, and are no longer. Both lists ascend. */
    PValues ofClosing(TailCounts counts, int[] open, int[] staying) {
        double loosest = loosestLevel();
        PValueCounter closing = new PValueCounter();
        int next = 0;
        for (int feature : open) {
            if (next < staying.length && staying[next] == feature) {
                next++;
            } else {
                closing.addUpTo(loosest, criterion.p(counts, feature));
            }
        }
        return closing.values();
    }

    /** A p-value above this cannot move any cut-off. */
    public double loosestLevel() {
        return levels().max().orElseThrow();
    }

    private DoubleStream levels() {
        return DoubleStream.concat(
                        Criterion.CONFIDENCE_LEVELS.stream().mapToDouble(Double::doubleValue),
                        DoubleStream.of(criterion.alpha()))
                .distinct()
                .sorted();
    }

    /** A floor can lift the lower bound above the upper one, which then serves for both. */
    private double least(TailCounts counts, int feature) {
        double extreme = CountBounds.least(criterion.extremeDraws(counts, feature));
        return Math.min(criterion.p(counts, feature, extreme), most(counts, feature));
    }

    private double most(TailCounts counts, int feature) {
        return criterion.p(counts, feature, CountBounds.most(criterion.extremeDraws(counts, feature)));
    }

    /** Applies the correction to the bounds of the whole layer. */
    public CutOffs cutOffs(Bounds bounds) {
        return new CutOffs(cutOffs(bounds.least), cutOffs(bounds.most));
    }

    private double[] cutOffs(PValues small) {
        return levels().map(level -> criterion.correction().cutOff(small, tests, level))
                .toArray();
    }

    /** Those of the candidates that are still open. */
    public int[] stillOpen(TailCounts counts, int[] candidates, int seen, CutOffs cutOffs) {
        // Without a correction, further permutations can only have been asked for to make small p-values finer.
        if (!stopsEarly && criterion.correction() == Correction.NONE) {
            return candidates;
        }
        IntList open = new IntList();
        for (int feature : candidates) {
            double least = least(counts, feature);
            double most = most(counts, feature);
            if (isUnsettled(least, most, cutOffs.generous, cutOffs.strict)
                    || (seen < permutations
                            && isCoarse(criterion.extremeDraws(counts, feature), least, most, cutOffs.strict[0]))) {
                open.add(feature);
            }
        }
        return open.toArray();
    }

    private static boolean isUnsettled(double least, double most, double[] generous, double[] strict) {
        for (int level = 0; level < generous.length; level++) {
            if (least <= generous[level] && most > strict[level]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the p-value of a settled feature is too rough to report. One that passes the strictest level never is. */
    private boolean isCoarse(int extreme, double least, double most, double strictest) {
        boolean nearAlpha = least <= criterion.alpha() && most > criterion.alpha();
        return most > strictest && extreme < (nearAlpha ? TAIL_NEAR_ALPHA : READABLE_TAIL);
    }

    /** The small p-values if every candidate ends at its least, and if every one ends at its most. */
    public record Bounds(PValues least, PValues most) implements Serializable {
        public Bounds plus(Bounds more) {
            return new Bounds(least.plus(more.least), most.plus(more.most));
        }
    }

    /** By level, the largest p-value that passes it if the candidates end at their least, and if they end at their most. */
    @SuppressWarnings("ArrayRecordComponent")
    public record CutOffs(double[] generous, double[] strict) implements Serializable {}
}
