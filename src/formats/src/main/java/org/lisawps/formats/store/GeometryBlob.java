package org.lisawps.formats.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;
import org.locationtech.jts.io.WKBReader;

/** GeoPackage's geometry encoding: a header, then ISO WKB. JTS reads that WKB, but writes only PostGIS's dialect. */
final class GeometryBlob {
    private static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    private static final int HEADER = 8;
    private static final int LITTLE_ENDIAN = 1;
    private static final int HAS_ENVELOPE = 2;
    private static final int EMPTY = 16;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final Ordinates ordinates;

    private GeometryBlob(Ordinates ordinates) {
        this.ordinates = ordinates;
    }

    static byte[] encode(Geometry geometry, int srs) {
        GeometryBlob blob = new GeometryBlob(Ordinates.of(geometry));
        int flags = LITTLE_ENDIAN | (geometry.isEmpty() ? EMPTY : HAS_ENVELOPE);
        blob.out.writeBytes(new byte[] {'G', 'P', 0, (byte) flags});
        blob.integer(srs);
        if (!geometry.isEmpty()) {
            Envelope box = geometry.getEnvelopeInternal();
            blob.real(box.getMinX());
            blob.real(box.getMaxX());
            blob.real(box.getMinY());
            blob.real(box.getMaxY());
        }
        blob.wkb(geometry);
        return blob.out.toByteArray();
    }

    /** The WKB alone. */
    static byte[] wkbOf(Geometry geometry) {
        GeometryBlob blob = new GeometryBlob(Ordinates.of(geometry));
        blob.wkb(geometry);
        return blob.out.toByteArray();
    }

    static Geometry decode(byte[] blob) throws IOException {
        try {
            int start = HEADER + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
            return new WKBReader(FACTORY).read(Arrays.copyOfRange(blob, start, blob.length));
        } catch (ParseException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("a geometry is damaged", e);
        }
    }

    private void wkb(Geometry geometry) {
        out.write(LITTLE_ENDIAN);
        integer(code(geometry) + (ordinates.hasZ ? 1000 : 0) + (ordinates.hasM ? 2000 : 0));
        if (geometry instanceof Point point) {
            position(point.getCoordinateSequence(), 0);
        } else if (geometry instanceof LineString line) {
            positions(line);
        } else if (geometry instanceof Polygon polygon) {
            int rings = polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
            integer(rings);
            for (int ring = 0; ring < rings; ring++) {
                positions(ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1));
            }
        } else {
            integer(geometry.getNumGeometries());
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                wkb(geometry.getGeometryN(part));
            }
        }
    }

    private static int code(Geometry geometry) {
        if (geometry instanceof Point) {
            return WKBConstants.wkbPoint;
        } else if (geometry instanceof LineString) {
            return WKBConstants.wkbLineString;
        } else if (geometry instanceof Polygon) {
            return WKBConstants.wkbPolygon;
        } else if (geometry instanceof MultiPoint) {
            return WKBConstants.wkbMultiPoint;
        } else if (geometry instanceof MultiLineString) {
            return WKBConstants.wkbMultiLineString;
        }
        return geometry instanceof MultiPolygon ? WKBConstants.wkbMultiPolygon : WKBConstants.wkbGeometryCollection;
    }

    private void positions(LineString line) {
        integer(line.getNumPoints());
        for (int i = 0; i < line.getNumPoints(); i++) {
            position(line.getCoordinateSequence(), i);
        }
    }

    /** An empty point is written as NaNs. */
    private void position(CoordinateSequence sequence, int index) {
        boolean empty = sequence.size() == 0;
        real(empty ? Double.NaN : sequence.getX(index));
        real(empty ? Double.NaN : sequence.getY(index));
        if (ordinates.hasZ) {
            real(empty ? Double.NaN : sequence.getZ(index));
        }
        if (ordinates.hasM) {
            real(empty ? Double.NaN : sequence.getM(index));
        }
    }

    private void integer(int value) {
        out.write(number.putInt(0, value).array(), 0, Integer.BYTES);
    }

    private void real(double value) {
        out.write(number.putDouble(0, value).array(), 0, Double.BYTES);
    }

    /** Notes whether any position that it visits has a height or a measure. */
    static final class Ordinates implements CoordinateSequenceFilter {
        boolean hasZ;
        boolean hasM;

        static Ordinates of(Geometry geometry) {
            Ordinates ordinates = new Ordinates();
            geometry.apply(ordinates);
            return ordinates;
        }

        @Override
        public void filter(CoordinateSequence sequence, int index) {
            hasZ |= !Double.isNaN(sequence.getZ(index));
            hasM |= !Double.isNaN(sequence.getM(index));
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return false;
        }
    }
}
