package org.lisawps.core.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.Tails;
import org.lisawps.core.weights.BandRange;
import org.lisawps.core.weights.DefaultBand;
import org.lisawps.core.weights.LinkLimit;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.NestedBands;
import org.lisawps.core.weights.Proximity;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Standardization;

/**
 * Global Moran's I in ever wider distance bands, each of which holds the narrower ones. A peak of the z-score suggests
 * the distance at which the values cluster. A band without any link has no I and no z-score.
 *
 * @param bands the bands at equal steps, the narrowest first; there is only one if the ends of the range are equal
 * @param leastBand the band that is the narrowest if the user gives none
 */
public record Correlogram(List<Band> bands, DefaultBand leastBand) {
    /** The widest band is by default cut back until it gives the features at most this many neighbours on average. */
    private static final int MOST_MEAN_NEIGHBORS = 500;

    /** The sums of the bands that are computed together take at most the memory of the widest one's links, or this much. */
    private static final long LEAST_BYTES = 1 << 25;

    /**
     * Computes the bands of a range. With several variables, a band's z-score is the mean of theirs.
     *
     * @throws InputException if the range is upside down, or its widest band has too many links
     */
    public static Correlogram of(
            Sample sample, Space space, BandRange range, Standardization standardization, Workers workers) {
        return of(
                sample, new Proximity(sample.geometries(), space, workers.part(0, 0)), range, standardization, workers);
    }

    /** Does the same with an index of the sample's shapes. */
    static Correlogram of(
            Sample sample, Proximity proximity, BandRange range, Standardization standardization, Workers workers) {
        Workers setUp = workers.part(0, 0);
        DefaultBand leastBand = proximity.defaultBand(setUp);
        Double minDistance = range.minDistance();
        Double maxDistance = range.maxDistance();
        double least = minDistance == null ? leastBand.distance() : minDistance;
        boolean withoutRemote = least == 0 || (minDistance == null && leastBand.leavesOutRemote());
        double extent = proximity.extent(
                feature -> !(withoutRemote && leastBand.remote().contains(feature)));
        double most = maxDistance == null ? widest(proximity, least, extent, sample.size(), setUp) : maxDistance;
        if (most < least) {
            throw new InputException(
                    "maxDistance",
                    most + " is below minDistance, which is " + least
                            + (minDistance == null ? " by default, so that every feature has a neighbour" : "")
                            + ". Raise one or lower the other.");
        }
        long links = proximity.bandLinks(most, LinkLimit.PLAIN, setUp);
        LinkLimit.PLAIN.check(
                links,
                workers.limits(),
                maxDistance == null ? "observations" : "maxDistance",
                maxDistance == null ? "Remove remote features, which widen every band" : "Use a smaller distance");
        int count = most > least ? range.count() : 1;
        List<Band> bands = new ArrayList<>();
        double[] distances = new double[count];
        Arrays.setAll(distances, step -> step == count - 1 ? most : least + (most - least) * step / (count - 1));
        long bytes = Math.max(LEAST_BYTES, links * Integer.BYTES);
        int together = (int) Math.max(
                1,
                Math.min(
                        count,
                        bytes
                                / BandSums.bytesPerBand(
                                        sample.size(), sample.variables().size())));
        // The widest bands cost most, so they share a search.
        for (int first = 0, end = (count - 1) % together + 1; first < count; first = end, end += together) {
            Workers share = workers.part((double) first / count, (double) end / count);
            bands.addAll(bands(
                    Arrays.copyOfRange(distances, first, end), proximity, sample.variables(), standardization, share));
        }
        return new Correlogram(List.copyOf(bands), leastBand);
    }

    /**
     * The default of the widest band: five times the narrowest. It is cut back to a third of the layer's extent, but
     * not below 1.5 times the narrowest, and then moved halfway to the narrowest for as long as it has too many links.
     */
    private static double widest(Proximity proximity, double least, double extent, int size, Workers workers) {
        double third = extent / 3;
        double most = least > 0 ? Math.min(5 * least, Math.max(third, 1.5 * least)) : third;
        for (int tries = 0;
                tries < 12 && proximity.bandExceeds(most, (long) MOST_MEAN_NEIGHBORS * size, workers);
                tries++) {
            most = (least + most) / 2;
        }
        return most;
    }

