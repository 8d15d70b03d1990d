package org.lisawps.core.global;

import java.io.Serializable;
import java.util.List;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.MapShuffles;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Standardization;

/**
 * Global Moran's I of one variable, with a two-tailed p-value that costs no more shuffles than it needs.
 *
 * <p>Where I is close to normal over all shuffles, as on most large layers, p comes from the exact z-score. Otherwise the
 * map is shuffled until both tails hold 30 shuffles, or a budget is spent. Where z is so large that Cantelli's inequality,
 * which holds for any distribution, already gives a smaller p than those shuffles could, that bound is the p-value.
 *
 * @param permutations how many shuffles were made
 */
public record GlobalMoran(String variable, GlobalStatistic statistic, double p, int permutations)
        implements Serializable {
    /** The level at which the words of a report speak of clustering. */
    public static final double LEVEL = 0.05;

    /** The shuffles stop once both tails hold this many. */
    private static final int FULL_TAIL = 30;

    /** The budget: about how many links all shuffles of all variables may visit together. */
    private static final double AFFORDABLE_VISITS = 5e7;

    private static final int FEWEST_SHUFFLES = 99;
    private static final int MOST_SHUFFLES = 9999;

    /** Tests each variable. The list is empty if no feature has a neighbour. */
    public static List<GlobalMoran> of(
            List<Variable> variables,
            Neighbors neighbors,
            Standardization standardization,
            long seed,
            Workers workers) {
        if (neighbors.largestCount() == 0) {
            return List.of();
        }
        GlobalFormulas weights = new GlobalFormulas(neighbors, standardization, workers.part(0, 0));
        MapShuffles engine = new MapShuffles(mostShuffles(neighbors, variables.size()), seed, workers);
        return variables.stream().map(variable -> of(weights, variable, engine)).toList();
    }

    /** How many links one shuffle of so many variables visits, with an allowance for the shuffling itself. */
    static double visits(Neighbors neighbors, int variables) {
        return (neighbors.links() + 4.0 * neighbors.layerSize()) * variables;
    }

    private static int mostShuffles(Neighbors neighbors, int variables) {
        return (int)
                Math.max(FEWEST_SHUFFLES, Math.min(MOST_SHUFFLES, AFFORDABLE_VISITS / visits(neighbors, variables)));
    }

    /**
     * Allows for weights that were chosen among several for their high z-score, by multiplying p by the number of tries
     * (Bonferroni).
     */
    public GlobalMoran asBestOf(int tries) {
        return new GlobalMoran(variable, statistic, Math.min(1, p * tries), permutations);
    }

    private static GlobalMoran of(GlobalFormulas weights, Variable variable, MapShuffles engine) {
        GlobalStatistic moran = weights.moran(variable);
        boolean nearlyNormal = weights.isMoranNearlyNormal(variable);
        if (nearlyNormal || !(moran.z() * moran.z() < engine.permutations())) {
            return withoutShuffles(variable, moran, nearlyNormal);
        }
        TailCounts counts = new GlobalShuffles(weights, variable).permuteMoran(engine, FULL_TAIL);
        return new GlobalMoran(variable.name(), moran, counts.p(0, Tails.TWO), counts.permutations(0));
    }

    /** Takes p from the normal curve where that holds, and otherwise from Cantelli's inequality. */
    static GlobalMoran withoutShuffles(Variable variable, GlobalStatistic moran, boolean nearlyNormal) {
        double z = moran.z();
        return new GlobalMoran(
                variable.name(),
                moran,
                Double.isNaN(z) || nearlyNormal ? moran.p(Tails.TWO) : Tails.TWO.p(1 / (1 + z * z)),
                0);
    }
}
