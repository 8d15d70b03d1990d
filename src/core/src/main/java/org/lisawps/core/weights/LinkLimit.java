package org.lisawps.core.weights;

import org.lisawps.core.InputException;
import org.lisawps.core.Limit;
import org.lisawps.core.Limits;

/** Refuses a graph before its memory is spent. The limit is of plain links, and heavier ones count for several. */
public enum LinkLimit {
    PLAIN(1),
    WEIGHTED(5),
    /** Links that each become a feature. */
    DRAWN(40);

    private final int cost;

    LinkLimit(int cost) {
        this.cost = cost;
    }

    public long most(Limits limits) {
        return limits.get(Limit.LINKS) / cost;
    }

    public void check(long links, Limits limits, String input, String wayOut) {
        if (links > most(limits)) {
            throw refusal(limits, input, wayOut);
        }
    }

    public InputException refusal(Limits limits, String input, String wayOut) {
        return limits.refusal(
                Limit.LINKS, input, "this makes over " + most(limits) + " links between features", wayOut);
    }
}
