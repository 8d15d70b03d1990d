package org.lisawps.formats.shapefile;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.ShapeType;
import org.lisawps.formats.FormatWarning;
import org.lisawps.formats.Geometries;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads one record of a .shp file as a geometry, as the ESRI Shapefile Technical Description lays it out. A null shape,
 * and a shape without positions, give null.
 */
final class ShapeRecord {
    static final int POINT = 1;
    static final int LINE = 3;
    static final int POLYGON = 5;
    static final int MULTIPOINT = 8;

    /**
     * A shape type with heights is this much higher than the plain one, and a type with measures alone twice as much.
     */
    static final int WITH_Z = 10;

    /** In a shapefile, any measure below this means that there is none. ArcGIS marks an empty point in the same way. */
    private static final double NO_MEASURE = -1e38;

    /** These are places in the record of a line or a polygon that has one part. */
    private static final int PARTS_AT = 36;

    private static final int POSITIONS_AT = 40;
    private static final int FIRST_PART_AT = 44;
    private static final int FIRST_POSITION_AT = 48;

    private ShapeRecord() {}

    /**
     * Reads a two-dimensional point, or a line or polygon of one part, without making objects. The buffer's position stays.
     *
     * @return false for any other record, and for one that needs mending or is damaged
     */
    static boolean readFlat(ByteBuffer record, FlatShape to) {
        int start = record.order(ByteOrder.LITTLE_ENDIAN).position();
        int type = record.remaining() < Integer.BYTES ? 0 : record.getInt(start);
        boolean flat = false;
        if (type == POINT) {
            to.start(ShapeType.POINT);
            to.addPart();
            flat = to.addPath(record.position(start + Integer.BYTES), 1)
                    && to.xy()[0] > NO_MEASURE
                    && to.xy()[1] > NO_MEASURE;
        } else if ((type == LINE || type == POLYGON)
                && record.remaining() >= FIRST_POSITION_AT
                && record.getInt(start + PARTS_AT) == 1
                && record.getInt(start + FIRST_PART_AT) == 0) {
            to.start(type == LINE ? ShapeType.LINE : ShapeType.POLYGON);
            to.addPart();
            flat = to.addPath(record.position(start + FIRST_POSITION_AT), record.getInt(start + POSITIONS_AT));
        }
        record.position(start);
        return flat;
    }

    /** Reads any record, from the position of the buffer to its limit. */
    static @Nullable Geometry read(ByteBuffer record, ReadGuard guard) {
        try {
            ByteBuffer data = record.order(ByteOrder.LITTLE_ENDIAN);
            int type = data.getInt();
            if (type == 0) {
                return null;
            }
            if (type < 0
                    || type > 28
                    || !Set.of(POINT, LINE, POLYGON, MULTIPOINT).contains(type % 10)) {
                throw new MalformedFeatureException(
                        "its shape type, " + type + ", is not a point, a line or a polygon");
            }
            return geometry(data, type, guard);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw damaged();
        }
    }

    private static MalformedFeatureException damaged() {
        return new MalformedFeatureException("its record in the .shp is damaged or cut short");
    }

    private static @Nullable Geometry geometry(ByteBuffer data, int type, ReadGuard guard) {
        int kind = type % 10;
        if (kind != POINT) {
            data.get(new byte[32]);
        }
        int parts = kind == LINE || kind == POLYGON ? data.getInt() : 0;
        int count = kind == POINT ? 1 : data.getInt();
        if (parts < 0 || count < 0 || 4L * parts + 16L * count > data.remaining()) {
            throw damaged();
        }
        int[] starts = new int[parts + 1];
        Arrays.setAll(starts, part -> part == parts ? count : data.getInt());
        double[] ordinates = ordinates(data, count, type);
        boolean emptyPoint = kind == POINT && !(ordinates[0] > NO_MEASURE && ordinates[1] > NO_MEASURE);
        return count == 0 || emptyPoint ? null : assemble(kind, ordinates, starts, guard);
    }

    /** Makes the geometry. {@code starts} holds the first position of each part, and then the number of positions. */
    private static @Nullable Geometry assemble(int kind, double[] ordinates, int[] starts, ReadGuard guard) {
        int parts = starts.length - 1;
        int count = starts[parts];
        int dimension = ordinates.length / count;
        BiFunction<Integer, Integer, CoordinateSequence> range = (from, to) -> {
            if (from < 0 || to < from || to > count) {
                throw damaged();
            }
            boolean whole = from == 0 && to == count;
            return Geometries.sequence(
                    whole ? ordinates : Arrays.copyOfRange(ordinates, from * dimension, to * dimension), dimension);
        };
        if (kind == POINT || kind == MULTIPOINT) {
            List<Point> points = IntStream.range(0, count)
                    .mapToObj(i -> Geometries.FACTORY.createPoint(range.apply(i, i + 1)))
                    .toList();
            return kind == POINT ? points.get(0) : Geometries.multi(points);
        }
        if (starts[0] != 0) {
            throw damaged();
        }
        Stream<CoordinateSequence> pieces = IntStream.range(0, parts)
                .mapToObj(part -> range.apply(starts[part], starts[part + 1]))
                .flatMap(part -> repaired(part, kind, guard).stream());
        List<? extends Geometry> made = kind == LINE
                ? pieces.map(Geometries::line).toList()
                : polygons(pieces.map(Geometries::ring).toList(), guard);
        return made.isEmpty() ? null : made.size() == 1 ? made.get(0) : Geometries.multi(made);
    }

