package org.lisawps.core.inference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Workers;
import org.lisawps.core.index.FeatureSet;

/**
 * The standing of a test whose features are all in this machine's memory.
 *
 * @param counts of every feature of the layer
 * @param open in ascending order
 * @param closed the small p-values of the other features, as the rule needs them, or null until it has asked
 */
@SuppressWarnings("ArrayRecordComponent")
public record HeldStanding(
        TailCounter counter,
        TailCounts counts,
        int[] open,
        @Nullable PValues closed) implements Standing<HeldStanding> {
    /** The standing before any draw, on a layer of so many features. */
    public HeldStanding(TailCounter counter, int size, int[] open) {
        this(counter, TailCounts.none(size), open, null);
    }

    @Override
    public boolean hasOpen() {
        return open.length > 0;
    }

    @Override
    public double stepsPerPermutation() {
        return counter.stepsPerPermutation(open);
    }

    @Override
    public HeldStanding drawn(int first, int end, Workers workers) {
        return new HeldStanding(counter, counts.plus(open, counter.count(open, first, end, workers)), open, closed);
    }

    @Override
    public HeldStanding narrowed(StoppingRule rule, int seen) {
        int[] candidates = rule.candidates(counts, open, seen);
        PValues others = (closed == null ? neverOpen(rule) : closed).plus(rule.ofClosing(counts, open, candidates));
        int[] staying = candidates.length == 0
                ? candidates
                : rule.stillOpen(counts, candidates, seen, rule.cutOffs(rule.bounds(counts, candidates, others)));
        return new HeldStanding(counter, counts, staying, others.plus(rule.ofClosing(counts, candidates, staying)));
    }

    private PValues neverOpen(StoppingRule rule) {
        if (open.length == counts.size()) {
            return PValues.NONE;
        }
        FeatureSet set = new FeatureSet(open, counts.size());
        return rule.criterion().upTo(rule.loosestLevel(), counts, feature -> !set.contains(feature));
    }

    @Override
    public PValues smallP(Criterion criterion) {
        return criterion.upTo(criterion.alpha(), counts, feature -> true);
    }

    @Override
    public boolean hasOpenAtFloor(Criterion criterion) {
        return Arrays.stream(open).anyMatch(feature -> criterion.isAtFloor(counts, feature));
    }
}
