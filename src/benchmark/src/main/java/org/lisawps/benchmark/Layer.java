package org.lisawps.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.Views;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Geometries;
import org.lisawps.formats.geopackage.GeoPackageWriter;
import org.locationtech.jts.geom.Geometry;

/**
 * Made-up features, the same in every run, with columns of noise unless the shape says otherwise.
 *
 * @param steps the number of columns t1, t2 and so on, or 0 for the columns a, b, c and d
 */
record Layer(Shape shape, int size, int steps) {
    static final List<String> COLUMNS = List.of("a", "b", "c", "d");

    private static final int ROW_HEIGHT = 20;
    private static final int POINTS_PER_CLUSTER = 1000;
    private static final int PATCH = 8;
    private static final int PATCH_SPACING = 25;

    Layer(Shape shape, int size) {
        this(shape, size, 0);
    }

    @Override
    public String toString() {
        return shape.name().toLowerCase(Locale.ROOT) + "-" + size + (steps == 0 ? "" : "-by-" + steps);
    }

    /** As a GeoPackage, which is written the first time. */
    Path file(Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve(this + ".gpkg");
        if (!Files.exists(file)) {
            Path draft = folder.resolve("draft");
            try (OutputStream out = Files.newOutputStream(draft)) {
                GeoPackageWriter.write(table(), out, Monitor.NONE);
            }
            Files.move(draft, file);
        }
        return file;
    }

    FeatureTable table() {
        SplittableRandom random = new SplittableRandom(1);
        List<@Nullable Geometry> geometries =
                switch (shape) {
                    case LATTICE, PATCHY -> lattice();
                    case IRREGULAR -> irregular(random);
                    case CLUSTERED -> clustered(random);
                };
        List<Column> columns = new ArrayList<>();
        List<String> names = steps == 0
                ? COLUMNS
                : IntStream.rangeClosed(1, steps).mapToObj(step -> "t" + step).toList();
        for (String name : names) {
            double[] values = random.doubles(size).toArray();
            if (shape == Shape.PATCHY) {
                Arrays.setAll(values, cell -> isInPatch(cell) ? (1 + values[cell]) / 2 : values[cell]);
            }
            columns.add(new Column(name, ColumnType.REAL, Views.of(size, row -> values[row])));
        }
        if (shape == Shape.PATCHY && steps == 0) {
            List<@Nullable Object> first = columns.get(0).values();
            columns.add(new Column(
                    "high",
                    ColumnType.INTEGER,
                    Views.of(size, row -> first.get(row) instanceof Double value && value > 0.8 ? 1L : 0L)));
            columns.add(new Column("id", ColumnType.TEXT, Views.of(size, row -> "cell " + row)));
        }
        return new FeatureTable(
                Collections.nCopies(size, null), geometries, columns, Crs.parse("EPSG:3857", "crs"), List.of());
    }

    private boolean isInPatch(int cell) {
        return cell % side() % PATCH_SPACING < PATCH && cell / side() % PATCH_SPACING < PATCH;
    }

    private int side() {
        return (int) Math.round(Math.sqrt(size));
    }

    private List<@Nullable Geometry> lattice() {
        return Views.of(size, cell -> {
            int x = cell % side();
            int y = cell / side();
            return polygon(new double[] {x, y, x + 1, y, x + 1, y + 1, x, y + 1, x, y});
        });
    }

    /** Rows of bricks of unequal widths on a fine grid, each of whose points is moved by a step of its own. */
    private List<@Nullable Geometry> irregular(SplittableRandom random) {
        int[] widths = random.ints(size, 10, 41).toArray();
        int[] starts = new int[size];
        Arrays.setAll(starts, i -> i % side() == 0 ? 0 : starts[i - 1] + widths[i - 1]);
        return Views.of(size, brick -> {
            int[] steps = {widths[brick], ROW_HEIGHT, widths[brick], ROW_HEIGHT};
            int[] across = {1, 0, -1, 0};
            int x = starts[brick];
            int y = brick / side() * ROW_HEIGHT;
            DoubleStream.Builder ring = DoubleStream.builder();
            addMoved(x, y, ring);
            for (int edge = 0; edge < 4; edge++) {
                for (int step = 0; step < steps[edge]; step++) {
                    x += across[edge];
                    y += across[(edge + 3) % 4];
                    addMoved(x, y, ring);
                }
            }
            return polygon(ring.build().toArray());
        });
    }

    private static void addMoved(int x, int y, DoubleStream.Builder ring) {
        SplittableRandom own = new SplittableRandom((long) x << 32 | y);
        ring.add(x + own.nextDouble(-0.4, 0.4)).add(y + own.nextDouble(-0.4, 0.4));
    }

    /** Towns of unequal spread, with their points in no order. */
    private List<@Nullable Geometry> clustered(SplittableRandom random) {
        int towns = Math.max(1, size / POINTS_PER_CLUSTER);
        double[] centres = random.doubles(2L * towns, 0, side()).toArray();
        double[] spreads = random.doubles(towns, 1, 10).toArray();
        double[] xy = new double[2 * size];
        for (int i = 0; i < size; i++) {
            int town = random.nextInt(towns);
            xy[2 * i] = random.nextGaussian(centres[2 * town], spreads[town]);
            xy[2 * i + 1] = random.nextGaussian(centres[2 * town + 1], spreads[town]);
        }
        return Views.of(size, i -> Geometries.point(xy[2 * i], xy[2 * i + 1]));
    }

    private static Geometry polygon(double[] ring) {
        return Geometries.FACTORY.createPolygon(Geometries.sequence(ring, 2));
    }

    enum Shape {
        /** Unit squares. */
        LATTICE,
        /** Unit squares, a tenth of which lie in patches whose values are all in the upper half. They also have the columns high, of 1 and 0, and id. */
        PATCHY,
        /** Polygons of about 90 vertices. */
        IRREGULAR,
        /** Points. */
        CLUSTERED
    }
}
