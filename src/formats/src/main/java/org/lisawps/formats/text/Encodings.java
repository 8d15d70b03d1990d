package org.lisawps.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.lisawps.formats.Intake;

/** Decodes text that does not say how it is encoded. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private Encodings() {}

    /** By a byte-order mark or the zero bytes of UTF-16; else UTF-8 if it is valid; else Windows-1252, with a warning. */
    public static String decode(byte[] bytes, Intake intake) {
        boolean wide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
        boolean little = wide && (bytes[1] == 0 || bytes[0] == (byte) 0xFF);
        Optional<String> text = !wide
                ? strictly(bytes, StandardCharsets.UTF_8).or(() -> western(checkedForStrays(bytes, intake), intake))
                : strictly(bytes, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        return text.filter(decoded -> decoded.indexOf(0) < 0)
                .map(decoded -> StringUtils.stripStart(decoded, "\uFEFF"))
                .orElseThrow(() -> intake.error("the data is not text in a known encoding. Save it as UTF-8."));
    }

    /** Text that is mostly UTF-8 is no Windows-1252, as which all its accents would come out wrong. */
    private static byte[] checkedForStrays(byte[] bytes, Intake intake) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.chars()
                        .filter(c -> c > Byte.MAX_VALUE)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                > 0) {
            throw intake.error("the text is UTF-8, but for a stray byte in line "
                    + (text.substring(0, text.indexOf('\uFFFD')) + ".").lines().count()
                    + ". Retype that value, and save the file as UTF-8.");
        }
        return bytes;
    }

    public static Optional<String> western(byte[] bytes, Intake intake) {
        intake.warn(
                "assumed-encoding",
                "The text is not UTF-8 and names no encoding, so it was read as Windows-1252. Numbers are not affected. If"
                        + " names look wrong, save the file as UTF-8.");
        return strictly(bytes, WESTERN);
    }

    /** Empty if the bytes are not in this encoding. */
    public static Optional<String> strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0 || (charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes))
                ? Optional.of(text)
                : Optional.empty();
    }
}
