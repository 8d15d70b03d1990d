package org.lisawps.processes.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lisawps.core.weights.LinkLocality;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.formats.weights.FeatureIds;

/** One way to read the ids of a weights file, with the links that it gives and how long they are. */
record IdReading(FeatureIds ids, Neighbors links, LinkLocality.Verdict verdict, double meanLength) {
    /**
     * On a layer that is sorted by place, ids that are off by one give short links too, though longer than the true
     * ones. Mean lengths that differ by less than this factor do not tell which is true.
     */
    private static final double CLEARLY_LONGER = 1.02;

    static IdReading of(FeatureIds ids, Neighbors links, LinkLocality locality) {
        return new IdReading(ids, links, locality.judge(links), locality.meanLength(links));
    }

    /** The readings whose links are short, and not clearly longer than those of another. Equal links count once. */
    static List<IdReading> shortest(List<FeatureIds> candidates, Function<FeatureIds, IdReading> read) {
        List<IdReading> found = new ArrayList<>();
        for (FeatureIds ids : candidates) {
            IdReading reading = read.apply(ids);
            if (reading.isShort() && found.stream().noneMatch(reading::hasLinksOf)) {
                found.add(reading);
            }
        }
        found.sort(Comparator.comparingDouble(IdReading::meanLength));
        return found.stream()
                .filter(reading -> reading.meanLength <= CLEARLY_LONGER * found.get(0).meanLength)
                .toList();
    }

    boolean isShort() {
        return verdict == LinkLocality.Verdict.SHORT;
    }

    boolean hasLinksOf(IdReading other) {
        return IntStream.range(0, links.size())
                .allMatch(row -> Arrays.equals(links.of(row), other.links.of(row))
                        && IntStream.range(0, links.count(row))
                                .allMatch(
                                        position -> links.weight(row, position) == other.links.weight(row, position)));
    }
}
