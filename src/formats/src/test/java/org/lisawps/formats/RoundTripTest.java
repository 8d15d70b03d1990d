package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    @ParameterizedTest
    @EnumSource
    void everyValueAndCoordinateComesBack(Samples format) throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            FeatureTable layer = Samples.layer(seed);
            FeatureTable back = Samples.read(format.of(layer));
            assertThat(Samples.content(back)).as("seed %d", seed).isEqualTo(Samples.content(layer));
            assertThat(back.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void awkwardNamesAndListsLoseNothing(Samples format) throws IOException {
        FeatureTable layer = Tables.read(Tables.collection(Tables.feature(
                "'my v':1,'1x':2,'POP':3,'pop':4,'population_2010':5,'population_2020':6,'<b>\\u0027':7,'geom':8,'fid':9,'list':[1,'a']",
                Tables.POINT)));
        byte[] bytes = format.of(layer);
        FeatureTable back = Samples.read(bytes);
        assertThat(back.columns().stream().map(column -> "" + column.values().get(0)))
                .containsExactly("1", "2", "3", "4", "5", "6", "7", "8", "9", "[1,\"a\"]");
        String all = new String(
                format == Samples.SHAPEFILE ? Samples.unzip(bytes).get("renamed-columns.txt") : bytes,
                StandardCharsets.UTF_8);
        for (int i = 0; i < 10; i++) {
            String before = layer.columns().get(i).name();
            String after = back.columns().get(i).name();
            assertThat(before.equals(after) || all.contains("] is " + after))
                    .as(before)
                    .isTrue();
        }
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        FeatureTable layer = Tables.read(
                Tables.collection(Tables.feature("'=a':'=1+1','b':' @x','c':-2,'d':'-2','e':'+cmd|x'", "null")));
        assertThat(new String(Samples.CSV.of(layer), StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "\"_WKT_EPSG_4326\",\"'=a\",\"b\",\"c\",\"d\",\"e\"",
                        ",\"'=1+1\",\"' @x\",-2,\"-2\",\"'+cmd|x\"");
    }

    @Test
    void aShapefileRefusesWhatItWouldLose() throws IOException {
        FeatureTable longText =
                Tables.read(Tables.collection(Tables.feature("'note':'" + "é".repeat(128) + "'", Tables.POINT)));
        assertThatThrownBy(() -> Samples.SHAPEFILE.of(longText))
                .hasMessageContaining("[note] has 256")
                .hasMessageContaining("GeoPackage");
        FeatureTable mixed = Tables.read(Tables.collection(
                Tables.feature("", Tables.POINT),
                Tables.feature("", "{'type':'LineString','coordinates':[[0,0],[1,1]]}")));
        assertThatThrownBy(() -> Samples.SHAPEFILE.of(mixed)).hasMessageContaining("one kind of geometry");
    }
}
