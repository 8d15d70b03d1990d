package org.lisawps.formats;

import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Limit;
import org.lisawps.core.Limits;
import org.lisawps.core.Monitor;
import org.lisawps.core.Warning;
import org.lisawps.core.WarningCode;
import org.lisawps.core.geometry.FlatShape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/**
 * Watches a layer grow as it is read, in any format. It stops the reader at a limit, lets the user cancel, refuses
 * geometries that nothing later could work with, and gathers the reader's warnings. It also tells the reader what the
 * user chose, such as the layer. Each layer needs a guard of its
 * own.
 */
public final class ReadGuard {
    /** These five are estimates of bytes on the heap, including what an analysis adds. */
    private static final int PER_FEATURE = 250;

    private static final int PER_PART = 100;
    private static final int PER_VERTEX = 20;
    private static final int PER_VALUE = 28;
    private static final int PER_NUMBER = 12;
    /** A row of a table that is only joined is never analysed, so it takes far less than a feature. */
    private static final int PER_TABLE_ROW = 16;

    private static final int STEPS_PER_REPORT = 1 << 18;
    private static final int RESERVED_AHEAD = 1 << 18;

    /** No map has larger coordinates, and below this the squares of distances stay far from overflow. */
    public static final double LARGEST_COORDINATE = 1e15;

    private static final Warning MEASURES = new Warning(
            FormatWarning.MEASURES,
            "The geometries have measures (M), which the analysis ignores."
                    + " A result keeps them as a GeoPackage, a shapefile, FlatGeobuf or CSV. GML leaves them out, and so does GeoJSON where there are no heights.");

    private final String input;
    private final Limits limits;
    private final Monitor monitor;

    /** Stands for this input when memory is reserved, however often the input is read. */
    private final Object use;

    private final long mostBytes;
    private final ReadOptions options;
    private final LayerChoice layers;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private long features;
    private long bytes;
    private long reserved;
    private long unreported;

    /** Takes the name of the input that errors are to name. */
    public ReadGuard(String input, Limits limits, Monitor monitor) {
        this(input, limits, monitor, ReadOptions.DEFAULT, new Object());
    }

    private ReadGuard(String input, Limits limits, Monitor monitor, ReadOptions options, Object use) {
        this.use = use;
        this.options = options;
        layers = new LayerChoice(options);
        this.input = input;
        this.limits = limits;
        this.monitor = monitor;
        mostBytes = limits.bytes(Limit.LAYER_MEGABYTES);
    }

    /** A guard without the limits of a server, for data that is trusted. */
    public static ReadGuard local() {
        return new ReadGuard(FeatureTable.INPUT, Limits.LOCAL, Monitor.NONE);
    }

    /** A new guard for the same input and limits, which has counted nothing yet and reads with these options. */
    public ReadGuard with(ReadOptions replacement) {
        return new ReadGuard(input, limits, monitor, replacement, use);
    }

    public ReadOptions options() {
        return options;
    }

    /**
     * Offers the names of a file's layers, of which there must be at least one, and gives the one to read. Call it even
     * for a single layer, so that a wrong name is refused.
     *
     * @throws InputException that lists the names, if the user chose none of several, or one that is not among them
     */
    public String chooseLayer(List<String> names) {
        return layers.among(names);
    }

    public LayerChoice layers() {
        return layers;
    }

    /** Makes the error for a problem with the whole input. The text starts in lower case, and ends with what to do. */
    public InputException error(String problem) {
        return new InputException(input, problem);
    }

    /** Makes the error for the feature that is being read. The place is empty, or text such as " (line 7)". */
    public InputException malformed(String place, MalformedFeatureException cause) {
        return error("feature " + (features + 1) + place + " cannot be read: " + cause.getMessage()
                + ". Correct or remove that feature.");
    }

    public void warn(WarningCode code, String message) {
        warn(new Warning(code, message));
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Counts a feature that is complete, and checks its coordinates. */
    public void feature(@Nullable Geometry geometry) {
        if (geometry != null) {
            geometry(geometry, 0);
        }
        count();
    }

    /** Does the same for a flat shape. */
    public void feature(FlatShape shape) {
        double[] xy = shape.xy();
        for (int at = shape.pathStart(0), end = shape.pathStart(shape.paths()); at < end; at++) {
            if (!(Math.abs(xy[at]) <= LARGEST_COORDINATE)) {
                throw offMap(xy[at & ~1], xy[at | 1]);
            }
        }
        spend((long) PER_PART * shape.paths() + (long) PER_VERTEX * shape.vertices());
        count();
    }

    private static MalformedFeatureException offMap(double x, double y) {
        return new MalformedFeatureException("the position " + x + " " + y + " is on no map");
    }

    private void count() {
        if (++features > limits.get(Limit.FEATURES)) {
            throw limits.refusal(
                    Limit.FEATURES,
                    input,
                    "the layer has over " + limits.get(Limit.FEATURES) + " features",
                    "Send a part of it");
        }
        spend(options.geometry() == ReadOptions.GeometrySource.NONE ? PER_TABLE_ROW : PER_FEATURE);
    }

    private void geometry(Geometry geometry, int depth) {
        nest(depth);
        spend(PER_PART);
        if (geometry instanceof GeometryCollection parts) {
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                geometry(parts.getGeometryN(i), depth + 1);
            }
            return;
        }
        spend((long) PER_VERTEX * geometry.getNumPoints()
                + (geometry instanceof Polygon polygon ? PER_PART * (1L + polygon.getNumInteriorRing()) : 0));
        geometry.apply(new RangeCheck());
    }

