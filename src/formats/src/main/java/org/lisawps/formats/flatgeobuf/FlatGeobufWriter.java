package org.lisawps.formats.flatgeobuf;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.lang3.StringUtils;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.Column;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Presentation;
import org.lisawps.formats.TypedValues;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Writes a table without an index, because an index would sort the rows and could not hold those without a geometry. */
final class FlatGeobufWriter {
    private static final int MOST_COLUMNS = 1 << 16;
    private static final int ROWS_PER_REPORT = 4096;

    private final FeatureTable table;
    private final OutputStream out;
    private final FlatBufferBuilder buffer = new FlatBufferBuilder();
    private final Ordinates ordinates = new Ordinates();

    private FlatGeobufWriter(FeatureTable table, OutputStream out) {
        this.table = table;
        this.out = out;
        table.geometryExamples().stream().filter(Objects::nonNull).forEach(geometry -> geometry.apply(ordinates));
    }

    static void write(FeatureTable source, Presentation presentation, OutputStream out, Monitor monitor)
            throws IOException {
        FeatureTable table = source.withIdColumn();
        if (table.columns().size() > MOST_COLUMNS) {
            throw new InputException(
                    "result", "a FlatGeobuf holds at most " + MOST_COLUMNS + " columns. Ask for GeoJSON.");
        }
        BufferedOutputStream buffered = new BufferedOutputStream(out);
        buffered.write(FlatGeobufFormat.SIGNATURE.getBytes(StandardCharsets.US_ASCII));
        FlatGeobufWriter writer = new FlatGeobufWriter(table, buffered);
        writer.header(presentation.name());
        for (int row = 0; row < table.size(); row++) {
            if (row % ROWS_PER_REPORT == 0) {
                monitor.progress("Writing the FlatGeobuf", (double) row / table.size());
            }
            writer.feature(row);
        }
        buffered.flush();
    }

    private void header(String layerName) throws IOException {
        int name = buffer.createString(layerName);
        Envelope box = table.bounds();
        int envelope = box.isNull()
                ? 0
                : Header.createEnvelopeVector(
                        buffer, new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()});
        int columns = Header.createColumnsVector(
                buffer, table.columns().stream().mapToInt(this::column).toArray());
        int crs = table.crs() == null ? 0 : crs(table.crs());
        Header.startHeader(buffer);
        Header.addName(buffer, name);
        Header.addEnvelope(buffer, envelope);
        Header.addGeometryType(buffer, GeometryEncoder.type(table.geometryType()));
        Header.addHasZ(buffer, ordinates.hasZ());
        Header.addHasM(buffer, ordinates.hasM());
        Header.addColumns(buffer, columns);
        Header.addFeaturesCount(buffer, table.size());
        Header.addIndexNodeSize(buffer, 0);
        Header.addCrs(buffer, crs);
        send(Header.endHeader(buffer));
    }

    private int column(Column column) {
        int type =
                switch (column.type()) {
                    case BOOLEAN -> ColumnType.Bool;
                    case INTEGER -> ColumnType.Long;
                    case REAL -> ColumnType.Double;
                    case DATE, DATETIME -> ColumnType.DateTime;
                    case BINARY -> ColumnType.Binary;
                    case TEXT -> TypedValues.isJson(column) ? ColumnType.Json : ColumnType.String;
                };
        int name = buffer.createString(column.name());
        // The width, the precision and the scale are unknown, and the column may hold nulls.
        return org.wololo.flatgeobuf.generated.Column.createColumn(
                buffer, name, type, 0, 0, -1, -1, -1, true, false, false, 0);
    }

    /** A system is written as its code. GDAL does not know the code of an arbitrary plane, so that is written as WKT. */
    private int crs(Crs crs) {
        String code = crs.prj().isPresent() ? crs.code() : null;
        int authority = code == null ? 0 : buffer.createString(StringUtils.substringBefore(code, ":"));
        int number = code == null ? 0 : Integer.parseInt(StringUtils.substringAfter(code, ":"));
        int wkt = code == null ? buffer.createString(crs.wkt()) : 0;
        return org.wololo.flatgeobuf.generated.Crs.createCrs(buffer, authority, number, 0, 0, wkt, 0);
    }

    private void feature(int row) throws IOException {
        Geometry geometry = table.geometries().get(row);
        int shape = geometry == null || geometry.isEmpty() ? 0 : new GeometryEncoder(buffer, ordinates).add(geometry);
        ByteArrayOutputStream values = new ByteArrayOutputStream();
        for (int index = 0; index < table.columns().size(); index++) {
            Object value = table.columns().get(index).uniformWithZone(row);
            if (value != null) {
                EndianUtils.writeSwappedShort(values, (short) index);
                value(value, values);
            }
        }
        int properties = values.size() == 0 ? 0 : buffer.createByteVector(values.toByteArray());
        send(Feature.createFeature(buffer, shape, properties, 0));
    }

    private static void value(Object value, OutputStream values) throws IOException {
        if (value instanceof Boolean flag) {
            values.write(flag ? 1 : 0);
        } else if (value instanceof Long whole) {
            EndianUtils.writeSwappedLong(values, whole);
        } else if (value instanceof Double real) {
            EndianUtils.writeSwappedDouble(values, real);
        } else {
            byte[] bytes = value instanceof byte[] raw
                    ? raw
                    : org.lisawps.formats.ColumnType.text(value).getBytes(StandardCharsets.UTF_8);
            EndianUtils.writeSwappedInteger(values, bytes.length);
            values.write(bytes);
        }
    }

    private void send(int root) throws IOException {
        buffer.finishSizePrefixed(root);
        out.write(buffer.sizedByteArray());
        buffer.clear();
    }
}
