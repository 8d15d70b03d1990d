package org.lisawps.formats.shapefile;

import com.fasterxml.jackson.core.io.NumberInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number of a dBASE table in the form that nearly all have, without making text of it: spaces, perhaps a minus sign, and digits
 * with at most one point. The result is that of {@link Long#parseLong} or {@link Double#parseDouble}.
 */
final class PlainNumber {
    /** A long holds any number of this many digits. */
    private static final int MOST_WHOLE_DIGITS = 18;

    private final char[] text = new char[256];

    /**
     * Reads the bytes from start to end, which are at most 255.
     *
     * @param real whether a number without a point is a Double too, and not a Long
     * @return null for any other form
     */
    @Nullable
    Number parse(byte[] bytes, int start, int end, boolean real) {
        int from = start;
        while (from < end && bytes[from] == ' ') {
            from++;
        }
        boolean negative = from < end && bytes[from] == '-';
        int digits = 0;
        int points = 0;
        long whole = 0;
        text[0] = '-';
        for (int at = negative ? from + 1 : from; at < end; at++) {
            byte next = bytes[at];
            if (next >= '0' && next <= '9') {
                digits++;
                whole = 10 * whole + next - '0';
            } else if (next != '.' || ++points > 1) {
                return null;
            }
            text[at - from] = (char) next;
        }
        if (digits > 0 && (real || points > 0)) {
            return NumberInput.parseDouble(text, 0, end - from, true);
        }
        return digits == 0 || digits > MOST_WHOLE_DIGITS ? null : Long.valueOf(negative ? -whole : whole);
    }
}
