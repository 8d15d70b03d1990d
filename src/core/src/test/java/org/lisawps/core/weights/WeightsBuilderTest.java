package org.lisawps.core.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lisawps.core.Shapes.box;
import static org.lisawps.core.Shapes.points;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lisawps.core.Shapes;
import org.lisawps.core.Warning;
import org.locationtech.jts.geom.Geometry;

class WeightsBuilderTest {
    private static final WeightsOptions AUTO = WeightsOptions.of(WeightsMethod.AUTO);
    private static final List<Geometry> LINE_UP = points(0, 0, 1, 0, 2, 0, 3, 0, 100, 0);

    private static Weights build(List<Geometry> geometries, WeightsOptions options) {
        return WeightsBuilder.build(geometries, Space.PLANAR, options, Shapes.WORKERS);
    }

    @Test
    void autoIsQueenForPolygonsThatTouch() {
        assertThat(build(Shapes.grid(4), AUTO).options().method()).isEqualTo(WeightsMethod.QUEEN);
    }

    @Test
    void autoIsKnnForScatteredPolygons() {
        Weights weights =
                build(Shapes.grid(4).stream().map(cell -> cell.buffer(-0.2)).toList(), AUTO);
        assertThat(weights.options().method()).isEqualTo(WeightsMethod.KNN);
        assertThat(weights.reason()).contains("16 of the 16 polygons");
    }

    @Test
    void autoIsTheLeastBandForPointsOrTheOneGiven() {
        assertThat(build(LINE_UP, AUTO).options().distance()).isEqualTo(97);
        assertThat(build(LINE_UP, AUTO.withDistance(2)).options().distance()).isEqualTo(2);
    }

    @Test
    void autoIsKnnWhereOneRemotePointWouldMakeTheBandHuge() {
        List<Geometry> crowd = points(new Random(1).doubles(400).toArray());
        crowd.addAll(points(50, 50));
        assertThat(build(crowd, AUTO).options().method()).isEqualTo(WeightsMethod.KNN);
    }

    @Test
    void anIslandWarningGivesTheWayOut() {
        assertThat(build(LINE_UP, WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(1.5))
                        .warnings()
                        .get(0)
                        .message())
                .contains("1 feature,", "distance=97,");
        List<Geometry> gapped = List.of(box(0, 0, 1, 1), box(1 + 1e-7, 0, 2, 1));
        assertThat(build(gapped, WeightsOptions.of(WeightsMethod.QUEEN))
                        .warnings()
                        .get(0)
                        .message())
                .contains("snap=0.001 ");
    }

    @Test
    void coincidentPointsAreWarnedOfAndNeverTheirOwnNeighbours() {
        Weights weights = build(
                points(0, 0, 0, 0, 0, 0, 0, 0, 5, 0, 6, 0),
                WeightsOptions.of(WeightsMethod.KNN).withK(2).with(Ties.EARLIER_ROW));
        assertThat(weights.neighbors().of(1)).containsExactly(0, 2);
        assertThat(weights.neighbors().of(3)).containsExactly(0, 1);
        assertThat(weights.warnings()).extracting(Warning::code).containsExactly("coincident-points");
    }

    @Test
    void refusesWhatCannotWork() {
        assertThatThrownBy(() -> build(LINE_UP, WeightsOptions.of(WeightsMethod.ROOK)))
                .hasMessageContainingAll("weights:", "KNN");
        assertThatThrownBy(() ->
                        build(LINE_UP, WeightsOptions.of(WeightsMethod.KNN).withK(5)))
                .hasMessageContainingAll("k:", "below 5");
        assertThatThrownBy(() -> AUTO.withDistance(-1)).hasMessageStartingWith("distance:");
    }
}
