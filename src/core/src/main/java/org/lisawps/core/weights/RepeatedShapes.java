package org.lisawps.core.weights;

import java.util.Arrays;
import java.util.List;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.Warning;
import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds polygons and lines that occur more than once, as after a join to a table with a row for each year.
 *
 * <p>Shapes are the same if they have the same segments, in any order and direction, which a 64-bit fingerprint stands
 * for. Heights are ignored. Points have no segments, and so never count.
 */
final class RepeatedShapes {
    private RepeatedShapes() {}

    /** The warning {@code repeated-geometry} if any shape occurs twice, and otherwise an empty list. */
    static List<Warning> warnings(int repeats) {
        if (repeats == 0) {
            return List.of();
        }
        return List.of(new Warning(
                AnalysisWarning.REPEATED_GEOMETRY,
                "In observations, the shape of " + Warning.count(repeats, "feature") + " repeats that of an earlier"
                        + " one, as after a join to a table with a row for each year. Copies are neighbours of each other,"
                        + " so one place can pass for a cluster. Keep one row for each place with filter, or follow"
                        + " the places over time with EmergingHotSpots. To compare two years, give"
                        + " each a column, and use column with earlierColumn."));
    }

    static long fingerprint(Geometry shape) {
        Fingerprint print = new Fingerprint();
        shape.apply(print);
        return print.sum;
    }

    static long fingerprint(FlatShape shape) {
        Fingerprint print = new Fingerprint();
        double[] xy = shape.xy();
        for (int path = 0; path < shape.paths(); path++) {
            for (int start = shape.pathStart(path), end = shape.pathStart(path + 1), at = start; at < end; at += 2) {
                print.add(xy[at], xy[at + 1], at == start);
            }
        }
        return print.sum;
    }

    /**
     * Counts the fingerprints that equal an earlier one, in a hash table with linear probing. The fingerprint 0 belongs
     * to a shape without segments: it is not counted, and marks a free slot.
     */
    static int repeats(long[] prints) {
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

    /**
     * Adds up a hash of each segment that has a length. A sum depends on neither the order nor the direction of the
     * segments.
     */
    private static final class Fingerprint implements CoordinateSequenceFilter {
        private long sum;
        private long previous;

        @Override
        public void filter(CoordinateSequence sequence, int index) {
            add(sequence.getX(index), sequence.getY(index), index == 0);
        }

        void add(double x, double y, boolean startsPath) {
            // Adding zero turns -0.0 into 0.0.
            long vertex =
                    Hashes.mix(Hashes.mix(Double.doubleToRawLongBits(x + 0.0)) + Double.doubleToRawLongBits(y + 0.0));
            sum += startsPath || vertex == previous ? 0 : Hashes.mix(previous + vertex);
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
