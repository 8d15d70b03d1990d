package org.lisawps.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The narrowest type that holds every value of a column without loss. */
public enum ColumnType {
    /** {@link Boolean}. */
    BOOLEAN,
    /** {@link Long}. */
    INTEGER,
    /** {@link Double}, or another number that a double holds. */
    REAL,
    /** {@link LocalDate}. */
    DATE,
    /**
     * {@link Instant}; also {@link OffsetDateTime} for a time that came with an offset from UTC, and {@link
     * LocalDateTime} for one that came without a zone. A format that holds only instants takes the latter as UTC.
     */
    DATETIME,
    /** {@code byte[]}. */
    BINARY,
    /** {@link String}; also {@link JsonText}, numbers too long for the types above, and any mix of types. */
    TEXT;

    private static final long LARGEST_EXACT_DOUBLE = 1L << 53;
    private static final int DOUBLE_DIGITS = 17;

    /** The type of a column with these values. A column of nulls alone is text. */
    public static ColumnType of(List<@Nullable Object> values) {
        ColumnType type = values instanceof ValueList list ? list.plainType() : null;
        if (type != null) {
            return type;
        }
        boolean tooLongForDouble = false;
        for (Object value : values) {
            if (value != null) {
                ColumnType next = ofValue(value);
                type = type == null || type == next ? next : type.isNumeric() && next.isNumeric() ? REAL : TEXT;
                tooLongForDouble |= value instanceof Long n && (n > LARGEST_EXACT_DOUBLE || n < -LARGEST_EXACT_DOUBLE);
            }
        }
        return type == null || (type == REAL && tooLongForDouble) ? TEXT : type;
    }

    private static ColumnType ofValue(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros().precision() <= DOUBLE_DIGITS ? REAL : TEXT;
        } else if (value instanceof Number && !(value instanceof BigInteger)) {
            return value instanceof Long ? INTEGER : REAL;
        } else if (value instanceof Boolean) {
            return BOOLEAN;
        } else if (value instanceof LocalDate) {
            return DATE;
        } else if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof LocalDateTime) {
            return DATETIME;
        }
        return value instanceof byte[] ? BINARY : TEXT;
    }

    public boolean isNumeric() {
        return this == INTEGER || this == REAL;
    }

    /** Converts a value of such a column to the type's own class, for formats that have one type for each column. */
    public Object uniform(Object value) {
        return switch (this) {
            case REAL -> value instanceof Double ? value : Double.valueOf(((Number) value).doubleValue());
            case DATETIME ->
                value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from((Temporal) value);
            case TEXT -> text(value);
            default -> value;
        };
    }

    /** Writes any value as text. Dates are in ISO 8601, and bytes in base64. */
    public static String text(Object value) {
        if (value instanceof LocalDateTime || value instanceof OffsetDateTime) {
            // Their own toString leaves out seconds that are zero, which XML Schema and GDAL 3.6 need.
            return DateTimeFormatter.ISO_DATE_TIME.format((Temporal) value);
        }
        return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value.toString();
    }
}