    /** Closes a ring that is open. It gives nothing for a part with too few positions to be a line or a ring. */
    private static Optional<CoordinateSequence> repaired(CoordinateSequence part, int kind, ReadGuard guard) {
        int last = part.size() - 1;
        boolean open =
                kind == POLYGON && last > 0 && (part.getX(0) != part.getX(last) || part.getY(0) != part.getY(last));
        boolean tooShort = part.size() < (kind == LINE ? 2 : 3);
        if (open || tooShort) {
            guard.warn(
                    FormatWarning.REPAIRED_GEOMETRY,
                    tooShort
                            ? "Some shapes have a part with too few positions for a line or a ring. Those parts are left out."
                            : "Some rings do not end on their first position. They were closed with a straight edge.");
        }
        if (tooShort) {
            return Optional.empty();
        }
        return Optional.of(
                open
                        ? CoordinateSequences.ensureValidRing(Geometries.FACTORY.getCoordinateSequenceFactory(), part)
                        : part);
    }

    /**
     * Reads the ordinates, position by position. In the record, the heights and the measures follow all x and y in
     * blocks of their own, each after its range. The block of measures may be absent.
     */
    private static double[] ordinates(ByteBuffer data, int count, int type) {
        int range = type % 10 == POINT ? 0 : 16;
        int xy = data.position();
        boolean heights = type / WITH_Z == 1;
        int z = xy + 16 * count + range;
        int m = heights ? z + 8 * count + range : z;
        boolean measures = type > WITH_Z
                && m + 8L * count <= data.limit()
                && IntStream.range(0, count).anyMatch(i -> data.getDouble(m + 8 * i) > NO_MEASURE);
        int dimension = measures ? 4 : heights ? 3 : 2;
        double[] ordinates = new double[count * dimension];
        if (dimension == 2) {
            data.asDoubleBuffer().get(ordinates);
            return ordinates;
        }
        for (int i = 0, at = 0; i < count; i++, at += dimension) {
            ordinates[at] = data.getDouble(xy + 16 * i);
            ordinates[at + 1] = data.getDouble(xy + 16 * i + 8);
            ordinates[at + 2] = heights ? data.getDouble(z + 8 * i) : Double.NaN;
            if (measures) {
                ordinates[at + 3] = data.getDouble(m + 8 * i) > NO_MEASURE ? data.getDouble(m + 8 * i) : Double.NaN;
            }
        }
        return ordinates;
    }

    /**
     * Sorts rings into polygons. Outer rings run clockwise, and a hole belongs to the smallest of them that holds it. A
     * hole that lies in none is taken for an outer ring that was drawn backwards.
     */
    private static List<Polygon> polygons(List<LinearRing> rings, ReadGuard guard) {
        if (rings.size() == 1) {
            return List.of(Geometries.polygon(rings));
        }
        Map<Boolean, List<LinearRing>> byTurn = rings.stream()
                .collect(Collectors.partitioningBy(ring -> Area.ofRingSigned(ring.getCoordinateSequence()) >= 0));
        List<Shell> shells = byTurn.getOrDefault(true, List.of()).stream()
                .map(Shell::new)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Shell> smallestFirst = shells.stream()
                .sorted(Comparator.comparingDouble(shell -> shell.box.getArea()))
                .toList();
        for (LinearRing hole : byTurn.getOrDefault(false, List.of())) {
            guard.step(shells.size());
            smallestFirst.stream()
                    .filter(shell -> shell.holds(hole))
                    .findFirst()
                    .ifPresentOrElse(shell -> shell.rings.add(hole), () -> shells.add(new Shell(hole)));
        }
        return shells.stream().map(shell -> Geometries.polygon(shell.rings)).toList();
    }

    /** An outer ring, with the holes that have been found in it. */
    private static final class Shell {
        private final List<LinearRing> rings = new ArrayList<>();
        private final Envelope box;
        private final PointOnGeometryLocator locator;

        Shell(LinearRing ring) {
            rings.add(ring);
            box = ring.getEnvelopeInternal();
            locator = new IndexedPointInAreaLocator(ring);
        }

        boolean holds(LinearRing hole) {
            return box.covers(hole.getEnvelopeInternal())
                    && IntStream.range(0, hole.getNumPoints())
                                    .map(i -> locator.locate(
                                            hole.getCoordinateSequence().getCoordinateCopy(i)))
                                    .filter(place -> place != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.INTERIOR)
                            == Location.INTERIOR;
        }
    }
}
