package org.lisawps.core.global;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lisawps.core.InputException;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsBuilder;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;

/** The weights among the usable features of a sample. This is where BEST_BAND, which needs the values, is settled. */
public final class SampleWeights {
    private SampleWeights() {}

    public static Weights of(
            Sample sample, Space space, WeightsOptions options, Standardization standardization, Workers workers) {
        if (options.method() != WeightsMethod.BEST_BAND) {
            return WeightsBuilder.build(sample.geometries(), space, options.forRows(sample.rows()), workers);
        }
        Correlogram correlogram = Correlogram.of(
                sample, space, null, null, Correlogram.DEFAULT_STEPS, standardization, workers.part(0, 0.9));
        List<Correlogram.Band> bands = correlogram.bands();
        Correlogram.Band best = correlogram
                .best()
                .orElseThrow(() -> new InputException(
                        "weights", "in no band does Moran have a z-score, so none is best. Use KNN or DISTANCE_BAND."));
        Weights chosen = WeightsBuilder.build(
                sample.geometries(),
                space,
                WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(best.distance()),
                workers.part(0.9, 1));
        String reason = String.format(
                Locale.ROOT,
                "Of %d bands from %.6g to %.6g, this one has the highest global Moran z-score (%s%.2f). Since the values"
                        + " chose the band, the p-values are somewhat too small.",
                bands.size(),
                bands.get(0).distance(),
                bands.get(bands.size() - 1).distance(),
                sample.variables().size() > 1 ? "on average " : "",
                best.z());
        return new Weights(
                chosen.neighbors(),
                chosen.options(),
                reason,
                Stream.concat(chosen.warnings().stream(), correlogram.warnings().stream())
                        .toList());
    }
}
