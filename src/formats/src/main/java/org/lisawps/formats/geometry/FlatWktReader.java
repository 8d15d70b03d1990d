package org.lisawps.formats.geometry;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.ShapeType;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads well-known text (WKT) in the form that nearly all files have, several times as fast as JTS: two-dimensional points, lines and
 * polygons, in capitals, with decimal numbers. It leaves all else to {@link CurvedWkt}, which also says what is wrong.
 */
public final class FlatWktReader {
    private final FlatShape shape = new FlatShape();
    private char[] text = new char[0];
    private double[] ordinates = new double[16];
    private int at;
    private int end;

    /** Gives null for text in any other form. */
    public @Nullable Geometry read(String wkt) {
        int bracket = wkt.indexOf('(');
        ShapeType type = bracket < 0 ? null : ShapeType.ofWord(StringUtils.stripEnd(wkt.substring(0, bracket), " "));
        if (type == null) {
            return null;
        }
        end = wkt.length();
        text = text.length < end ? new char[end] : text;
        wkt.getChars(0, end, text, 0);
        at = bracket;
        shape.start(type);
        boolean flat = type.isMulti() ? list(this::part) : part();
        return flat && at == end ? shape.toGeometry() : null;
    }

    private boolean part() {
        shape.addPart();
        return shape.type().dimension() == 2 ? list(this::path) : path();
    }

    /** Reads items with commas between, in a pair of brackets. */
    private boolean list(BooleanSupplier item) {
        boolean flat = take('(') && item.getAsBoolean();
        while (flat && take(',')) {
            flat = item.getAsBoolean();
        }
        return flat && take(')');
    }

    private boolean path() {
        if (!take('(')) {
            return false;
        }
        int count = 0;
        do {
            ordinates = count == ordinates.length ? Arrays.copyOf(ordinates, 2 * count) : ordinates;
            double x = number();
            double y = at < end && text[at] == ' ' ? number() : Double.NaN;
            if (Double.isNaN(x) || Double.isNaN(y)) {
                return false;
            }
            ordinates[count++] = x;
            ordinates[count++] = y;
        } while (shape.type().dimension() > 0 && take(','));
        return take(')') && shape.addPath(ordinates, count / 2);
    }

    /** Reads a number after any spaces, or gives NaN. */
    private double number() {
        skipSpaces();
        int start = at;
        while (at < end && ((text[at] >= '0' && text[at] <= '9') || "-.eE+".indexOf(text[at]) >= 0)) {
            at++;
        }
        try {
            return at == start ? Double.NaN : NumberInput.parseDouble(text, start, at - start, true);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Moves past a sign if it comes next after any spaces. */
    private boolean take(char sign) {
        skipSpaces();
        boolean found = at < end && text[at] == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < end && text[at] == ' ') {
            at++;
        }
    }
}
