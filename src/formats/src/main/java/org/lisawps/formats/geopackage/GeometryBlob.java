package org.lisawps.formats.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.geometry.FlatWkb;
import org.lisawps.formats.store.WkbWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The encoding of a geometry in a GeoPackage: a header, and then ISO well-known binary (WKB).
 */
final class GeometryBlob {

    private static final int HEADER = 8;
    private static final int LITTLE_ENDIAN = 1;
    private static final int HAS_ENVELOPE = 2;
    private static final int EMPTY = 16;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private GeometryBlob() {}

    static byte[] encode(Geometry geometry, int srs) {
        byte[] blob = WkbWriter.write(geometry, HEADER + ENVELOPE_BYTES[geometry.isEmpty() ? 0 : 1]);
        putHeader(ByteBuffer.wrap(blob), geometry.getEnvelopeInternal(), srs);
        return blob;
    }

    /** The number of bytes in the blob of a flat shape. */
    static int size(FlatShape shape) {
        return HEADER + ENVELOPE_BYTES[1] + FlatWkb.size(shape);
    }

    /** Writes a flat shape, which has this box, at the position of a buffer. */
    static void encode(FlatShape shape, Envelope box, int srs, ByteBuffer out) {
        putHeader(out, box, srs);
        FlatWkb.write(shape, out);
    }

    private static void putHeader(ByteBuffer out, Envelope box, int srs) {
        out.order(ByteOrder.LITTLE_ENDIAN).put((byte) 'G').put((byte) 'P').put((byte) 0);
        out.put((byte) (LITTLE_ENDIAN | (box.isNull() ? EMPTY : HAS_ENVELOPE))).putInt(srs);
        if (!box.isNull()) {
            out.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
    }

    /** Moves the position of a buffer from the start of a blob to its WKB, and returns the buffer. */
    static ByteBuffer skipHeader(ByteBuffer blob) {
        int start = blob.position();
        boolean marked = blob.remaining() > HEADER && blob.get(start) == 'G' && blob.get(start + 1) == 'P';
        int envelope = marked ? (blob.get(start + 3) >> 1) & 7 : 0;
        if (!marked || envelope >= ENVELOPE_BYTES.length || HEADER + ENVELOPE_BYTES[envelope] > blob.remaining()) {
            throw new MalformedFeatureException("its geometry is damaged");
        }
        return blob.position(start + HEADER + ENVELOPE_BYTES[envelope]);
    }
}