    /** Counts a cell of the table, even an empty one. */
    public void value(@Nullable Object value) {
        long size = value instanceof byte[] data
                ? data.length
                : value instanceof String || value instanceof JsonText
                        ? 24 + value.toString().length()
                        : 0;
        spend(value == null ? 6 : value instanceof Double || value instanceof Long ? PER_NUMBER : PER_VALUE + size);
    }

    /** Refuses a geometry that is still being read, if the vertices that it has so far would not fit in memory. */
    public void expect(long vertices) {
        afford(bytes + 4L * PER_VERTEX * vertices);
    }

    /** Refuses a feature of so many bytes before it is read, if it would not fit in memory. */
    public void expectBytes(long size) {
        afford(bytes + size);
    }

    private void spend(long more) {
        bytes += more;
        afford(bytes);
        step(more);
    }

    /** Refuses a layer of this size, or else waits until its memory is reserved. */
    private void afford(long size) {
        if (size > mostBytes) {
            throw tooLarge();
        }
        if (size > reserved) {
            reserved = size + RESERVED_AHEAD;
            limits.reserve(use, reserved);
        }
    }

    /** Reserves the memory of a layer that was read elsewhere, and is about to be analysed. It is not refused for its size. */
    public void adopt(FeatureTable table) {
        limits.reserve(
                use,
                table.size()
                        * (PER_FEATURE
                                + PER_PART
                                + PER_VALUE * (long) table.columns().size()));
    }

    private InputException tooLarge() {
        return limits.refusal(
                Limit.LAYER_MEGABYTES,
                input,
                "the layer would take over " + limits.get(Limit.LAYER_MEGABYTES) + " MB of memory",
                "Send fewer features or columns, or simpler geometries");
    }

    /** Notes work of about so many bytes, which gives the monitor its chance to cancel. */
    public void step(long size) {
        unreported += size;
        if (unreported > STEPS_PER_REPORT) {
            unreported = 0;
            monitor.progress("Reading the features", 0);
        }
    }

    /** Refuses data that is nested more deeply than the limit, before a recursive reader runs out of stack. */
    public void nest(int depth) {
        if (depth > limits.get(ReadLimits.NESTING)) {
            throw tooDeep();
        }
    }

    public InputException tooDeep() {
        return limits.refusal(
                ReadLimits.NESTING,
                input,
                "the data is nested over " + limits.get(ReadLimits.NESTING) + " levels deep",
                "Flatten it");
    }

    public Limits limits() {
        return limits;
    }

    /** Wraps a stream so that it fails past a limit in megabytes. Closing the wrapper leaves the stream open. */
    public InputStream bounded(InputStream in, Limit limit) {
        return new ProxyInputStream(CloseShieldInputStream.wrap(in)) {
            private long count;

            @Override
            protected void afterRead(int read) {
                count += Math.max(0, read);
                checkSize(count, limit);
                step(read);
            }
        };
    }

    /** Refuses a size in bytes that is past a limit in megabytes. */
    public void checkSize(long size, Limit limit) {
        if (size > limits.bytes(limit)) {
            throw limits.refusal(
                    limit,
                    input,
                    "the data is over " + limits.get(limit) + " MB"
                            + (limit.equals(ReadLimits.UNZIPPED_MEGABYTES) ? " when unzipped" : ""),
                    "Send less, zip it, or use the run command");
        }
    }

    private final class RangeCheck implements CoordinateSequenceFilter {
        @Override
        public void filter(CoordinateSequence points, int index) {
            if (!(Math.abs(points.getX(index)) <= LARGEST_COORDINATE
                            && Math.abs(points.getY(index)) <= LARGEST_COORDINATE)
                    || Double.isInfinite(points.getZ(index))
                    || Double.isInfinite(points.getM(index))) {
                throw offMap(points.getX(index), points.getY(index));
            }
            // Many programs fill the measures of a shapefile with zeros, which are not worth a warning.
            if (Math.abs(points.getM(index)) > 0) {
                warn(MEASURES);
            }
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
