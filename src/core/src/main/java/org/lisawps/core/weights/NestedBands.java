package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lisawps.core.Workers;

/**
 * Several distance bands around the same features, each of which holds the narrower ones. It counts the neighbours in all of
 * them in one search, and shows them to a reader in another, without ever storing a link. Not part of the stable API.
 */
public final class NestedBands {
    private final Sites sites;
    private final double[] chords;

    /** By site and then by band, how many neighbours each feature at the site has. */
    private final int[] counts;

    private final boolean[] oneWay;

    /** Takes distances that never fall. */
    NestedBands(Sites sites, Space space, double[] distances, Workers workers) {
        this.sites = sites;
        chords = Arrays.stream(distances).map(space::chord).toArray();
        counts = new int[Math.multiplyExact(sites.count(), chords.length)];
        oneWay = new boolean[chords.length];
        Vicinity.forEachCell(sites, workers, () -> this::countCell);
    }

    private void countCell(Vicinity vicinity, int first, int end) {
        int widest = chords.length - 1;
        vicinity.gatherSites(first, end, chords[widest]);
        for (int site = first; site < end; site++) {
            int found = vicinity.find(site, chords[widest]);
            for (int band = widest; band >= 0; band--) {
                found = band == widest ? found : vicinity.narrow(found, site, chords[band]);
                counts[site * chords.length + band] = countFeatures(vicinity, found, band) - 1;
            }
        }
    }

    private int countFeatures(Vicinity vicinity, int found, int band) {
        double surelyMutual = chords[band] * chords[band];
        int features = 0;
        for (int at = 0; at < found; at++) {
            int candidate = vicinity.found()[at];
            int near = vicinity.site(candidate);
            features += sites.population(near);
            double square = vicinity.square(candidate);
            if (square > surelyMutual && square > vicinity.limit(near, chords[band])) {
                oneWay[band] = true;
            }
        }
        return features;
    }

    /** Whether every link of a band has its reverse. That can fail at its very edge, where each end allows for its own rounding. */
    public boolean isMutual(int band) {
        return !oneWay[band];
    }

    /** The number of a feature's neighbours in a band. */
    public int count(int feature, int band) {
        return counts[sites.of(feature) * chords.length + band];
    }

    /** Shows the neighbours of every feature in every band to a reader, in any order. Each thread gets a reader of its own. */
    public void read(Workers workers, Supplier<Reader> newReader) {
        Vicinity.forEachCell(sites, workers, () -> new CellReading(newReader.get()));
    }

    /** Is shown one part of the map after another. It first learns the features of the part, and then their neighbours. */
    public interface Reader {
        /** Starts a part with so many features. They are given places from 0, in the order of their numbers. */
        void begin(int size);

        /** Is called for each feature of the part, with the number of its neighbours in a band at counts[start + band]. */
        void meet(int place, int feature, int[] counts, int start);

        /** Gives the ascending places of a feature and its neighbours in one band, of which there are so many with it. */
        void neighbors(int feature, int band, int[] places, int size);
    }

    private final class CellReading implements Vicinity.CellWork {
        private final Reader reader;

        CellReading(Reader reader) {
            this.reader = reader;
        }

        @Override
        public void run(Vicinity vicinity, int first, int end) {
            int widest = chords.length - 1;
            vicinity.gatherFeatures(first, end, chords[widest]);
            reader.begin(vicinity.size());
            for (int place = 0; place < vicinity.size(); place++) {
                reader.meet(place, vicinity.feature(place), counts, vicinity.site(place) * chords.length);
            }
            for (int site = first; site < end; site++) {
                int found = vicinity.find(site, chords[widest]);
                for (int band = widest; band >= 0; band--) {
                    found = band == widest ? found : vicinity.narrow(found, site, chords[band]);
                    for (int member = 0; member < sites.population(site); member++) {
                        reader.neighbors(sites.member(site, member), band, vicinity.found(), found);
                    }
                }
            }
        }
    }
}
