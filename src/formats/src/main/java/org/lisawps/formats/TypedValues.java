package org.lisawps.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;

/** Turns the values of formats that have types of their own, such as Parquet and FlatGeobuf, into those of a table. */
public final class TypedValues {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TypedValues() {}

    /** NaN stands for a missing number. */
    public static @Nullable Object real(double value) {
        return Double.isNaN(value) ? null : value;
    }

    /** Gives a value back, unless it is an infinite number. That becomes null, with a warning that names the column. */
    public static @Nullable Object finite(@Nullable Object value, String column, ReadGuard guard) {
        if (value instanceof Double real && real.isInfinite()) {
            guard.warn(
                    FormatWarning.VALUES_LEFT_OUT,
                    "The column " + InputException.excerpt(column)
                            + " has infinite numbers, as from a division by zero. They count as missing, and are empty in the result.");
            return null;
        }
        return value;
    }

    /** A float is converted by way of text, so that 1.1 does not become 1.100000023841858. */
    public static @Nullable Object single(float value) {
        return real(Double.parseDouble(Float.toString(value)));
    }

    /** Reads 64 bits that have no sign. */
    public static Number unsigned(long bits) {
        return bits >= 0 ? (Number) bits : new BigInteger(Long.toUnsignedString(bits));
    }

    /** Decodes UTF-8. Programs copy text in other encodings unchecked, so that is read as Windows-1252, with a warning. */
    public static String text(byte[] bytes, ReadGuard guard) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            guard.warn(
                    FormatWarning.ASSUMED_ENCODING,
                    "Some text is not UTF-8, and was read as Windows-1252. If letters look wrong, export the layer"
                            + " again, and tell the program the encoding of its source.");
            return new String(bytes, WINDOWS_1252);
        }
    }

    /** Gives a list or an object as {@link JsonText}. Other text stays as it is, even if it was meant to be JSON. */
    public static Object json(String text) {
        StringWriter compact = new StringWriter();
        try (JsonParser in = JsonStreams.FACTORY.createParser(text);
                JsonGenerator out = JsonStreams.FACTORY.createGenerator(compact)) {
            JsonToken token = in.nextToken();
            if (token == null || !token.isStructStart()) {
                return text;
            }
            out.copyCurrentEvent(in);
            while (!in.getParsingContext().inRoot()) {
                in.nextToken();
                out.copyCurrentEventExact(in);
            }
            out.flush();
            return in.nextToken() == null ? new JsonText(compact.toString()) : text;
        } catch (IOException e) {
            return text;
        }
    }

    /** Whether a column has values, and all of them are lists or objects. */
    public static boolean isJson(Column column) {
        return column.type() == ColumnType.TEXT
                && column.values().stream().anyMatch(Objects::nonNull)
                && column.values().stream().allMatch(value -> value == null || value instanceof JsonText);
    }

    /** Reads a date, or a date and a time, in ISO 8601. Other text stays text. */
    public static Object dateOrTime(String text) {
        try {
            if (text.indexOf('T') < 0) {
                return LocalDate.parse(text, DateTimeFormatter.ISO_DATE);
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
            return time instanceof OffsetDateTime zoned && zoned.getOffset().equals(ZoneOffset.UTC)
                    ? zoned.toInstant()
                    : time;
        } catch (DateTimeException e) {
            return text;
        }
    }
}
