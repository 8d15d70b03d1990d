package org.lisawps.core.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.contiguity.TouchingPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class IslandsJoinedTest {
    /** The cells of a grid with holes in it shrink by various gaps. The last grid lies across the antimeridian. */
    @ParameterizedTest
    @CsvSource({
        "PLANAR, 0, 0, 0.004, POINT",
        "PLANAR, 5e6, 5e6, 0.004, BORDER",
        "LON_LAT, 10, 65, 300, POINT",
        "LON_LAT, 10, 65, 300, BORDER",
        "LON_LAT, 170, 0, 300, POINT"
    })
    void theSearchNearIslandsFindsWhatAWholeSearchDoes(
            Space space, double west, double south, double snap, TouchingPolygons.Rule rule) {
        Random random = new Random(1);
        List<Geometry> cells = new ArrayList<>();
        for (int cell = 0; cell < 400; cell++) {
            double x = west + cell % 20 - (space == Space.LON_LAT && west + cell % 20 >= 180 ? 360 : 0);
            Envelope box = new Envelope(x, x + 1, south + cell / 20, south + cell / 20 + 1);
            box.expandBy(random.nextInt(8) == 0 ? -random.nextDouble(0.012) : 0);
            if (random.nextInt(3) > 0) {
                cells.add(new GeometryFactory().toGeometry(box));
            }
        }
        HeldLayout layout = new HeldLayout(cells, space, Workers.ALONE, null);
        Neighbors touching = layout.touching(rule, 0, Workers.ALONE);
        int left = layout.touching(rule, snap, Workers.ALONE).featuresWith(0);
        assertThat(left).isStrictlyBetween(0, touching.featuresWith(0));
        assertThat(layout.islandsJoined(touching, rule, snap, Workers.ALONE))
                .isEqualTo(touching.featuresWith(0) - left);
    }
}
