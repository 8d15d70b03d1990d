package org.lisawps.core.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lisawps.core.weights.Layouts.lists;
import static org.locationtech.jts.geom.util.AffineTransformation.scaleInstance;
import static org.locationtech.jts.geom.util.AffineTransformation.translationInstance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lisawps.core.Shapes;
import org.lisawps.core.Warning;
import org.locationtech.jts.geom.Geometry;

/** What must not change the neighbours, tried on seeded layers of every kind. {@code -Dlisa.layers=200} tries more. */
class WeightsPropertiesTest {
    private static final int LAYERS = Integer.getInteger("lisa.layers", 3);

    /** Each rule for a layer whose lengths have been multiplied by a factor. */
    private static final List<DoubleFunction<WeightsOptions>> BY_DISTANCE = List.of(
            unit -> WeightsOptions.of(WeightsMethod.AUTO),
            unit -> WeightsOptions.of(WeightsMethod.KNN).withK(3),
            unit -> WeightsOptions.of(WeightsMethod.DISTANCE_BAND),
            unit -> WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(2 * unit),
            unit -> WeightsOptions.of(WeightsMethod.INVERSE_DISTANCE).withK(6),
            unit -> WeightsOptions.of(WeightsMethod.KERNEL).withK(5),
            unit -> WeightsOptions.of(WeightsMethod.KERNEL)
                    .with(Kernel.TRIANGULAR)
                    .withDistance(2 * unit));

    private static final List<DoubleFunction<WeightsOptions>> BY_CONTACT = Stream.of(
                    WeightsMethod.QUEEN, WeightsMethod.ROOK)
            .flatMap(method -> Stream.of(0.0, 0.01, 0.2, 1.0)
                    .<DoubleFunction<WeightsOptions>>map(
                            snap -> unit -> WeightsOptions.of(method).withSnap(snap * unit)))
            .toList();

    static Stream<Arguments> layers() {
        return IntStream.range(0, LAYERS).boxed().flatMap(seed -> {
            Random random = new Random(seed);
            List<Geometry> piles = new ArrayList<>(Layouts.scattered(20, random));
            random.ints(100, 0, 6).forEach(i -> piles.add(piles.get(i)));
            List<Geometry> stray = new ArrayList<>(Layouts.scattered(50, random));
            stray.addAll(Shapes.points(-900, 700));
            return Stream.of(
                    Arguments.of("lattice", seed, Layouts.lattice(7 + seed % 5)),
                    Arguments.of("clusters", seed, Layouts.clustered(60, random)),
                    Arguments.of("piles", seed, piles),
                    Arguments.of("stray point", seed, stray),
                    Arguments.of("squares", seed, Shapes.grid(5 + seed % 3)),
                    Arguments.of("gapped squares", seed, Layouts.gapped(Shapes.grid(5), random)),
                    Arguments.of("cells", seed, Layouts.voronoi(40, random)),
                    Arguments.of("gapped cells", seed, Layouts.gapped(Layouts.voronoi(40, random), random)),
                    Arguments.of("triangles", seed, Layouts.triangles(40, random)),
                    Arguments.of(
                            "lines",
                            seed,
                            Layouts.triangles(40, random).stream()
                                    .map(Geometry::getBoundary)
                                    .toList()));
        });
    }

    private static List<DoubleFunction<WeightsOptions>> rules(List<Geometry> layer) {
        return layer.get(0).getDimension() == 2
                ? Stream.concat(BY_DISTANCE.stream(), BY_CONTACT.stream()).toList()
                : BY_DISTANCE;
    }

    private static Weights build(List<Geometry> layer, WeightsOptions options) {
        return WeightsBuilder.build(layer, Space.PLANAR, options, Shapes.WORKERS);
    }

