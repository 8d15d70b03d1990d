package org.lisawps.core.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Shapes;
import org.lisawps.core.weights.LinkLocality.Verdict;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class LinkLocalityTest {
    private final Random random = new Random(1);

    private static Geometry point(double x, double y) {
        return Shapes.FACTORY.createPoint(new Coordinate(x, y));
    }

    private List<Geometry> scatter(int count) {
        return new ArrayList<>(Stream.generate(() -> point(random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList());
    }

    private static Neighbors links(int size, IntFunction<IntStream> others) {
        return Neighbors.of(IntStream.range(0, size)
                .mapToObj(row -> others.apply(row).filter(other -> other != row).toArray())
                .toArray(int[][]::new));
    }

    private static Neighbors nearest(List<Geometry> points, int k) {
        return links(
                points.size(),
                row -> IntStream.range(0, points.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                other -> points.get(row).distance(points.get(other))))
                        .limit(k + 1L)
                        .mapToInt(Integer::intValue));
    }

    private static Verdict judge(List<Geometry> points, Neighbors links) {
        return new LinkLocality(points, Space.PLANAR).judge(links);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 100, 200})
    void neighboursAreShortAndStrangersRandomEvenBesideAStrayPoint(int size) {
        List<Geometry> points = scatter(size);
        points.set(0, point(1e6, 1e6));
        Neighbors links = nearest(points, 4);
        assertThat(judge(points, links)).isEqualTo(Verdict.SHORT);
        Collections.shuffle(points, random);
        assertThat(judge(points, links)).isEqualTo(Verdict.RANDOM);
    }

    @Test
    void trueNeighboursAreNeverRandomHoweverFewTheFeatures() {
        for (int size = 3; size < 30; size++) {
            List<Geometry> points = scatter(size);
            assertThat(judge(points, nearest(points, Math.min(size - 1, 8)))).isNotEqualTo(Verdict.RANDOM);
        }
    }

    @Test
    void linksBetweenAllPairsAreJudgedByTheirWeights() {
        List<Geometry> points = scatter(60);
        Neighbors all = links(60, row -> IntStream.range(0, 60));
        Neighbors inverse = all.weighted(
                row -> Arrays.stream(all.of(row))
                        .mapToDouble(other -> 1 / points.get(row).distance(points.get(other)))
                        .toArray(),
                row -> Double.NaN);
        assertThat(judge(points, all)).isEqualTo(Verdict.UNCLEAR);
        assertThat(judge(points, inverse)).isEqualTo(Verdict.SHORT);
    }

    @Test
    void twoLargeRegionsAreShort() {
        List<Geometry> points = scatter(60);
        points.sort(Comparator.comparingDouble(point -> point.getCoordinate().x));
        assertThat(judge(points, links(60, row -> IntStream.range(0, 60).filter(other -> other / 30 == row / 30))))
                .isEqualTo(Verdict.SHORT);
    }

    @Test
    void nothingIsSaidWithoutLinksOrPlaces() {
        Neighbors ring = links(20, row -> IntStream.of((row + 1) % 20));
        assertThat(judge(scatter(20), links(20, row -> IntStream.empty()))).isEqualTo(Verdict.UNCLEAR);
        assertThat(judge(Collections.nCopies(20, null), ring)).isEqualTo(Verdict.UNCLEAR);
        assertThat(judge(Collections.nCopies(20, point(1, 1)), ring)).isEqualTo(Verdict.UNCLEAR);
    }
}
