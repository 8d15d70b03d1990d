package org.lisawps.core.inference.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Shapes;
import org.lisawps.core.data.FeatureValues;
import org.lisawps.core.data.Sample;
import org.lisawps.core.data.Series;
import org.lisawps.core.data.Variable;
import org.lisawps.core.inference.DrawnStatistic;
import org.lisawps.core.inference.Neighborhoods;
import org.lisawps.core.inference.PlainTally;
import org.lisawps.core.inference.Randomization;
import org.lisawps.core.inference.Shuffle;
import org.lisawps.core.inference.TailCounter;
import org.lisawps.core.inference.TailCounts;
import org.lisawps.core.weights.Neighbors;

/** Every fast tally against the plain one, which computes the statistic's definition for each draw. */
class FastTalliesTest {
    private static final int SIZE = 300;

    enum Form {
        SUM,
        SUM_WITH_OWN_VALUE,
        SQUARES,
        SQUARES_OF_THREE,
        SQUARES_OF_THREE_APART,
        DISTANCES,
        DISTANCES_APART;

        DrawnStatistic on(List<Variable> variables, Neighbors neighbors) {
            List<FeatureValues> axes =
                    variables.stream().map(variable -> variable.centred()).toList();
            return switch (this) {
                case SUM -> new WeightedSum(variables.get(0), Neighborhoods.conditional(neighbors));
                case SUM_WITH_OWN_VALUE ->
                    new WeightedSum(variables.get(0), new Neighborhoods(neighbors, Randomization.TOTAL));
                case SQUARES -> new SquaredDistances(variables.subList(0, 1), neighbors, Shuffle.ROWS);
                case SQUARES_OF_THREE -> new SquaredDistances(variables, neighbors, Shuffle.ROWS);
                case SQUARES_OF_THREE_APART -> new SquaredDistances(variables, neighbors, Shuffle.VARIABLES);
                // Without slack, a draw ties only if the two forms round alike.
                case DISTANCES -> new DistancesFromCentre(axes, feature -> 0, neighbors, Shuffle.ROWS);
                case DISTANCES_APART -> new DistancesFromCentre(axes, feature -> 0, neighbors, Shuffle.VARIABLES);
            };
        }
    }

    /** Most features have three neighbours, so their pairs are sorted. The others have from none to eleven. */
    private static Neighbors ring() {
        return Neighbors.of(IntStream.range(0, SIZE)
                .mapToObj(i -> IntStream.rangeClosed(1, i % 5 == 0 ? i / 5 % 12 : 3)
                        .map(step -> (i + step) % SIZE)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new));
    }

    private static List<Variable> variables(DoubleSupplier value) {
        List<Series> columns = Stream.generate(() -> new Series(
                        "variables",
                        "v",
                        DoubleStream.generate(value).limit(SIZE).toArray()))
                .limit(3)
                .toList();
        return new Sample(Shapes.points(new Random(0).doubles(2 * SIZE).toArray()), columns).variables();
    }

    @ParameterizedTest
    @EnumSource
    void countsWhatThePlainTallyCounts(Form form) {
        Random random = new Random(1);
        Neighbors even = ring();
        Neighbors uneven =
                even.weighted(i -> random.doubles(even.count(i), 0.1, 1).toArray(), i -> Double.NaN);
        int[] features = IntStream.range(0, SIZE).filter(i -> even.count(i) > 0).toArray();
        for (Neighbors neighbors : List.of(even, uneven)) {
            for (DoubleSupplier value : List.<DoubleSupplier>of(random::nextGaussian, () -> random.nextInt(4) / 10.0)) {
                DrawnStatistic statistic = form.on(variables(value), neighbors);
                TailCounter counter = statistic.counter(7, Shapes.WORKERS);
                assertThat(counter).isNotInstanceOf(PlainTally.class);
                TailCounts fast = counter.count(features, 50, 3000, Shapes.WORKERS);
                TailCounts plain =
                        new PlainTally(statistic, 7, Shapes.WORKERS).count(features, 50, 3000, Shapes.WORKERS);
                for (int slot = 0; slot < features.length; slot++) {
                    assertThat(List.of(fast.upper(slot), fast.lower(slot)))
                            .as("feature %d", features[slot])
                            .containsExactly(plain.upper(slot), plain.lower(slot));
                }
            }
        }
    }

    /** The values rise and fall along the ring, so that most features are far out in a tail, where bounds settle their draws. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 3})
    void boundsSettleOnlyTheDrawsThatFallShort(double decay) {
        Random random = new Random(2);
        Neighbors even = Neighbors.of(IntStream.range(0, SIZE)
                .mapToObj(i -> IntStream.rangeClosed(1, i % 2 == 0 ? 30 : 2 + i % 23)
                        .map(step -> (i + step) % SIZE)
                        .toArray())
                .toArray(int[][]::new));
        Neighbors neighbors = even.weighted(
                i -> random.ints(even.count(i), 1, 20)
                        .mapToDouble(distance -> Math.pow(distance, -decay))
                        .toArray(),
                i -> Double.NaN);
        int[] features = IntStream.range(0, SIZE).toArray();
        for (DoubleUnaryOperator shape : List.<DoubleUnaryOperator>of(v -> v, Math::rint, v -> Math.exp(2 * v))) {
            AtomicInteger row = new AtomicInteger();
            List<Variable> variables = variables(
                    () -> shape.applyAsDouble(Math.sin(row.getAndIncrement() / 20.0) + random.nextGaussian() / 2));
            for (Form form : List.of(Form.SUM, Form.SUM_WITH_OWN_VALUE)) {
                DrawnStatistic statistic = form.on(variables, neighbors);
                TailCounts fast = statistic.counter(7, Shapes.WORKERS).count(features, 0, 6000, Shapes.WORKERS);
                TailCounts plain =
                        new PlainTally(statistic, 7, Shapes.WORKERS).count(features, 0, 6000, Shapes.WORKERS);
                for (int feature : features) {
                    assertThat(List.of(fast.upper(feature), fast.lower(feature)))
                            .as("feature %d", feature)
                            .containsExactly(plain.upper(feature), plain.lower(feature));
                }
            }
        }
    }

    @Test
    void aFormulaThatGivesNoNumberIsAnErrorAndNotAFind() {
        DrawnStatistic broken =
                DrawnStatistic.of(Neighborhoods.conditional(ring()), (feature, draw) -> 1.0 / draw.feature(0));
        assertThatThrownBy(() -> broken.counter(7, Shapes.WORKERS).count(new int[] {1}, 0, 3000, Shapes.WORKERS))
                .hasMessageContaining("NaN or infinite at feature 1");
    }
}
