package org.lisawps.formats.shapefile;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Monitor;
import org.lisawps.formats.ColumnNames;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.Presentation;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a table as a zipped shapefile. It refuses what the format would lose, and lists renamed columns in the zip. */
public final class ShapefileWriter {
    private static final ColumnNames.Demands NAMES = new ColumnNames.Demands(false, 10, Set.of());

    private final List<@Nullable Geometry> geometries;
    private final int kind;
    private final boolean heights;
    private final boolean measures;

    private ShapefileWriter(FeatureTable table) {
        geometries = table.geometries();
        List<Geometry> present = table.geometryExamples().stream()
                .filter(geometry -> geometry != null && !geometry.isEmpty())
                .<Geometry>map(Objects::requireNonNull)
                .toList();
        if (present.stream().map(Geometry::getDimension).distinct().count() > 1
                || present.stream()
                        .anyMatch(
                                geometry -> geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION))) {
            throw refusal("holds one kind of geometry, and this has several");
        }
        int dimension = present.isEmpty() ? 0 : present.get(0).getDimension();
        int ofPoints = present.stream().allMatch(Point.class::isInstance) ? ShapeRecord.POINT : ShapeRecord.MULTIPOINT;
        kind = dimension == 2 ? ShapeRecord.POLYGON : dimension == 1 ? ShapeRecord.LINE : ofPoints;
        Ordinates ordinates = new Ordinates();
        present.forEach(geometry -> geometry.apply(ordinates));
        heights = ordinates.hasZ();
        measures = ordinates.hasM();
    }

    static InputException refusal(String problem) {
        return new InputException("result", "a shapefile " + problem + ". Ask for a GeoPackage or GeoJSON.");
    }

    /** Writes the zip and leaves the stream open. A style goes beside the shapefile, as a .qml and an .sld. */
    public static void write(FeatureTable source, Presentation presentation, OutputStream stream, Monitor monitor)
            throws IOException {
        FeatureTable table = source.withIdColumn();
        String name = presentation.name();
        ColumnNames names = new ColumnNames(table.columns(), NAMES);
        ShapefileWriter shapes = new ShapefileWriter(table);
        DbfWriter attributes = new DbfWriter(names.columns(), table.size(), monitor);
        int[] lengths = new int[table.size()];
        for (int row = 0; row < lengths.length; row++) {
            monitor.poll(DbfWriter.TASK, row);
            lengths[row] = shapes.length(row);
        }
        long size = 100 + IntStream.of(lengths).mapToLong(length -> 8L + length).sum();
        if (size > Integer.MAX_VALUE) {
            throw refusal("holds at most 2 GB");
        }
        try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(stream))) {
            zip.setLevel(Deflater.BEST_SPEED);
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zip));
            entry(zip, out, name + ".shp").write(shapes.header(size, table.bounds()));
            for (int row = 0; row < lengths.length; row++) {
                out.writeInt(row + 1);
                out.writeInt(lengths[row] / 2);
                out.write(shapes.record(row));
            }
            entry(zip, out, name + ".shx").write(shapes.header(100 + 8L * lengths.length, table.bounds()));
            int offset = 50;
            for (int length : lengths) {
                out.writeInt(offset);
                out.writeInt(length / 2);
                offset += 4 + length / 2;
            }
            attributes.write(entry(zip, out, name + ".dbf"));
            entry(zip, out, name + ".cpg").writeBytes("UTF-8");
            Crs crs = table.crs();
            String prj = crs == null ? null : crs.prj().orElse(null);
            if (prj != null) {
                entry(zip, out, name + ".prj").write(prj.getBytes(StandardCharsets.UTF_8));
            }
            Presentation.Style style = presentation.style();
            if (style != null) {
                Presentation.Style renamed = style.withColumnsRenamed(names::newName);
                entry(zip, out, name + ".qml").write(renamed.qml().getBytes(StandardCharsets.UTF_8));
                entry(zip, out, name + ".sld").write(renamed.sld().getBytes(StandardCharsets.UTF_8));
            }
            if (!names.changes().isEmpty()) {
                entry(zip, out, "renamed-columns.txt")
                        .write((String.join("\r\n", names.changes()) + "\r\n").getBytes(StandardCharsets.UTF_8));
            }
            out.flush();
        }
    }

    /** Writes a layer that is named "result" and has no style. */
    public static void write(FeatureTable table, OutputStream out, Monitor monitor) throws IOException {
        write(table, Presentation.PLAIN, out, monitor);
    }

    /** Starts an entry of the zip. It has a fixed time, so that a repeated run gives the same bytes. */
    private static DataOutputStream entry(ZipOutputStream zip, DataOutputStream out, String name) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        return out;
    }

    private int type() {
        return kind + (heights ? ShapeRecord.WITH_Z : measures ? 2 * ShapeRecord.WITH_Z : 0);
    }

    private byte[] header(long size, Envelope box) {
        ByteBuffer header = ByteBuffer.allocate(100).putInt(9994).putInt(24, (int) (size / 2));
        header.order(ByteOrder.LITTLE_ENDIAN).position(28).putInt(1000).putInt(type());
        return putBox(header, box.isNull() ? new Envelope(0, 0, 0, 0) : box).array();
    }

    private static ByteBuffer putBox(ByteBuffer to, Envelope box) {
        return to.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    /** The size of a row's record, which takes no look at its coordinates. */
    private int length(int row) {
        Geometry geometry = geometries.get(row);
        return geometry == null || geometry.isEmpty()
                ? Integer.BYTES
                : length(parts(geometry).size(), geometry.getNumPoints());
    }

    private int length(int parts, int points) {
        int blocks = (heights ? 1 : 0) + (measures ? 1 : 0);
        long start = kind == ShapeRecord.POINT ? 4 : kind == ShapeRecord.MULTIPOINT ? 40 : 44 + 4L * parts;
        long length = start + 16L * points + blocks * ((kind == ShapeRecord.POINT ? 0 : 16) + 8L * points);
        return (int) Math.min(Integer.MAX_VALUE, length);
    }

    private byte[] record(int row) {
        Geometry geometry = geometries.get(row);
        if (geometry == null || geometry.isEmpty()) {
            return new byte[Integer.BYTES];
        }
        List<Part> parts = parts(geometry);
        int points = geometry.getNumPoints();
        ByteBuffer data = ByteBuffer.allocate(length(parts.size(), points))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type());
        if (kind == ShapeRecord.MULTIPOINT) {
            putBox(data, geometry.getEnvelopeInternal()).putInt(points);
        } else if (kind != ShapeRecord.POINT) {
            putBox(data, geometry.getEnvelopeInternal()).putInt(parts.size()).putInt(points);
            int start = 0;
            for (Part part : parts) {
                data.putInt(start);
                start += part.points.size();
            }
        }
        List<CoordinateSequence> turned = parts.stream().map(Part::turned).toList();
        for (CoordinateSequence part : turned) {
            for (int i = 0; i < part.size(); i++) {
                data.putDouble(part.getX(i)).putDouble(part.getY(i));
            }
        }
        if (heights) {
            putBlock(data, ordinates(turned, CoordinateSequence::getZ, 0));
        }
        if (measures) {
            putBlock(data, ordinates(turned, CoordinateSequence::getM, -Double.MAX_VALUE));
        }
        return data.array();
    }

    /** The heights or the measures of all parts, with a value for those that are absent. */
    private static double[] ordinates(
            List<CoordinateSequence> parts, ToDoubleBiFunction<CoordinateSequence, Integer> ordinate, double absent) {
        return parts.stream()
                .flatMapToDouble(
                        part -> IntStream.range(0, part.size()).mapToDouble(i -> ordinate.applyAsDouble(part, i)))
                .map(value -> Double.isNaN(value) ? absent : value)
                .toArray();
    }

    private void putBlock(ByteBuffer data, double[] values) {
        if (kind != ShapeRecord.POINT) {
            data.putDouble(Arrays.stream(values).min().orElse(0))
                    .putDouble(Arrays.stream(values).max().orElse(0));
        }
        Arrays.stream(values).forEach(data::putDouble);
    }

    /** The points, lines or rings of a geometry that are not empty. */
    private static List<Part> parts(Geometry geometry) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            Geometry part = geometry.getGeometryN(i);
            if (part instanceof Polygon polygon) {
                parts.add(new Part(polygon.getExteriorRing().getCoordinateSequence(), true, false));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    parts.add(new Part(polygon.getInteriorRingN(hole).getCoordinateSequence(), true, true));
                }
            } else {
                CoordinateSequence points = part instanceof Point point
                        ? point.getCoordinateSequence()
                        : ((LineString) part).getCoordinateSequence();
                parts.add(new Part(points, false, false));
            }
        }
        parts.removeIf(part -> part.points.size() == 0);
        return parts;
    }

    private record Part(CoordinateSequence points, boolean isRing, boolean isHole) {
        /** The points in the order of a shapefile, in which an outer ring runs clockwise and a hole the other way. */
        CoordinateSequence turned() {
            if (!isRing || (Area.ofRingSigned(points) >= 0) != isHole) {
                return points;
            }
            CoordinateSequence reversed = points.copy();
            CoordinateSequences.reverse(reversed);
            return reversed;
        }
    }
}
