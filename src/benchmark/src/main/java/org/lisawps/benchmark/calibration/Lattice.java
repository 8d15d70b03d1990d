package org.lisawps.benchmark.calibration;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lisawps.core.Monitor;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.WeightsBuilder;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A square of square cells, with queen weights that are found once for all its maps. */
record Lattice(int side, List<Geometry> cells, WeightsOptions weights) {
    /** The side of a planted cluster, in cells. */
    static final int BLOCK = 5;

    static Lattice of(int side) {
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> cells = IntStream.range(0, side * side)
                .mapToObj(cell -> {
                    int x = cell % side;
                    int y = cell / side;
                    return factory.toGeometry(new Envelope(x, x + 1, y, y + 1));
                })
                .toList();
        Neighbors queen = WeightsBuilder.build(
                        cells, Space.PLANAR, WeightsOptions.of(WeightsMethod.QUEEN), new Workers(1, Monitor.NONE))
                .neighbors();
        return new Lattice(side, cells, WeightsOptions.of(WeightsMethod.FILE).withLinks(queen));
    }

    int size() {
        return side * side;
    }

    /** The cells of a block at a random place. */
    IntPredicate block(RandomGenerator random) {
        int left = random.nextInt(side - BLOCK + 1);
        int bottom = random.nextInt(side - BLOCK + 1);
        return cell -> cell % side >= left
                && cell % side < left + BLOCK
                && cell / side >= bottom
                && cell / side < bottom + BLOCK;
    }
}
