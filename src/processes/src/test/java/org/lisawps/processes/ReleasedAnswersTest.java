package org.lisawps.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lisawps.formats.FeatureTable;

/**
 * Holds released answers still. Each line of the file has a request and a digest of every bit of the numbers and classes
 * that release ce7372c gave for it. Only a result that was wrong may change, and its line then says how to get the old one.
 */
class ReleasedAnswersTest {
    private static final Pattern RELEASED_COLUMNS =
            Pattern.compile("lisa_(stat|exp|z|p|padj|class|nbrs|std|lag|mm|di|bin|pc\\d+)");

    @ParameterizedTest(name = "{1} of {0} with {2}")
    @CsvFileSource(resources = "released-answers.csv", delimiter = ';')
    void staysTheSame(String layer, String process, String settings, String digest) throws Exception {
        assertThat(digest(layer, process, settings)).isEqualTo(digest);
    }

    static String digest(String layer, String process, String settings) throws IOException, NoSuchAlgorithmException {
        Run run = Run.of(
                process,
                layer.matches("\\d+") ? madeUp(Integer.parseInt(layer)) : Run.read(Run.SAMPLES.resolve(layer)),
                settings.split(" "));
        StringBuilder text = new StringBuilder()
                .append(run.report().path("counts"))
                .append(run.report().path("statistics"));
        if (run.result() != null) {
            run.result().columns().stream()
                    .filter(column -> RELEASED_COLUMNS.matcher(column.name()).matches())
                    .forEach(column -> column.values()
                            .forEach(value -> text.append(
                                            value instanceof Double number ? Double.toHexString(number) : value)
                                    .append(',')));
        }
        return HexFormat.of()
                .formatHex(
                        MessageDigest.getInstance("SHA-256")
                                .digest(text.toString().getBytes(StandardCharsets.UTF_8)),
                        0,
                        8);
    }

    /** Scattered points with a high corner: in normal values, long-tailed cents with gaps, sparse counts, and yes or no. */
    private static FeatureTable madeUp(int size) throws IOException {
        Random random = new Random(size);
        StringBuilder csv = new StringBuilder("x,y,normal,cents,count,flag\n");
        for (int row = 0; row < size; row++) {
            int x = random.nextInt(1_000_000);
            int y = random.nextInt(1_000_000);
            int high = x + y < 200_000 ? 2 : 0;
            csv.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%.12f,%s,%d,%d\n",
                    x,
                    y,
                    high + random.nextGaussian(),
                    row % 97 == 0
                            ? ""
                            : String.format(Locale.ROOT, "%.2f", StrictMath.exp(high + 2 * random.nextGaussian())),
                    high + random.nextInt(10) / 8,
                    random.nextInt(6) <= 2 * high ? 1 : 0));
        }
        return Run.csv(csv.toString());
    }
}
