package org.lisawps.formats.store;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lisawps.formats.Intake;
import org.lisawps.formats.Malformed;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBConstants;

/** GeoPackage's geometry encoding: a header, then ISO WKB. JTS writes only PostGIS's dialect, and reads without a bound on nesting. */
final class GeometryBlob {

    private static final int HEADER = 8;
    private static final int LITTLE_ENDIAN = 1;
    private static final int HAS_ENVELOPE = 2;
    private static final int EMPTY = 16;
    private static final int MULTICURVE = 11;
    private static final int MULTISURFACE = 12;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private final ByteBuffer out;
    private final Ordinates ordinates;

    private GeometryBlob(Geometry geometry, int header) {
        ordinates = Ordinates.of(geometry);
        out = ByteBuffer.allocate(header + size(geometry)).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] encode(Geometry geometry, int srs) {
        boolean empty = geometry.isEmpty();
        GeometryBlob blob = new GeometryBlob(geometry, HEADER + ENVELOPE_BYTES[empty ? 0 : 1]);
        blob.out
                .put(new byte[] {'G', 'P', 0, (byte) (LITTLE_ENDIAN | (empty ? EMPTY : HAS_ENVELOPE))})
                .putInt(srs);
        if (!empty) {
            Envelope box = geometry.getEnvelopeInternal();
            blob.out
                    .putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        blob.wkb(geometry);
        return blob.out.array();
    }

    /** The WKB alone. */
    static byte[] wkbOf(Geometry geometry) {
        GeometryBlob blob = new GeometryBlob(geometry, 0);
        blob.wkb(geometry);
        return blob.out.array();
    }

    /** The number of bytes that {@link #wkb} writes. */
    private int size(Geometry geometry) {
        int position = Double.BYTES * (2 + (ordinates.hasZ() ? 1 : 0) + (ordinates.hasM() ? 1 : 0));
        int start = 1 + Integer.BYTES;
        if (geometry instanceof Point) {
            return start + position;
        }
        int size = start + Integer.BYTES;
        if (geometry instanceof GeometryCollection) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                size += size(geometry.getGeometryN(part));
            }
            return size;
        }
        int rings = geometry instanceof Polygon polygon ? rings(polygon) : 0;
        return size + Integer.BYTES * rings + position * geometry.getNumPoints();
    }

    private static int rings(Polygon polygon) {
        return polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
    }

    static Geometry decode(byte[] blob, Intake intake) {
        intake.expect(blob.length / 16);
        try {
            if (blob[0] == 'G' && blob[1] == 'P') {
                ByteBuffer wkb = ByteBuffer.wrap(blob).position(HEADER + ENVELOPE_BYTES[(blob[3] >> 1) & 7]);
                return read(wkb, 0, intake);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged();
        }
        throw damaged();
    }

    private static Malformed damaged() {
        return new Malformed("its geometry is damaged");
    }

    private static Geometry read(ByteBuffer wkb, int depth, Intake intake) {
        intake.nest(depth);
        int code = wkb.order(wkb.get() == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .getInt();
        int extras = code / 1000;
        if (code < 0 || extras > 3) {
            throw damaged();
        }
        return switch (code % 1000) {
            case WKBConstants.wkbPoint -> {
                CoordinateSequence position = sequence(wkb, 1, extras);
                yield Double.isNaN(position.getX(0))
                        ? Shapes.FACTORY.createPoint()
                        : Shapes.FACTORY.createPoint(position);
            }
            case WKBConstants.wkbLineString -> Shapes.line(sequence(wkb, count(wkb), extras));
            case WKBConstants.wkbPolygon ->
                Shapes.polygon(several(wkb, () -> Shapes.ring(sequence(wkb, count(wkb), extras))));
            case WKBConstants.wkbMultiPoint ->
                Shapes.FACTORY.createMultiPoint(
                        parts(wkb, Point.class, depth, intake).toArray(Point[]::new));
            case WKBConstants.wkbMultiLineString, MULTICURVE ->
                Shapes.FACTORY.createMultiLineString(
                        parts(wkb, LineString.class, depth, intake).toArray(LineString[]::new));
            case WKBConstants.wkbMultiPolygon, MULTISURFACE ->
                Shapes.FACTORY.createMultiPolygon(
                        parts(wkb, Polygon.class, depth, intake).toArray(Polygon[]::new));
            case WKBConstants.wkbGeometryCollection ->
                Shapes.FACTORY.createGeometryCollection(
                        parts(wkb, Geometry.class, depth, intake).toArray(Geometry[]::new));
            default ->
                throw new Malformed(
                        "its geometry is a curve or a surface, which ogr2ogr -nlt CONVERT_TO_LINEAR can straighten");
        };
    }

    private static <T> List<T> parts(ByteBuffer wkb, Class<T> type, int depth, Intake intake) {
        return several(
                wkb,
                () -> Optional.of(read(wkb, depth + 1, intake))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .orElseThrow(GeometryBlob::damaged));
    }

    private static <T> List<T> several(ByteBuffer wkb, Supplier<T> next) {
        List<T> all = new ArrayList<>(1);
        for (int left = count(wkb); left > 0; left--) {
            all.add(next.get());
        }
        return all;
    }

    private static int count(ByteBuffer wkb) {
        int count = wkb.getInt();
        if (count < 0 || count > wkb.remaining() / 4) {
            throw damaged();
        }
        return count;
    }

    /** The extras are 1 for heights, 2 for measures, or both. */
    private static CoordinateSequence sequence(ByteBuffer wkb, int count, int extras) {
        int dimension = Math.min(4, 2 + extras);
        double[] ordinates = new double[count * dimension];
        for (int at = 0; at < ordinates.length; at++) {
            ordinates[at] = extras == 2 && at % dimension == 2 ? Double.NaN : wkb.getDouble();
        }
        return Shapes.sequence(ordinates, dimension);
    }

    private void wkb(Geometry geometry) {
        out.put((byte) LITTLE_ENDIAN);
        out.putInt(code(geometry) + (ordinates.hasZ() ? 1000 : 0) + (ordinates.hasM() ? 2000 : 0));
        if (geometry instanceof Point point) {
            position(point.getCoordinateSequence(), 0);
        } else if (geometry instanceof LineString line) {
            positions(line);
        } else if (geometry instanceof Polygon polygon) {
            int rings = rings(polygon);
            out.putInt(rings);
            for (int ring = 0; ring < rings; ring++) {
                positions(ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1));
            }
        } else {
            out.putInt(geometry.getNumGeometries());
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
        out.putInt(line.getNumPoints());
        for (int i = 0; i < line.getNumPoints(); i++) {
            position(line.getCoordinateSequence(), i);
        }
    }

    /** An empty point is written as NaNs. */
    private void position(CoordinateSequence sequence, int index) {
        boolean empty = sequence.size() == 0;
        out.putDouble(empty ? Double.NaN : sequence.getX(index));
        out.putDouble(empty ? Double.NaN : sequence.getY(index));
        if (ordinates.hasZ()) {
            out.putDouble(empty ? Double.NaN : sequence.getZ(index));
        }
        if (ordinates.hasM()) {
            out.putDouble(empty ? Double.NaN : sequence.getM(index));
        }
    }
}
