package org.lisawps.core.local;

import java.util.List;
import org.lisawps.core.Warning;
import org.lisawps.core.inference.PermutationEngine;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** A statistic that {@link LocalAnalysis} computes at every feature. Only this package can add one. */
public abstract class LocalStatistic {
    LocalStatistic() {}

    /** Anselin's local Moran's I, which finds clusters and outliers. */
    public static LocalStatistic moran() {
        return new LocalMoran();
    }

    /** Getis and Ord's Gi, which finds hot and cold spots among a feature's neighbours. */
    public static LocalStatistic gi() {
        return new GetisOrd(false);
    }

    /** Getis and Ord's Gi*, in which a feature is a member of its own neighbourhood. */
    public static LocalStatistic giStar() {
        return new GetisOrd(true);
    }

    /** The statistic at a feature that has neighbours. */
    abstract Score score(int feature, Variable variable, Neighbors neighbors, Standardization standardization);

    abstract TailCounts permute(Variable variable, Neighbors neighbors, PermutationEngine engine);

    /** The classes of significant features. */
    abstract List<LisaClass> classes();

    /** Whether a feature whose extreme tail is not the side that its class speaks of loses that class. */
    abstract boolean needsAgreeingTail();

    /** What is amiss with this statistic on these values. */
    List<Warning> warnings(Variable variable) {
        return List.of();
    }
}
