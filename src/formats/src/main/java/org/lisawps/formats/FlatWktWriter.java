package org.lisawps.formats;

import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.OrdinateFormat;

/** Writes a flat shape as well-known text (WKT). The text is that of JTS with every digit, and takes a fraction of its time. */
final class FlatWktWriter {
    /** JTS is told to keep about this many decimals, so it rounds a number that needs more. */
    static final double SCALE = 1e300;

    private static final OrdinateFormat ANY_NUMBER =
            OrdinateFormat.create(new PrecisionModel(SCALE).getMaximumSignificantDigits());

    private FlatWktWriter() {}

    static String write(FlatShape shape) {
        boolean multi = shape.type().isMulti();
        boolean rings = shape.type().dimension() == 2;
        StringBuilder text = new StringBuilder(shape.type().word()).append(multi ? " (" : " ");
        for (int part = 0; part < shape.parts(); part++) {
            text.append(part > 0 ? ", " : "").append(rings ? "(" : "");
            for (int path = shape.firstPath(part); path < shape.firstPath(part + 1); path++) {
                text.append(path > shape.firstPath(part) ? ", (" : "(");
                for (int start = shape.pathStart(path), at = start; at < shape.pathStart(path + 1); at += 2) {
                    number(shape.xy()[at], text.append(at > start ? ", " : ""));
                    number(shape.xy()[at + 1], text.append(' '));
                }
                text.append(')');
            }
            text.append(rings ? ")" : "");
        }
        return text.append(multi ? ")" : "").toString();
    }

    /** Java writes a number with an exponent below a thousandth and from ten million on, which JTS does not. */
    private static void number(double value, StringBuilder text) {
        if (Math.abs(value) < 1e-3 || !(Math.abs(value) < 1e7)) {
            text.append(ANY_NUMBER.format(value));
        } else if (value == (int) value) {
            text.append((int) value);
        } else {
            text.append(value);
        }
    }
}
