package org.lisawps.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.JsonStreams;
import org.lisawps.formats.JsonText;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes a FeatureCollection in UTF-8, with one feature on each line. Nothing is reprojected or rounded, and no ring is
 * reversed.
 */
public final class GeoJsonWriter {
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private final JsonGenerator json;

    private GeoJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes the table and leaves the stream open. */
    public static void write(FeatureTable table, OutputStream out) throws IOException {
        write(List.of(table), Map.of(), out);
    }

    /** Writes tables of one coordinate system as one collection, with further members such as the counts of a WFS. */
    public static void write(List<FeatureTable> tables, Map<String, ?> members, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonStreams.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new LinePerFeature());
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            for (Map.Entry<String, ?> member : members.entrySet()) {
                json.writeObjectField(member.getKey(), member.getValue());
            }
            GeoJsonWriter writer = new GeoJsonWriter(json);
            writer.crs(tables.get(0).crs());
            json.writeArrayFieldStart("features");
            for (FeatureTable table : tables) {
                for (int row = 0; row < table.size(); row++) {
                    writer.feature(table, row);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** Writes the crs member. It is left out for WGS 84, and is null if the system is unknown. */
    private void crs(@Nullable Crs crs) throws IOException {
        if (crs == null) {
            json.writeNullField("crs");
        } else if (!crs.isWgs84()) {
            json.writeObjectFieldStart("crs");
            json.writeStringField("type", "name");
            json.writeObjectFieldStart("properties");
            json.writeStringField("name", crs.code() == null ? crs.wkt() : crs.urn());
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private void feature(FeatureTable table, int row) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        Object id = table.ids().get(row);
        if (id != null) {
            json.writeFieldName("id");
            value(id);
        }
        json.writeObjectFieldStart("properties");
        for (Column column : table.columns()) {
            json.writeFieldName(column.name());
            value(column.values().get(row));
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        geometry(table.geometries().get(row));
        json.writeEndObject();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof Long number) {
            json.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof JsonText || value instanceof BigInteger || value instanceof BigDecimal) {
            json.writeRawValue(value.toString());
        } else {
            json.writeString(ColumnType.text(value));
        }
    }

    private void geometry(@Nullable Geometry geometry) throws IOException {
        if (geometry == null) {
            json.writeNull();
            return;
        }
        String type = geometry instanceof LinearRing ? Geometry.TYPENAME_LINESTRING : geometry.getGeometryType();
        json.writeStartObject();
        json.writeStringField("type", type);
        if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                geometry(geometry.getGeometryN(part));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(geometry);
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry geometry) throws IOException {
        if (geometry instanceof Point point && !point.isEmpty()) {
            position(point.getCoordinateSequence(), 0);
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString line) {
            for (int i = 0; i < line.getNumPoints(); i++) {
                position(line.getCoordinateSequence(), i);
            }
        } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
            coordinates(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                coordinates(polygon.getInteriorRingN(hole));
            }
        } else if (!geometry.isEmpty()) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                coordinates(geometry.getGeometryN(part));
            }
        }
        json.writeEndArray();
    }

    private void position(CoordinateSequence sequence, int index) throws IOException {
        json.writeStartArray();
        ordinate(sequence.getX(index));
        ordinate(sequence.getY(index));
        if (!Double.isNaN(sequence.getZ(index))) {
            ordinate(sequence.getZ(index));
            if (!Double.isNaN(sequence.getM(index))) {
                ordinate(sequence.getM(index));
            }
        }
        json.writeEndArray();
    }

    private void ordinate(double value) throws IOException {
        long whole = (long) value;
        if (Double.compare((double) whole, value) == 0 && Math.abs(value) < LARGEST_PLAIN_INTEGER) {
            json.writeNumber(whole);
        } else {
            json.writeNumber(value);
        }
    }

    /** Writes compact JSON, except for a line break before each item of the outermost list. */
    private static final class LinePerFeature extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            if (json.getOutputContext().getNestingDepth() == 2) {
                json.writeRaw('\n');
            }
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            beforeArrayValues(json);
        }
    }
}
