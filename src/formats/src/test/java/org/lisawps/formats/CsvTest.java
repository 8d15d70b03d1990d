package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.InputException;

class CsvTest {
    private static final String CLEAN = "name,lon,lat,rate,code\nÉvry,2.44,48.6,1234.5,007\nNice,7.26,43.7,,12\n";

    private static FeatureTable read(String text) throws IOException {
        return Samples.read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;lon;lat;rate;code\r/Évry;2,44;48,6;1234,5;007\r/Nice;7,26;43,7;;12",
                "name;lon;lat;rate;code/Évry;2,44;48,6;1.234,5;007/Nice;7,26;43,7;NA;12",
                "sep=;/name;lon;lat;rate;code;;/Évry;2.44;48.6;1 234,5;007;;/;;;;;;//Nice;7.26;43.7; ;12",
                "name\tlon\tlat\trate\tcode\rÉvry\t2.44\t48.6\t1,234.5\t007\rNice\t7.26\t43.7\t\t12",
                "\uFEFFRates, \"2020,,,/,,,,/\"name\", lon ,lat,rate,code/Évry, 2.44,48.6,\"1,234.5\",\"007\"/Nice,7.26,43.7,null,12/Source: us",
                "name|lon|lat|rate|code/Évry|2.44|48.6|1.2345E3|007/Nice|7.26|43.7||12"
            })
    void savedAnotherWayItIsTheSame(String text) throws IOException {
        assertThat(Samples.content(read(text))).isEqualTo(Samples.content(read(CLEAN)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-8,true", "windows-1252,false"
    })
    void inAnotherEncodingItIsTheSame(String charset, boolean marked) throws IOException {
        FeatureTable table = Samples.read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset));
        assertThat(Samples.content(table))
                .contains("name[Évry, Nice]", "rate[1234.5, null]", "code[007, 12]", "[2.44, 48.6, NaN]", "EPSG:4326");
        assertThat(Samples.codes(table).contains("assumed-encoding")).isEqualTo(charset.startsWith("windows"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "\"Rate/(per 1000)\",lon,lat/5,1,2@(per 1000)[5]",
                "[id],x,y/7,1,2@[id][7]",
                "lon;lat/2,101;48,101@[2.101, 48.101, NaN]",
                "x,y,code,list/1.125,2,1E2,\"1,2\"@code[1E2], list[1,2]",
                "x,y,geometry/5,6,POINT (1 2)@[1.0, 2.0, NaN]",
                "x,y,geometry/5,6,round@[5.0, 6.0, NaN]",
                "lon,lat,v/1,2,3/Source: census,,@v[3]]",
                "WKT,v/POINT (1 2),3/Source: census@v[3]]"
            })
    void whatSpreadsheetsAndScriptsWrite(String text, String part) throws IOException {
        assertThat(Samples.content(read(text))).contains(part);
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoACodePage() {
        byte[] bytes = "x,y,name\n1,2,Nîmes\n3,4,Évry?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThatThrownBy(() -> Samples.read(bytes)).hasMessageContaining("stray byte in line 3");
    }

    @Test
    void onlyLongitudeAndLatitudeOrACodeGiveACrs() throws IOException {
        assertThat(Samples.content(read("Y,X/2,1/,5"))).endsWith("[POINT()[[1.0, 2.0, NaN]], ]null");
        assertThat(Samples.content(read("geometry,v/SRID=3857;POINT (1 2),5")))
                .isEqualTo("[v[5]][POINT()[[1.0, 2.0, NaN]]]EPSG:3857");
    }

    @Test
    void threeDigitsAfterASeparatorFollowTheOtherColumnsOrStayText() throws IOException {
        FeatureTable german = read("x;y;pop/1,5;2;1.234/3;4;2.500");
        assertThat(german.column("pop").orElseThrow().values()).containsExactly(1234L, 2500L);
        assertThat(Samples.codes(german)).containsExactly("ambiguous-numbers");
        assertThat(read("x;y;pop/1;2;1,234").column("pop").orElseThrow().values())
                .containsExactly("1,234");
        FeatureTable english = read("x,y,v/1,2,1.234");
        assertThat(english.column("v").orElseThrow().values()).containsExactly(1.234);
        assertThat(english.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "name,rate/a,1@no coordinates",
                "x,y,v/1,2,3/1,2,3,5@line 3 of the CSV has 4 values",
                "x,y,v/1,2,\"two/lines\"/1,2@line 4 of the CSV has 2 values",
                "x,y,v/1,2,\"open@quotation mark",
                "lon,longitude,lat/1,2,3@several columns",
                "x;y/1,5;2/2°30;4@feature 2 has [2°30]",
                "WKT,v/\"POLYGON ((0 0, 1 1))\",1@feature 1 (line 2)",
                "WKT,v/POINT (1 2) 3,1@not the WKT",
                "x,y/1e99,0@cannot be read as one coordinate"
            })
    void whatIsUnclearIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
