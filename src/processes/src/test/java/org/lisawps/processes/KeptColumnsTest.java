package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lisawps.core.Monitor;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.geotools.TableCollection;
import org.lisawps.formats.store.StorableTable;
import org.lisawps.processes.input.KeptColumns;
import org.lisawps.processes.output.Format;
import org.lisawps.processes.steps.LisaProcess;

/** The input {@code columns}. Every name, cell and id that must not get out has "secret" in it. */
class KeptColumnsTest {
    /** A run of every process that has the input, in each of the ways in which it can come by attributes. */
    private static final List<String> RUNS = List.of(
            "LocalMoran column=v",
            "GetisOrd column=v",
            "HotSpots column=v",
            "HotSpots areas=",
            "EmergingHotSpots variables=v..u",
            "EmergingHotSpots observations= timeColumn=year column=v",
            "LocalGeary column=v",
            "MultivariateClusters variables=v,w",
            "LocalDispersion variables=v,w",
            "LocalJoinCount column=flag",
            "LocalHeterogeneity column=v",
            "LocalLee column=v lagColumn=w",
            "PrincipalComponents variables=v,w",
            "CountPoints areas=",
            "JoinTable table= joinColumn=key");

    /** 64 squares, in so many years. They have columns under the names that processes give their own. */
    private static FeatureTable layer(int years) throws IOException {
        Random random = new Random(1);
        StringJoiner features = new StringJoiner(",", "{'features':[", "]}");
        for (int row = 0; row < 64 * years; row++) {
            int i = row % 64;

            features.add(String.format(
                    Locale.ROOT,
                    "{'id':'secret%d','properties':{'name':'n%d','v':%d,'w':%d,'t':%d,'u':%d,'flag':%b,'year':%d,"
                            + "'key':'secret%d','sum':'secret','lisa_note':'secret','lisa_class':'secret','secret':1}"
                            + ",'geometry':{'type':'Polygon','coordinates':"
                            + "[[[%d,%d],[%d,%d],[%d,%d],[%d,%d],[%d,%d]]]}}",
                    i,
                    i,
                    random.nextInt(99),
                    random.nextInt(99),
                    random.nextInt(99),
                    random.nextInt(99),
                    i % 5 == 0,
                    2000 + row / 64,
                    i,
                    i % 8,
                    i / 8,
                    i % 8 + 1,
                    i / 8,
                    i % 8 + 1,
                    i / 8 + 1,
                    i % 8,
                    i / 8 + 1,
                    i % 8,
                    i / 8));
        }
        return Run.csv(features.toString().replace('\'', '"'));
    }

    /** An input with a blank value stands for a second layer. */
    private static Run run(String line, String... more) throws IOException {
        Map<String, Object> inputs = new HashMap<>(Map.of("observations", new TableCollection(layer(1))));
        List<String> words = new ArrayList<>(List.of(line.split(" ")));
        if (words.remove("areas=")) {
            Random random = new Random(2);
            inputs.put("areas", inputs.get("observations"));
            inputs.put(
                    "observations",
                    new TableCollection(
                            Run.csv(Stream.generate(() -> 8 * random.nextDouble() + "," + 8 * random.nextDouble())
                                    .limit(500)
                                    .collect(Collectors.joining("\n", "lon,lat\n", "")))));
        } else if (words.remove("observations=")) {
            inputs.put("observations", new TableCollection(layer(10)));
        } else if (words.remove("table=")) {
            inputs.put(
                    "table",
                    new TableCollection(Run.csv("key,secret_joined,lon,lat\nsecret1,1,0,0\nsecret99,2,0,0\n")));
        }
        words.addAll(List.of(more));
        return Run.of(words.remove(0), inputs, words.toArray(String[]::new));
    }

    /** Every output that is text. */
    private static String allText(Run run) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object output : run.outputs().values()) {
            for (Format format : Format.of(output.getClass())) {
                if (!format.binary()) {
                    format.write(output, out, Monitor.NONE);
                }
            }
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> names(FeatureTable table) {
        return table.columns().stream().map(Column::name).toList();
    }

    static List<String> runs() {
        return RUNS;
    }

    @ParameterizedTest
    @MethodSource("runs")
    void nothingElseGetsOutAndTheAnswerIsTheSame(String line) throws IOException {
        Run whole = run(line);
        Run kept = run(line, "columns=NAME");
        assertThat(allText(whole)).contains("secret");
        assertThat(allText(kept)).doesNotContain("secret");
        assertThat(names(StorableTable.of(kept.result()).features())).doesNotContain("lisa_id", "v", "w");
        List<String> computed = new ArrayList<>(names(whole.result()));
        computed.removeAll(names(layer(1)));
        computed.removeAll(List.of("secret_joined", "lon", "lat"));
        assertThat(names(kept.result())).startsWith("name").containsAll(computed);
        for (String name : names(kept.result())) {
            assertThat(kept.column(name)).isEqualTo(whole.column(name));
        }
        assertThat(kept.warnings()).containsAll(whole.warnings());
    }

    @Test
    void everyProcessWithTheInputIsTried() {
        assertThat(ProcessList.all().stream()
                        .filter(process -> process.inputs().contains(KeptColumns.INPUT))
                        .map(LisaProcess::name))
                .hasSameElementsAs(RUNS.stream().map(line -> line.split(" ")[0]).toList());
    }

    @Test
    void rangesIdsAndNone() throws IOException {
        Run some = run("LocalGeary column=v", "columns=u, v..w, lisa_id");
        assertThat(names(some.result())).startsWith("v", "w", "u").doesNotContain("t");
        assertThat(some.result().ids()).startsWith("secret0");
        Run none = run("LocalGeary column=v", "columns=none");
        assertThat(names(none.result()))
                .allMatch(name -> name.startsWith("lisa_"))
                .contains("lisa_class");
        assertThat(none.report().at("/settings/columns").toString()).isEqualTo("[\"NONE\"]");
    }

    @Test
    void aWarningAboutANamedColumnKeepsItsWords() throws IOException {
        FeatureTable layer = Run.row("1", "2", "3", "5", "4", "6", "-9999");
        assertThat(Run.of("LocalMoran", layer, "column=v", "columns=name").message("no-data-code"))
                .contains("-9999");
        assertThat(Run.of("GetisOrd", Run.file("cases/one-risk.csv"), "column=rate", "distance=1.5", "columns=rate")
                        .message("unequal-bases"))
                .contains("withheld")
                .doesNotContain("people");
    }

    @Test
    void aNameThatTheResultLacksIsRefused() {
        assertThatThrownBy(() -> run("LocalMoran column=v", "columns=nme"))
                .hasMessageStartingWith("columns: the layer has no column [nme]");
        assertThatThrownBy(() -> run("CountPoints areas=", "columns=lon"))
                .hasMessageContainingAll("columns: ", "[lon]", "The result has [name]");
    }
}
