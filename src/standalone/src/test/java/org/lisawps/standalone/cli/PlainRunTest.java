package org.lisawps.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the quick way to read {@code run} to picocli's. */
class PlainRunTest {
    @ParameterizedTest
    @ValueSource(strings = {"LocalMoran a.gpkg", "-o b.csv GetisOrd @a.shp column=x --report run k=-1 x"})
    void theUsualFormsAreReadAsPicocliReadsThem(String line) {
        assertAgrees(List.of(line.split(" ")));
    }

    @Test
    void soIsEveryOptionThatTakesAValue() {
        List<String> words = new ArrayList<>(List.of("LocalMoran", "a.gpkg"));
        for (OptionSpec option : run().getCommandSpec().options()) {
            if (option.arity().max() > 0) {
                words.addAll(List.of(option.longestName(), "value" + words.size()));
            }
        }
        assertAgrees(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LocalMoran",
                "P a --help",
                "P a -o",
                "P a -o --report",
                "P a -o=b",
                "P a -o b --output c",
                "P -- a",
                "P a --column x",
                "P a\0"
            })
    void anyOtherFormIsLeftToPicocli(String line) {
        assertThat(RunCommand.plain(List.of(line.split(" ")))).isEmpty();
    }

    private static void assertAgrees(List<String> words) {
        CommandLine picocli = run();
        picocli.getParent()
                .parseArgs(Stream.concat(Stream.of("run"), words.stream()).toArray(String[]::new));
        assertThat(RunCommand.plain(words).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("spec")
                .isEqualTo(picocli.getCommand());
    }

    private static CommandLine run() {
        return Main.commandLine().getSubcommands().get("run");
    }
}