    private static void assertSameWeights(List<Geometry> layer, List<Geometry> changed, double unit) {
        for (DoubleFunction<WeightsOptions> rule : rules(layer)) {
            Neighbors before = build(layer, rule.apply(1)).neighbors();
            Neighbors after = build(changed, rule.apply(unit)).neighbors();
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.of(i))
                        .as(
                                "%s, snap %s, at %s",
                                rule.apply(1).method(), rule.apply(1).snap(), layer.get(i))
                        .isEqualTo(before.of(i));
                for (int at = 0; at < before.count(i); at++) {
                    assertThat(after.weight(i, at) / after.totalWeight(i))
                            .isCloseTo(before.weight(i, at) / before.totalWeight(i), withinPercentage(0.01));
                }
            }
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void theUnitDoesNotMatter(String name, int seed, List<Geometry> layer) {
        for (double unit : new double[] {0.1, 1000 / 0.3048}) {
            assertSameWeights(layer, Layouts.moved(layer, scaleInstance(unit, unit)), unit);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void theOriginDoesNotMatter(String name, int seed, List<Geometry> layer) {
        assertSameWeights(layer, Layouts.moved(layer, translationInstance(512_345.6, 4_987_654.3)), 1);
        List<Geometry> tenths = Layouts.moved(layer, scaleInstance(0.1, 0.1));
        assertSameWeights(layer, Layouts.moved(tenths, translationInstance(-0.35, -0.45)), 0.1);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void theDensityOfVerticesDoesNotMatter(String name, int seed, List<Geometry> layer) {
        assertSameWeights(layer, Layouts.densified(layer, new Random(seed)), 1);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void theOrderOfRowsMattersOnlyToTheDrawAmongTies(String name, int seed, List<Geometry> layer) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, layer.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        for (DoubleFunction<WeightsOptions> rule : rules(layer)) {
            Weights before = build(layer, rule.apply(1));
            Weights after = build(order.stream().map(layer::get).toList(), rule.apply(1));
            assertThat(after.tiedFeatures()).isEqualTo(before.tiedFeatures());
            assertThat(after.warnings().stream().map(Warning::code))
                    .containsExactlyElementsOf(
                            before.warnings().stream().map(Warning::code).toList());
            long changed = IntStream.range(0, layer.size())
                    .filter(i -> !IntStream.of(after.neighbors().of(i))
                            .mapToObj(order::get)
                            .sorted()
                            .toList()
                            .equals(IntStream.of(before.neighbors().of(order.get(i)))
                                    .boxed()
                                    .toList()))
                    .count();
            assertThat(changed).isLessThanOrEqualTo(before.tiedFeatures());
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void moreToleranceNeverLosesANeighbour(String name, int seed, List<Geometry> layer) {
        List<DoubleFunction<WeightsOptions>> rules = new ArrayList<>(List.of(
                length -> WeightsOptions.of(WeightsMethod.DISTANCE_BAND).withDistance(length),
                length -> WeightsOptions.of(WeightsMethod.KERNEL)
                        .with(Kernel.QUARTIC)
                        .withDistance(length),
                length -> WeightsOptions.of(WeightsMethod.KNN).withK(1 + (int) (4 * length))));
        if (layer.get(0).getDimension() == 2) {
            rules.add(length -> WeightsOptions.of(WeightsMethod.QUEEN).withSnap(length));
            rules.add(length -> WeightsOptions.of(WeightsMethod.ROOK).withSnap(length));
        }
        for (DoubleFunction<WeightsOptions> rule : rules) {
            List<List<Integer>> narrower = lists(build(layer, rule.apply(0)).neighbors());
            for (double length : new double[] {1e-9, 0.01, 0.1, 0.3, 1, 2, 5}) {
                List<List<Integer>> wider =
                        lists(build(layer, rule.apply(length)).neighbors());
                for (int i = 0; i < layer.size(); i++) {
                    assertThat(narrower.get(i)).isSubsetOf(wider.get(i));
                }
                narrower = wider;
            }
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("layers")
    void theLongitudeOfTheLayerDoesNotMatterOnTheGlobe(String name, int seed, List<Geometry> layer) {
        List<Geometry> small = Layouts.moved(layer, scaleInstance(0.01, 0.01).translate(-0.033, -0.02));
        for (DoubleFunction<WeightsOptions> rule : rules(layer)) {
            // A unit of the layer is now about 1100 m.
            WeightsOptions options = rule.apply(1200);
            List<List<Integer>> expected = onGlobe(Layouts.moved(small, translationInstance(40, 0)), options);
            assertThat(onGlobe(wrapped(small, 180, -180), options)).as("at 180").isEqualTo(expected);
            assertThat(onGlobe(wrapped(small, 0, 0), options)).as("0 to 360").isEqualTo(expected);
            assertThat(onGlobe(wrapped(small, -180, -360), options))
                    .as("-360 to 0")
                    .isEqualTo(expected);
        }
    }

    private static List<List<Integer>> onGlobe(List<Geometry> layer, WeightsOptions options) {
        return lists(WeightsBuilder.build(layer, Space.LON_LAT, options, Shapes.WORKERS)
                .neighbors());
    }

    /** Moves a layer east, and writes each longitude within 360 degrees of the western edge of a map, without a cut. */
    private static List<Geometry> wrapped(List<Geometry> layer, double east, double edge) {
        List<Geometry> moved = Layouts.moved(layer, translationInstance(east, 0));
        for (Geometry shape : moved) {
            Stream.of(shape.getCoordinates()).forEach(vertex -> vertex.x -= 360 * Math.floor((vertex.x - edge) / 360));
            shape.geometryChanged();
        }
        return moved;
    }
}
