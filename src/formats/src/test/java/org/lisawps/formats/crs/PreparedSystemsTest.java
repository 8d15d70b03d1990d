package org.lisawps.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the standalone jar's table to what GeoTools answers. It takes every 40th system of the catalog. With {@code
 * -Dlisa.regenerate} it makes the table anew, and takes them all.
 */
class PreparedSystemsTest {
    private static final Path TABLE = Path.of(
            System.getProperty("lisa.root"),
            "src/standalone/src/main/resources/org/lisawps/formats/crs",
            PreparedSystems.RESOURCE);
    private static final boolean REGENERATE = Boolean.getBoolean("lisa.regenerate");
    private static final String STALE = "%s. If the catalog or GeoTools has changed, see docs/development.md";

    /** A state plane as ArcGIS writes it, with more digits than GDAL and the catalog have. */
    private static final String FROM_ARCGIS = "PROJCS[\"NAD_1983_StatePlane_New_York_Central_FIPS_3102_Feet\","
            + "GEOGCS[\"GCS_North_American_1983\",DATUM[\"D_North_American_1983\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
            + "PARAMETER[\"False_Easting\",820208.3333333333],PARAMETER[\"False_Northing\",0.0],"
            + "PARAMETER[\"Central_Meridian\",-76.58333333333333],PARAMETER[\"Scale_Factor\",0.9999375],"
            + "PARAMETER[\"Latitude_Of_Origin\",40.0],UNIT[\"Foot_US\",0.3048006096012192]]";

    private static byte[] table = {};

    @BeforeAll
    static void readTable() throws IOException {
        if (REGENERATE) {
            PreparedSystemsWriter.write(TABLE);
        }
        table = Files.readAllBytes(TABLE);
    }

    @Test
    void theTableAnswersAsGeoToolsDoes() throws IOException {
        List<Catalog.Entry> entries = List.copyOf(Catalog.entries());
        int texts = 0;
        int found = 0;
        for (int i = 0; i < entries.size(); i += REGENERATE ? 1 : 40) {
            Catalog.Entry entry = entries.get(i);
            assertThat(value(entry.code()))
                    .as(STALE, entry.code())
                    .isEqualTo(PreparedSystemsWriter.answer(entry.code()));
            assertThat(value(PreparedSystems.prjKey(entry.code())))
                    .as(STALE, entry.code())
                    .isEqualTo(PreparedSystemsWriter.prj(entry.code()));
            Optional<String> prepared = ofPrj(entry.wkt());
            texts++;
            if (prepared.isPresent()) {
                found++;
                assertThat(new PreparedSystem(entry.wkt(), prepared.get()).esriWkt())
                        .isEqualTo(KnownSystem.read(entry.wkt()).orElseThrow().esriWkt());
                assertThat(prepared).as(STALE, entry.wkt()).isEqualTo(PreparedSystemsWriter.answer(entry.wkt()));
            }
        }
        assertThat(found).as("texts of a .prj that are found").isGreaterThan(texts * 9 / 10);
    }

    @Test
    void aPrjIsFoundWithOtherDigits() throws IOException {
        assertThat(ofPrj(FROM_ARCGIS)).isPresent().isEqualTo(PreparedSystemsWriter.answer(FROM_ARCGIS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "820208.3333333333|820209",
                "-76.58333333333333|-76.58334",
                "0.9999375|0.9999376",
                "0.3048006096012192|0.3048",
                "D_North_American_1983|D_North_American_1983_HARN",
                "6378137.0|6378135.0",
                "298.257222101]|298.257222101],TOWGS84[1,2,3]",
                "Transverse_Mercator|Cassini",
                "0.3048006096012192]|0.3048006096012192],AUTHORITY[\"ESRI\",\"102716\"]",
                "PROJECTION[|PROJECTION"
            })
    void aPrjThatDiffersInSubstanceIsLeftToGeoTools(String usual, String other) throws IOException {
        assertThat(ofPrj(FROM_ARCGIS.replace(usual, other))).isEmpty();
    }

    @Test
    void aLineGivesBackEveryFactAndTheDefinition() {
        for (String code : List.of("EPSG:4326", "EPSG:4807", "EPSG:2261", "ESRI:102003", "ESRI:54030")) {
            KnownSystem known = KnownSystem.read(code).orElseThrow();
            PreparedSystem prepared = new PreparedSystem(code, PreparedSystem.line(known));
            assertThat(PreparedSystem.line(prepared)).isEqualTo(PreparedSystem.line(known));
            assertThat(prepared.defined().definition()).isEqualTo(known.definition());
        }
    }

    private static Optional<String> ofPrj(String wkt) throws IOException {
        // No line has an empty key.
        return value(value(PreparedSystems.key(wkt).orElse("")).orElse(""));
    }

    private static Optional<String> value(String key) throws IOException {
        return Optional.ofNullable(PreparedSystems.search(new ByteArrayInputStream(table), key));
    }
}
