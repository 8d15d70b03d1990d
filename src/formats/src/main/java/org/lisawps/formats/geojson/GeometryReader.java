package org.lisawps.formats.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Reads one GeoJSON geometry, with its members in any order. */
final class GeometryReader {
    private static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    private static final int MOST_ORDINATES = 4;

    private GeometryReader() {}

    /** Reads the value that the parser is at. */
    static @Nullable Geometry read(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new Malformed("its geometry is not a GeoJSON geometry object");
        }
        String type = null;
        Object coordinates = null;
        List<Geometry> members = new ArrayList<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (name.equals("type") && token.isScalarValue()) {
                type = json.getText();
            } else if (name.equals("coordinates")) {
                coordinates = token == JsonToken.VALUE_NULL ? List.of() : nested(json);
            } else if (name.equals("geometries") && token == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Geometry member = read(json);
                    members.add(member == null ? FACTORY.createGeometryCollection() : member);
                }
            } else {
                json.skipChildren();
            }
        }
        if ("GeometryCollection".equalsIgnoreCase(type)) {
            return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
        }
        if (type == null || coordinates == null) {
            throw new Malformed("its geometry lacks a type or coordinates");
        }
        return build(type, coordinates);
    }

    /** A position as a coordinate, and anything deeper as a list. */
    private static Object nested(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw notANumber(json);
        }
        if (json.nextToken().isNumeric()) {
            return position(json);
        }
        List<Object> items = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            items.add(nested(json));
        }
        return items;
    }

    private static Coordinate position(JsonParser json) throws IOException {
        double[] ordinates = new double[MOST_ORDINATES];
        int count = 0;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
                throw notANumber(json);
            }
            if (count == MOST_ORDINATES) {
                throw new Malformed("a position has more than 4 numbers");
            }
            ordinates[count++] = json.getDoubleValue();
        }
        return switch (count) {
            case 1 -> throw new Malformed("a position has only one number");
            case 2 -> new CoordinateXY(ordinates[0], ordinates[1]);
            case 3 -> new Coordinate(ordinates[0], ordinates[1], ordinates[2]);
            default -> new CoordinateXYZM(ordinates[0], ordinates[1], ordinates[2], ordinates[3]);
        };
    }

    private static Malformed notANumber(JsonParser json) throws IOException {
        return new Malformed("the coordinate " + InputException.excerpt(json.getText())
                + (json.currentToken() == JsonToken.VALUE_STRING
                        ? " is text, not a number"
                        : " is not a finite number"));
    }

    private static Geometry build(String type, Object coordinates) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> point(coordinates);
            case "linestring" -> line(coordinates);
            case "polygon" -> polygon(coordinates);
            case "multipoint" ->
                FACTORY.createMultiPoint(
                        list(coordinates).stream().map(GeometryReader::point).toArray(Point[]::new));
            case "multilinestring" ->
                FACTORY.createMultiLineString(
                        list(coordinates).stream().map(GeometryReader::line).toArray(LineString[]::new));
            case "multipolygon" ->
                FACTORY.createMultiPolygon(
                        list(coordinates).stream().map(GeometryReader::polygon).toArray(Polygon[]::new));
            default -> throw new Malformed(InputException.excerpt(type) + " is not a GeoJSON geometry type");
        };
    }

    private static Point point(Object position) {
        boolean empty = position instanceof List<?> list && list.isEmpty();
        return FACTORY.createPoint(sequence(empty ? position : List.of(position)));
    }

    private static LineString line(Object positions) {
        PackedCoordinateSequence sequence = sequence(positions);
        if (sequence.size() == 1) {
            throw new Malformed("a line has only one position");
        }
        return FACTORY.createLineString(sequence);
    }

    private static Polygon polygon(Object rings) {
        List<LinearRing> all = list(rings).stream().map(GeometryReader::ring).toList();
        if (all.isEmpty()) {
            return FACTORY.createPolygon();
        }
        if (all.get(0).isEmpty() && all.size() > 1) {
            throw new Malformed("a polygon has holes but no outer ring");
        }
        return FACTORY.createPolygon(all.get(0), all.subList(1, all.size()).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(Object positions) {
        PackedCoordinateSequence sequence = sequence(positions);
        try {
            return FACTORY.createLinearRing(sequence);
        } catch (IllegalArgumentException e) {
            throw new Malformed("a polygon ring is too short or does not end on its first position");
        }
    }

    /** Packed, which takes a third of the memory of coordinate objects. Ordinates that a position lacks are NaN. */
    private static PackedCoordinateSequence sequence(Object positions) {
        List<?> items = list(positions);
        int dimension = 2;
        for (Object item : items) {
            if (!(item instanceof Coordinate position)) {
                throw wrongDepth();
            }
            dimension = Math.max(dimension, !Double.isNaN(position.getM()) ? 4 : Double.isNaN(position.getZ()) ? 2 : 3);
        }
        double[] packed = new double[items.size() * dimension];
        int at = 0;
        for (Object item : items) {
            Coordinate position = (Coordinate) item;
            double[] ordinates = {position.x, position.y, position.getZ(), position.getM()};
            System.arraycopy(ordinates, 0, packed, at, dimension);
            at += dimension;
        }
        return new PackedCoordinateSequence.Double(packed, dimension, dimension == MOST_ORDINATES ? 1 : 0);
    }

    private static List<?> list(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw wrongDepth();
    }

    private static Malformed wrongDepth() {
        return new Malformed("its coordinates are not nested as its geometry type requires");
    }
}
