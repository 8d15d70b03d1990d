package org.lisawps.formats.geometry;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.ShapeType;
import org.lisawps.formats.ReadGuard;

/**
 * Copies coordinates between well-known binary (WKB) and a {@link FlatShape}, without making objects. It takes only what nearly all
 * files hold: little-endian points, lines and polygons in two dimensions. {@link WkbReader} reads all else, and says what is wrong.
 */
public final class FlatWkb {
    private static final byte LITTLE_ENDIAN = 1;
    private static final int START_BYTES = 1 + Integer.BYTES;

    private FlatWkb() {}

    /**
     * Reads the geometry that starts at the position of the buffer, which stays where it is.
     *
     * @return false if it is not a flat shape, or is damaged
     */
    public static boolean read(ByteBuffer wkb, FlatShape to, ReadGuard guard) {
        guard.expect(wkb.remaining() / 16);
        int start = wkb.position();
        boolean flat = readShape(wkb.order(ByteOrder.LITTLE_ENDIAN), to);
        wkb.position(start);
        return flat;
    }

    private static boolean readShape(ByteBuffer wkb, FlatShape to) {
        ShapeType type = type(wkb);
        if (type == null) {
            return false;
        }
        to.start(type);
        if (!type.isMulti()) {
            return readPart(wkb, to);
        }
        int parts = count(wkb);
        boolean flat = parts > 0;
        for (int part = 0; flat && part < parts; part++) {
            flat = type(wkb) == type.single() && readPart(wkb, to);
        }
        return flat;
    }

    private static boolean readPart(ByteBuffer wkb, FlatShape to) {
        to.addPart();
        int dimension = to.type().dimension();
        int paths = dimension == 2 ? count(wkb) : 1;
        boolean flat = paths > 0;
        for (int path = 0; flat && path < paths; path++) {
            flat = to.addPath(wkb, dimension == 0 ? 1 : count(wkb));
        }
        return flat;
    }

    private static @Nullable ShapeType type(ByteBuffer wkb) {
        return wkb.remaining() >= START_BYTES && wkb.get() == LITTLE_ENDIAN ? ShapeType.ofCode(wkb.getInt()) : null;
    }

    private static int count(ByteBuffer wkb) {
        return wkb.remaining() >= Integer.BYTES ? wkb.getInt() : 0;
    }

    /** The number of bytes that {@link #write} writes. */
    public static int size(FlatShape shape) {
        int dimension = shape.type().dimension();
        int counts = (dimension == 0 ? 0 : shape.paths()) + (dimension == 2 ? shape.parts() : 0);
        return (shape.type().isMulti() ? START_BYTES + Integer.BYTES : 0)
                + START_BYTES * shape.parts()
                + Integer.BYTES * counts
                + 2 * Double.BYTES * shape.vertices();
    }

    /** Writes a shape at the position of a buffer, which it leaves little-endian. */
    public static void write(FlatShape shape, ByteBuffer out) {
        ShapeType type = shape.type();
        out.order(ByteOrder.LITTLE_ENDIAN);
        if (type.isMulti()) {
            out.put(LITTLE_ENDIAN).putInt(type.code()).putInt(shape.parts());
        }
        for (int part = 0; part < shape.parts(); part++) {
            out.put(LITTLE_ENDIAN).putInt(type.single().code());
            if (type.dimension() == 2) {
                out.putInt(shape.firstPath(part + 1) - shape.firstPath(part));
            }
            for (int path = shape.firstPath(part); path < shape.firstPath(part + 1); path++) {
                int ordinates = shape.pathStart(path + 1) - shape.pathStart(path);
                if (type.dimension() > 0) {
                    out.putInt(ordinates / 2);
                }
                out.asDoubleBuffer().put(shape.xy(), shape.pathStart(path), ordinates);
                out.position(out.position() + Double.BYTES * ordinates);
            }
        }
    }
}
