package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.List;
import org.lisawps.core.Warning;
import org.lisawps.core.Workers;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds polygons and lines that occur more than once, as after a join to a table with a row for each year.
 *
 * <p>Shapes are the same if they have the same segments, in any order and direction, which a 64-bit fingerprint stands
 * for. Heights are ignored. Points have no segments, and so never count.
 */
final class RepeatedGeometry {
    private RepeatedGeometry() {}

    /** The warning {@code repeated-geometry}, or none. */
    static List<Warning> warnings(List<? extends Geometry> geometries, Workers workers) {
        long[] prints = new long[geometries.size()];
        workers.forEach(Proximity.TASK, prints.length, i -> {
            Fingerprint print = new Fingerprint();
            geometries.get(i).apply(print);
            prints[i] = print.sum;
        });
        int repeats = repeats(prints);
        if (repeats == 0) {
            return List.of();
        }
        return List.of(new Warning(
                "repeated-geometry",
                "In observations, the shape of " + Warning.count(repeats, "feature") + " repeats that of an earlier"
                        + " one, as after a join to a table with a row for each year. Copies are neighbours of each other,"
                        + " so one place can pass for a cluster. Keep one row for each place. To compare two years, give"
                        + " each a column, and use column with earlierColumn."));
    }

    /** How many of the numbers other than 0 equal an earlier one. */
    private static int repeats(long[] prints) {
        if (Arrays.stream(prints).allMatch(print -> print == 0)) {
            return 0;
        }
        long[] slots = new long[4 * Integer.highestOneBit(prints.length)];
        int repeats = 0;
        for (long print : prints) {
            int slot = (int) print & (slots.length - 1);
            while (slots[slot] != 0 && slots[slot] != print) {
                slot = (slot + 1) & (slots.length - 1);
            }
            repeats += print != 0 && slots[slot] == print ? 1 : 0;
            slots[slot] = print == 0 ? slots[slot] : print;
        }
        return repeats;
    }

    /** Adds up a hash of each segment that has a length. */
    private static final class Fingerprint implements CoordinateSequenceFilter {
        private long sum;
        private long previous;

        @Override
        public void filter(CoordinateSequence sequence, int index) {
            // Adding zero turns -0.0 into 0.0.
            long x = Double.doubleToLongBits(sequence.getX(index) + 0.0);
            long vertex = Hashes.mix(Hashes.mix(x) + Double.doubleToLongBits(sequence.getY(index) + 0.0));
            sum += index == 0 || vertex == previous ? 0 : Hashes.mix(previous + vertex);
            previous = vertex;
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return false;
        }
    }
}
