package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.formats.FeatureTable;

/** Global statistics, principal components and weights against spdep, scikit-learn and PySAL. */
class GlobalReferenceTest {
    @Test
    void principalComponents() throws IOException {
        Expected expected = new Expected(Run.SAMPLES.resolve("guerry/pca.csv"));
        FeatureTable layer = Run.read(Run.SAMPLES.resolve("guerry"));
        Run run = Run.of("PrincipalComponents", layer, "variables=" + Run.MORALS);
        Map<String, String> members =
                Map.of("eigenvalue", "/variance", "variance_share", "/share", "cumulative_share", "/cumulativeShare");
        for (int c = 0; c < 6; c++) {
            for (int row = 0; row < 9; row++) {
                String name = expected.text("row").get(row);
                String member = members.getOrDefault(name, name.replace("loading_", "/loadings/"));
                expected.close(
                        run.report().at("/components/" + c + member).doubleValue(),
                        expected.numbers("PC" + (c + 1))[row],
                        name);
            }
        }
        expected.same(run, "pc1", Run.numbers(layer, "PC1"));
        expected.same(run, "pc2", Run.numbers(layer, "PC2"));
        expected.same(run, "PC1", Run.numbers(layer, "PC1"));
    }

    /** Not the rows for which spdep leaves islands out of n: here they stay in, as in PySAL. */
    @ParameterizedTest
    @ValueSource(strings = {"guerry", "nc-sids", "baltimore", "oxoli-grid"})
    void globalStatistics(String set) throws IOException {
        Expected expected = new Expected(Expected.folder(set).resolve("global.csv"));
        FeatureTable layer = Run.read(Expected.folder(set));
        Map<String, String> names =
                Map.of("moran_i", "moran", "eb_moran_i", "moran", "geary_c", "geary", "getis_ord_g", "getisOrd");
        for (int row = 0; row < expected.text("z").size(); row++) {
            String statistic = expected.text("statistic").get(row);
            if (statistic.endsWith("_n_without_islands")) {
                continue;
            }
            String[] variable = (expected.text("variable").get(row) + "/").split("/", -1);
            boolean g = statistic.equals("getis_ord_g");
            String weights = expected.text("weights").get(row);
            List<String> settings = new ArrayList<>(List.of(Expected.weights(weights)));
            settings.addAll(List.of(
                    "variables=" + variable[0],
                    "baseColumn=" + variable[1],
                    "inference=NORMAL",
                    "standardize=" + (g ? "NONE" : "ROW")));
            FeatureTable input = g && variable[0].matches("PC.|a") ? Run.shifted(layer, variable[0], 10) : layer;
            JsonNode ours = Run.of("GlobalAutocorrelation", input, settings.toArray(String[]::new))
                    .report()
                    .at("/statistics/0/" + names.get(statistic));
            String suffix = expected.text("null").get(row).equals("normality") ? "Normality" : "";
            double scale = g && weights.startsWith("gauss") ? Math.sqrt(2 * Math.PI) : 1;
            String what = set + " row " + row;
            expected.close(ours.path("value").doubleValue(), scale * expected.numbers("value")[row], what);
            expected.close(ours.path("expectation").doubleValue(), scale * expected.numbers("expectation")[row], what);
            expected.close(
                    ours.path("variance" + suffix).doubleValue(),
                    scale * scale * expected.numbers("variance")[row],
                    what);
            expected.close(ours.path("z" + suffix).doubleValue(), expected.numbers("z")[row], what);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "guerry,queen.gal", "guerry,rook.gal", "nc-sids,queen.gal", "nc-sids,rook.gal", "baltimore,knn4.gal",
                "baltimore,knn6.gal",
        "baltimore,band21.4.gal", "baltimore,band7.1.gal", "baltimore,idw21.4.gwt", "baltimore,gauss21.4.gwt",
                "oxoli-grid,queen.gal", "oxoli-grid,rook.gal"
    })
    void findsAndReadsThePeersWeights(String set, String file) throws IOException {
        Path folder = Expected.folder(set);
        FeatureTable layer = Run.read(folder);
        List<String> settings = new ArrayList<>(List.of(Expected.weights(file)));
        settings.addAll(List.of("idColumn=id", "weightsFormat=" + file.substring(file.length() - 3)));
        Run found = Run.of("Neighbors", layer, settings.toArray(String[]::new));
        String theirs = Files.readString(folder.resolve(file));
        if (file.endsWith(".gal")) {
            assertThat(found.weightsText().lines().skip(1))
                    .containsExactlyElementsOf(theirs.lines().skip(1).toList());
        }
        Run read = Run.of("Neighbors", layer, "weights=FILE", "weightsText=" + theirs);
        assertThat(read.column("from_id")).isEqualTo(found.column("from_id"));
        assertThat(read.column("to_id")).isEqualTo(found.column("to_id"));
        double scale = file.startsWith("gauss") ? Math.sqrt(2 * Math.PI) : 1;
        for (int link = 0; link < found.result().size(); link++) {
            assertThat(found.number("weight", link)).isCloseTo(scale * read.number("weight", link), within(1e-12));
        }
    }
}
