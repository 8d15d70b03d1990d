package org.lisawps.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published layers through WMS. The boxes lie around Chaumont, in Haute-Marne, which is a High-High of literacy. */
class WmsIT extends HostTest {
    private static String layer;

    @BeforeAll
    static void publish() {
        layer = Execute.guerry("lisa:LocalMoran").publish();
    }

    @Test
    void capabilitiesAreValidAndOfferEveryStyle() throws Exception {
        Answer old = Host.get("/wms?service=WMS&version=1.1.1&request=GetCapabilities");
        Answer current = Host.get("/wms?service=WMS&version=1.3.0&request=GetCapabilities");
        Schemas.validateByDtd(old);
        Schemas.validate(current, "http://www.opengis.net/wms " + Schemas.OGC + "wms/1.3.0/capabilities_1_3_0.xsd");
        String ours = "//Layer[Name='" + layer + "']";
        for (Answer answer : new Answer[] {old, current}) {
            assertThat(answer.all(ours + "/Style/Name"))
                    .startsWith("lisa_clusters_polygon")
                    .containsExactlyInAnyOrder(
                            "lisa_clusters_polygon", "lisa_significance_polygon", "lisa_clusters_uncorrected_polygon");
            assertThat(answer.one(ours + "/Title")).contains("Literacy");
            assertThat(answer.one(ours + "/Abstract")).contains("permutations=99999");
        }
        assertThat(Double.parseDouble(current.one(ours + "//northBoundLatitude")))
                .isBetween(51.0, 51.3);
        assertThat(Double.parseDouble(old.one(ours + "/LatLonBoundingBox/@minx")))
                .isBetween(-5.8, -5.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version=1.1.1&srs=EPSG:27572&bbox=608700,2149200,1008700,2549200
            version=1.1.1&srs=EPSG:4326&bbox=3.14,46.11,7.14,50.11
            version=1.3.0&crs=EPSG:4326&bbox=46.11,3.14,50.11,7.14
            version=1.3.0&crs=CRS:84&bbox=3.14,46.11,7.14,50.11
            version=1.3.0&crs=EPSG:3857&bbox=372200,5925200,772200,6325200
            """)
    void drawsAndIdentifiesTheRightPlace(String view) throws IOException {
        String map = "/wms?service=WMS&width=201&height=201&format=image/png&styles=&layers=" + layer + "&" + view;
        assertThat(Colors.centre(Host.get(map + "&request=GetMap").image()))
                .isEqualTo(Colors.of("clusters", "high-high"));
        String info = map + "&request=GetFeatureInfo&i=100&j=100&x=100&y=100&query_layers=" + layer + "&info_format=";
        assertThat(Host.get(info + "application/json").json().findValuesAsText("Department"))
                .containsExactly("Haute-Marne");
        assertThat(Host.get(info + "text/plain").text()).contains("lisa_class = High-High");
        assertThat(Host.get(info + "text/html").text()).contains("<td>Haute-Marne</td>");
    }

    @Test
    void drawsTheAlternateStyleOnATransparentGround() throws IOException {
        BufferedImage map = Host.get(
                        "/wms?service=WMS&version=1.1.1&request=GetMap&width=400&height=400&format=image/png&transparent=true"
                                + "&srs=EPSG:4326&bbox=-7,40,10,53&styles=lisa_significance_polygon&layers=" + layer)
                .image();
        assertThat(map.getRGB(0, 0) >>> 24).isZero();
        assertThat(Colors.in(map))
                .contains(Colors.of("significance", "p-0.05"))
                .doesNotContain(Colors.of("clusters", "high-high"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Point      | [X,Y]
            LineString | [[X,Y],[X.5,Y.2]]
            """)
    void drawsPointsAndLines(String type, String coordinates) throws IOException {
        StringJoiner features = new StringJoiner(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}");
        for (int i = 0; i < 100; i++) {
            features.add("{\"properties\":{\"v\":" + i + "},\"geometry\":{\"type\":\"" + type + "\",\"coordinates\":"
                    + coordinates.replace("X", "" + i % 10).replace("Y", "" + i / 10) + "}}");
        }
        String url = new Execute("lisa:LocalMoran")
                .data(features.toString())
                .with("column=v", "weights=KNN", "publish=" + Host.newLayer())
                .raw("report")
                .json()
                .at("/layer/wms")
                .asText();
        assertThat(Colors.in(Host.get(url).image()))
                .contains(Colors.of("clusters", "high-high"), Colors.of("clusters", "low-low"));
    }

    @Test
    void errorsAreValidReports() throws Exception {
        String map =
                "/wms?service=WMS&request=GetMap&width=9&height=9&format=image/png&srs=EPSG:4326&crs=EPSG:4326&bbox=0,0,1,1&styles=";
        Answer current = Host.get(map + "&version=1.3.0&layers=lisa:nothing");
        Schemas.validate(current, "http://www.opengis.net/ogc " + Schemas.OGC + "wms/1.3.0/exceptions_1_3_0.xsd");
        assertThat(current.one("//@code")).isEqualTo("LayerNotDefined");
        assertThat(Host.get(map + "nothing&version=1.1.1&layers=" + layer).one("//@code"))
                .isEqualTo("StyleNotDefined");
    }
}
