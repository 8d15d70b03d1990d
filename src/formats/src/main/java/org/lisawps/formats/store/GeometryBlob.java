package org.lisawps.formats.store;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lisawps.formats.Intake;
import org.lisawps.formats.Malformed;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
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
        return IntStream.range(0, count(wkb)).mapToObj(i -> next.get()).toList();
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
        out.write(LITTLE_ENDIAN);
        integer(code(geometry) + (ordinates.hasZ() ? 1000 : 0) + (ordinates.hasM() ? 2000 : 0));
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
        if (ordinates.hasZ()) {
            real(empty ? Double.NaN : sequence.getZ(index));
        }
        if (ordinates.hasM()) {
            real(empty ? Double.NaN : sequence.getM(index));
        }
    }

    private void integer(int value) {
        out.write(number.putInt(0, value).array(), 0, Integer.BYTES);
    }

    private void real(double value) {
        out.write(number.putDouble(0, value).array(), 0, Double.BYTES);
    }
}
