package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On a server, a map that would be wrong or empty comes with the reason, and the way out works. */
class ExplainedResultIT extends HostTest {
    @Test
    void anEmptyMapSaysWhyAndItsLayerShowsTheUncorrectedClasses() throws IOException {
        String layer = Host.newLayer();
        JsonNode report = new Execute("lisa:GetisOrd")
                .data(Execute.sample("nc-sids"))
                .with("column=SIDR74", "publish=" + layer)
                .raw("report")
                .json();
        assertThat(report.path("finding").asText()).contains("without it 11 would be", "is clustered");
        assertThat(report.findValuesAsText("code")).contains("none-after-correction", "unequal-bases");
        String map = report.at("/layer/wms").asText();
        String pale = Colors.of("hotspots_uncorrected", "hot-uncorrected");
        assertThat(Colors.in(Host.get(map).image())).doesNotContain(pale);
        assertThat(Colors.in(Host.get(map.replaceFirst("(?i)styles=", "styles=lisa_hotspots_uncorrected_polygon"))
                        .image()))
                .contains(pale, Colors.of("hotspots_uncorrected", "cold-uncorrected"));
    }

    /** Of 22,500 cells, only the middle of the block has nothing but high neighbours. */
    @Test
    void aLoneClusterOnALargeLayerIsFoundAndTheSettingsRepeatIt() {
        Random random = new Random(1);
        String csv = IntStream.range(0, 22_500)
                .mapToObj(cell -> cell % 150 + "," + cell / 150 + ","
                        + (cell == 7
                                ? -9999
                                : random.nextGaussian() + (cell % 150 / 3 == 20 && cell / 450 == 20 ? 3.5 : 0)))
                .collect(Collectors.joining("\n", "x,y,v\n", "\n"));
        Execute request = new Execute("lisa:GetisOrd").data(csv).with("column=v", "distance=1.5", "crs=EPSG:32632");
        assertThat(request.raw("report").json().findValuesAsText("code")).contains("no-data-code");
        JsonNode found = request.with("noData=-9999").raw("report").json();
        assertThat(found.at("/counts/Hot spot").asInt()).isPositive();
        for (String more : List.of(
                "maxPermutations=" + found.at("/settings/maxPermutations").asInt(), "inference=ADAPTIVE")) {
            assertThat(request.with(more).raw("report").json().path("counts")).isEqualTo(found.path("counts"));
        }
    }
}
