package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.InputException;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;
import org.lisawps.processes.publish.LayerName;

class LocalProcessTest {
    private static FeatureTable layer() throws IOException {
        return Run.row("1", "2.5", "4", "8", "16", "3", "7", "9", "0", "5");
    }

    private static Run moran(FeatureTable layer, String settings) throws IOException {
        return Run.of("LocalMoran", layer, ("column=v;" + settings).split(";"));
    }

    @Test
    void addsItsColumnsToAnUnchangedCopy() throws IOException {
        FeatureTable layer = layer();
        Run run = moran(layer, "");
        assertThat(run.result().ids()).isEqualTo(layer.ids());
        assertThat(run.result().geometries()).isEqualTo(layer.geometries());
        assertThat(run.result().columns()).startsWith(layer.columns().toArray(Column[]::new));
        assertThat(run.result().columns())
                .extracting(Column::name)
                .endsWith(
                        "lisa_stat",
                        "lisa_exp",
                        "lisa_z",
                        "lisa_p",
                        "lisa_padj",
                        "lisa_class",
                        "lisa_nbrs",
                        "lisa_std",
                        "lisa_lag",
                        "lisa_uncor");
        assertThat(run.style().name()).isEqualTo("lisa_clusters_point");
    }

    @Test
    void numbersSentAsTextAreNumbersAndWordsForNothingAreMissing() throws IOException {
        Run text = moran(Run.row("'1'", "' 2.5'", "'NA'", "'4e0'", "''", "'n/a'", "'null'", "9"), "");
        Run typed = moran(Run.row("1", "2.5", "null", "4", "null", "null", "null", "9"), "");
        assertThat(text.column("lisa_stat"))
                .isEqualTo(typed.column("lisa_stat"))
                .contains((Object) null);
        assertThat(text.column("v")).startsWith("1", " 2.5", "NA");
        assertThat(text.column("code")).containsOnly("007");
        assertThat(text.report().at("/counts/No data").asInt()).isEqualTo(4);
        assertThat(text.column("lisa_nbrs").get(2)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'many'", "'2,5'", "'5f'", "'Infinity'", "true", "[1]"})
    void anyOtherValueIsAnErrorThatNamesItsFeature(String value) {
        assertThatThrownBy(() -> moran(Run.row("1", "2", value, "4"), ""))
                .hasMessageContainingAll("column: feature 3 with id [f2]", value.replace("'", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            column=V                           | column       | v
            alpha=0,01                         | alpha        | 0.01
            alpha=                             | alpha        | 0.05
            permutations=999.0                 | permutations | 999
            seed=-9007199254740993             | seed         | -9007199254740993
            weights=distance band              | weights      | DISTANCE_BAND
            correction=Sidak                   | correction   | SIDAK
            distance=5000                      | distance     | 5000.0
            distance=1,5 km                    | distance     | 1500.0
            distance=2mi                       | distance     | 3218.688
            crs=32632                          | crs          | EPSG:32632
            """)
    void readsLiteralsAsPeopleTypeThem(String setting, String input, String value) throws IOException {
        assertThat(moran(layer(), setting).report().path("settings").path(input).asText())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            column=popp                  | column       | The numeric columns are [v], [code].
            column=name                  | column       | is not a number
            column=code                  | column       | varies
            column=                      | column       | required
            permutations=abc             | permutations | not a whole number
            permutations=199.7           | permutations | not a whole number
            permutations=1.000           | permutations | not a whole number
            permutations=99999999999     | permutations | Use 1 to 99999999
            k=0                          | k            | out of range
            alpha=NaN                    | alpha        | not a number
            alpha=5                      | alpha        | such as 0.05
            weights=king                 | weights      | AUTO, QUEEN, ROOK, KNN, DISTANCE_BAND
            overwrite=perhaps            | overwrite    | true or false
            distance=1,500               | distance     | 1500 or 1.500
            distance=3 parsecs           | distance     | not a unit
            distance=1 km;crs=EPSG:404000 | distance    | plain number
            crs=EPSG:99999999            | crs          | not a known
            crs=EPSG:4807                | crs          | degrees
            Alpha=0.1                    | Alpha        | no such input
            publish=../x                 | publish      | not a layer name
            """)
    void refusesWhatItCannotRead(String settings, String input, String advice) {
        assertThatThrownBy(() -> moran(layer(), settings))
                .isInstanceOfSatisfying(
                        InputException.class, error -> assertThat(error.input()).isEqualTo(input))
                .hasMessageContaining(advice);
    }

    @Test
    void distancesAreMetresOnLonLatAndTheLayersUnitOtherwise() throws IOException {
        // The points are 1,113 m apart on the equator.
        assertThat(moran(layer(), "distance=2300").column("lisa_nbrs").get(5)).isEqualTo(4L);
        Run feet = moran(layer(), "crs=EPSG:2263;distance=1200 m");
        assertThat(feet.report().at("/settings/distance").asDouble()).isCloseTo(3937, within(1e-9));
        assertThat(feet.report().at("/neighbors/unit").asText()).isEqualTo("feet");
    }

    @Test
    void projectedCoordinatesCannotBeLonLat() {
        assertThatThrownBy(() -> Run.of(
                        "LocalMoran", Run.read(Run.SAMPLES.resolve("guerry")), "column=Literacy", "crs=EPSG:4326"))
                .hasMessageStartingWith("crs: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=8;snap=0;overwrite=false;seed=123456789 |
            k=3                                       | unused-input
            weights=KNN;k=3;distance=5                | unused-input
            inference=NORMAL;seed=1                   | unused-input
            overwrite=true                            | unused-input
            crs=EPSG:3857                             | web-mercator
            """)
    void warnsOfSettingsThatMislead(String settings, String code) throws IOException {
        List<String> codes = new ArrayList<>(moran(layer(), settings).warnings());
        codes.remove("few-features");
        assertThat(codes).isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void theReportedSettingsRepeatTheRun() throws IOException {
        FeatureTable counties = Run.read(Run.SAMPLES.resolve("nc-sids"));
        Run first = Run.of("GetisOrd", counties, "column=sidr74", "weights=DISTANCE_BAND", "star=no", "seed=5");
        String[] settings = first.report().path("settings").properties().stream()
                .filter(setting -> !setting.getKey().equals("reasons"))
                .map(setting -> setting.getKey() + "=" + setting.getValue().asText())
                .toArray(String[]::new);
        Run second = Run.of("GetisOrd", counties, settings);
        assertThat(second.result().columns()).isEqualTo(first.result().columns());
        assertThat(second.report().path("settings").has("reasons")).isFalse();
        assertThat(first.report().at("/neighbors/between").asText()).isEqualTo("centroids");
    }

    @Test
    void binsFollowTheAdjustedPWhateverAlphaIs() throws IOException {
        Run run = Run.of("GetisOrd", Run.read(Run.SAMPLES.resolve("guerry")), "column=Literacy", "alpha=0.001");
        for (int i = 0; i < run.result().size(); i++) {
            double p = (Double) run.column("lisa_padj").get(i);
            long level = p <= 0.01 ? 3 : p <= 0.05 ? 2 : p <= 0.1 ? 1 : 0;
            assertThat(run.column("lisa_bin").get(i))
                    .isEqualTo((Double) run.column("lisa_z").get(i) > 0 ? level : -level);
        }
        assertThat(run.column("lisa_bin")).contains(-3L, -2L, -1L, 0L, 1L, 2L, 3L);
    }

    @Test
    void aResultSentAgainLosesItsOldColumns() throws IOException {
        Run again = Run.of("GetisOrd", moran(layer(), "").result(), "column=v");
        assertThat(again.result().columns())
                .isEqualTo(Run.of("GetisOrd", layer(), "column=v").result().columns());
        assertThat(again.warnings()).contains("replaced-columns");
    }

    @Test
    void aLayerWithoutACrsIsFlatAndSaysSo() throws IOException {
        Run run = moran(layer().withCrs(null), "distance=0.01");
        assertThat(run.warnings()).contains("no-crs");
        assertThat(run.column("lisa_nbrs").get(5)).isEqualTo(2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a:b:c", "1x", "a b", "a.b", ":x", "..:x", "a.:x", "gml:x", "NUL", "é"})
    void unsafeLayerNamesAreRefused(String name) {
        assertThat(LayerName.find(name)).isEmpty();
    }
}
