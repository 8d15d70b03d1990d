package org.lisawps.benchmark.calibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints, as Markdown, how often each method finds something in pure noise, and how much of a planted cluster it finds. */
@Command(
        name = "calibration",
        description = "Counts false finds on noise, and true finds of planted clusters.",
        mixinStandardHelpOptions = true)
public final class Calibration implements Runnable {
    private static final int[] SIDES = {20, 100, 500};
    /** The planted maps are so many times fewer than those of noise. */
    private static final int FEWER_PLANTED = 10;

    @Option(
            names = "--maps",
            split = ",",
            paramLabel = "COUNT",
            description = "The maps of noise at 400, 10,000 and 250,000 features. Default: 1000,400,60.")
    private int[] maps = {1000, 400, 60};

    private Calibration() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Calibration()).execute(args));
    }

    @Override
    public void run() {
        List<Lattice> lattices = Arrays.stream(SIDES, 0, Math.min(SIDES.length, maps.length))
                .mapToObj(Lattice::of)
                .toList();
        print("Maps of noise with any find, in per cent", lattices, 1, Calibration::falseFinds);
        print("Cells of a planted block that are found, in per cent", lattices, FEWER_PLANTED, Calibration::trueFinds);
    }

    private void print(String title, List<Lattice> lattices, int fewer, Trial trial) {
        System.out.printf(
                "%s%n%n| Values | Features | Maps | %s |%n|---|%s%n",
                title,
                Stream.of(Method.values()).map(method -> method.label).collect(Collectors.joining(" | ")),
                "--:|".repeat(2 + Method.values().length));
        for (Noise noise : Noise.values()) {
            for (int size = 0; size < lattices.size(); size++) {
                Lattice lattice = lattices.get(size);
                int count = Math.max(1, maps[size] / fewer);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %,d | %s |%n",
                        noise.label,
                        lattice.size(),
                        count,
                        Stream.of(Method.values())
                                .map(method -> String.format(
                                        Locale.ROOT, "%.1f", 100 * trial.share(method, noise, lattice, count)))
                                .collect(Collectors.joining(" | ")));
            }
        }
        System.out.println();
    }

    /** The share of maps of noise on which anything is significant. Every method sees the same maps. */
    static double falseFinds(Method method, Noise noise, Lattice lattice, int maps) {
        return mean(
                maps,
                random -> method.finds(lattice, noise.draw(lattice, cell -> false, random))
                                .isEmpty()
                        ? 0
                        : 1);
    }

    /** The share of the cells of a planted block that are significant. */
    static double trueFinds(Method method, Noise noise, Lattice lattice, int maps) {
        return mean(maps, random -> {
            IntPredicate block = lattice.block(random);
            BitSet finds = method.finds(lattice, noise.draw(lattice, block, random));
            return finds.stream().filter(block).count() / (double) (Lattice.BLOCK * Lattice.BLOCK);
        });
    }

    /** Each map has its own number for a seed. */
    private static double mean(int maps, ToDoubleFunction<RandomGenerator> outcome) {
        return IntStream.range(0, maps)
                .parallel()
                .mapToDouble(map -> outcome.applyAsDouble(new SplittableRandom(map)))
                .average()
                .orElseThrow();
    }

    private interface Trial {
        double share(Method method, Noise noise, Lattice lattice, int maps);
    }
}
