package org.lisawps.core.global;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.weights.BandRange;
import org.lisawps.core.weights.Proximity;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsBuilder;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;

/**
 * The band of a {@link Correlogram} in which the z-score of Moran's I is highest, with its weights. Of equally good
 * bands it is the narrowest. With several variables, their mean z-score decides.
 */
public final class BestBand {
    private final Correlogram correlogram;
    private final Correlogram.Band best;
    private final Weights band;
    private final boolean severalVariables;

    /**
     * Tries the bands of a range, and builds the weights of the best.
     *
     * @throws InputException if no band has a z-score
     */
    public BestBand(Sample sample, Space space, BandRange range, Standardization standardization, Workers workers) {
        Proximity proximity = new Proximity(sample.geometries(), space, workers.part(0, 0));
        correlogram = Correlogram.of(sample, proximity, range, standardization, workers.part(0, 0.9));
        best = correlogram
                .best()
                .orElseThrow(() -> new InputException(
                        "weights",
                        "in no band does Moran have a z-score, so none is best. Give other bands in minDistance and"
                                + " maxDistance, or use KNN or DISTANCE_BAND."));
        band = WeightsBuilder.build(
                proximity,
                WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(best.distance()),
                workers.part(0.9, 1));
        severalVariables = sample.variables().size() > 1;
    }

    /** All bands that were tried, the narrowest first. */
    public List<Correlogram.Band> tried() {
        return correlogram.bands();
    }

    /** The position of the best band in {@link #tried}. */
    int number() {
        return tried().indexOf(best);
    }

    /** The weights, for a test that takes the band as given. */
    public Weights weights() {
        return weights(
                correlogram.showsClustering(), "Since the values chose the band, the p-values are somewhat too small.");
    }

    /**
     * The weights, for a test that allows for the choice of the band.
     *
     * @param clustered whether that test finds clustering
     * @param aboutP a whole sentence on what the choice means for the p-values
     */
    public Weights weights(boolean clustered, String aboutP) {
        String reason = String.format(
                Locale.ROOT,
                "Of %d bands from %.6g to %.6g, this one has the highest global Moran z-score (%s%.2f). %s",
                tried().size(),
                tried().get(0).distance(),
                tried().get(tried().size() - 1).distance(),
                severalVariables ? "on average " : "",
                best.z(),
                aboutP);
        List<Warning> ofChoice = correlogram.warnings(clustered);
        Stream<Warning> ofBand = band.warnings().stream()
                .filter(warning ->
                        ofChoice.stream().noneMatch(other -> other.code().equals(warning.code())));
        return new Weights(
                band.neighbors(),
                band.options(),
                reason,
                Stream.concat(ofBand, ofChoice.stream()).toList());
    }
}