    /** Computes some bands together. */
    private static List<Band> bands(
            double[] distances,
            Proximity proximity,
            List<Variable> variables,
            Standardization standardization,
            Workers workers) {
        NestedBands nested = proximity.bands(distances, workers.part(0, 0.3));
        BandSums sums = new BandSums(nested, distances.length, variables, standardization, workers.part(0.3, 0.9));
        Band[] bands = new Band[distances.length];
        workers.part(0.9, 1).run("Testing the bands", bands.length, 1, () -> (Workers.Lane) (band, next) -> {
            long links = 0;
            int islands = 0;
            int size = variables.get(0).size();
            for (int feature = 0; feature < size; feature++) {
                links += nested.count(feature, band);
                islands += nested.count(feature, band) == 0 ? 1 : 0;
            }
            List<GlobalStatistic> morans = links == 0 ? List.of(GlobalStatistic.UNDEFINED) : sums.morans(band);
            bands[band] = band(distances[band], morans, (double) links / size, islands);
        });
        for (int band = 0; band < bands.length; band++) {
            if (!nested.isMutual(band)) {
                bands[band] = band(
                        distances[band],
                        proximity.band(distances[band], workers.part(1, 1)),
                        variables,
                        standardization);
            }
        }
        return List.of(bands);
    }

    /** The plain form: computes one band from its links. */
    static Band band(double distance, Neighbors neighbors, List<Variable> variables, Standardization standardization) {
        List<GlobalStatistic> morans = List.of(GlobalStatistic.UNDEFINED);
        if (neighbors.largestCount() > 0) {
            morans = variables.stream()
                    .map(new GlobalFormulas(neighbors, standardization)::moran)
                    .toList();
        }
        return band(distance, morans, neighbors.meanCount(), neighbors.featuresWith(0));
    }

    private static Band band(double distance, List<GlobalStatistic> morans, double meanNeighbors, int islands) {
        double z = morans.stream().mapToDouble(GlobalStatistic::z).average().orElseThrow();
        return new Band(distance, morans.get(0), z, meanNeighbors, islands);
    }

    /**
     * The band with the highest z-score, or the narrowest of several that tie. It is empty if no band has a z-score.
     */
    public Optional<Band> best() {
        return bands.stream().filter(band -> !Double.isNaN(band.z)).reduce((a, b) -> b.z > a.z ? b : a);
    }

    /** Whether the best z-score is higher than the best of this many bands would be on noise, by Bonferroni's bound. */
    public boolean showsClustering() {
        return best().filter(band -> band.z >= criticalZ()).isPresent();
    }

    /** The z-score that the best of these bands must reach to show clustering. */
    public double criticalZ() {
        return Tails.normalScore(GlobalMoran.LEVEL / 2 / bands.size());
    }

    /**
     * The warnings about the bands and the best of them.
     *
     * @param clustered whether the test that the caller trusts finds the map clustered
     */
    public List<Warning> warnings(boolean clustered) {
        return Stream.concat(leastBand.warnings(bands.get(0).distance).stream(), aboutBest(clustered).stream())
                .toList();
    }

    private List<Warning> aboutBest(boolean clustered) {
        Band best = best().orElse(null);
        if (best == null || !clustered) {
            return List.of(new Warning(
                    AnalysisWarning.NO_CLUSTERING,
                    String.format(
                            Locale.ROOT,
                            "No band shows more clustering than noise can show in %s tried, so none is really best. The"
                                    + " narrowest has %.0f neighbours on average. If that is much of the layer, give a smaller"
                                    + " minDistance. Otherwise choose the neighbours on other grounds, as with weights=KNN.",
                            Warning.count(bands.size(), "band"),
                            bands.get(0).meanNeighbors)));
        }
        if (bands.size() == 1 || best.z > bands.get(bands.size() - 1).z) {
            return List.of();
        }
        return List.of(new Warning(
                AnalysisWarning.NO_PEAK,
                "The z-score is highest at the widest band tried, so that band marks no peak. The values may follow a trend"
                        + " across the whole map. Give a larger maxDistance, or choose a band on other grounds."));
    }

    /**
     * One band of the correlogram.
     *
     * @param moran Moran's I of the first variable
     * @param z the mean z-score of all variables
     * @param islands how many features have no neighbour in this band
     */
    public record Band(double distance, GlobalStatistic moran, double z, double meanNeighbors, int islands) {}
}
