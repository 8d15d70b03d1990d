package org.lisawps.benchmark.calibration;

import java.util.BitSet;
import java.util.List;
import org.lisawps.core.Monitor;
import org.lisawps.core.data.Rates;
import org.lisawps.core.inference.Inference;
import org.lisawps.core.inference.Randomization;
import org.lisawps.core.local.FeatureResult;
import org.lisawps.core.local.LocalAnalysis;
import org.lisawps.core.local.LocalOptions;
import org.lisawps.core.local.LocalStatistic;
import org.lisawps.core.weights.Space;

/** A column of the calibration table: a statistic with the default settings, but for those in its label. */
enum Method {
    GI_STAR("Gi\\*", LocalStatistic.giStar(), Inference.PERMUTATION),
    GI_STAR_ADAPTIVE("Gi\\*, ADAPTIVE", LocalStatistic.giStar(), Inference.ADAPTIVE),
    GI_STAR_TOTAL("Gi\\*, TOTAL, ADAPTIVE", LocalStatistic.giStar(Randomization.TOTAL), Inference.ADAPTIVE);

    final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    private final LocalStatistic statistic;

    private final Inference inference;

    Method(String label, LocalStatistic statistic, Inference inference) {
        this.label = label;
        this.statistic = statistic;
        this.inference = inference;
    }

    /** By cell, whether it is significant. It uses one thread, since the maps share the processors. */
    BitSet finds(Lattice lattice, Noise.Drawn map) {
        Rates rates = map.rates();
        LocalOptions options = LocalOptions.withDefaults()
                .with(lattice.weights())
                .with(inference)
                .withThreads(1);
        List<FeatureResult> features = LocalAnalysis.run(
                        rates == null ? statistic : statistic.of(rates),
                        lattice.cells(),
                        List.of(map.column()),
                        Space.PLANAR,
                        options,
                        Monitor.NONE)
                .features();
        BitSet finds = new BitSet();
        for (int cell = 0; cell < features.size(); cell++) {
            finds.set(cell, features.get(cell).lisaClass().isSignificant());
        }
        return finds;
    }
}
