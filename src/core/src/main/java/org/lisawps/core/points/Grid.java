package org.lisawps.core.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lisawps.core.InputException;
import org.lisawps.core.Limit;
import org.lisawps.core.Limits;
import org.lisawps.core.Workers;
import org.lisawps.core.weights.Space;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/**
 * The squares or hexagons that cover the box around some points. Cells sit at whole multiples of their size, so grids
 * of one size in one projection line up, and neighbours share their corners.
 */
public final class Grid {
    private static final int BYTES_PER_CELL = 600;

    /** Beyond this, a double cannot tell the places within a cell apart. */
    private static final double LAST_CELL = 1e12;

    /** A hexagon's corners, in half widths and in thirds of the step between rows. */
    private static final int[][] HEXAGON = {{0, -2}, {1, -1}, {1, 1}, {0, 2}, {-1, 1}, {-1, -1}, {0, -2}};

    private static final int[][] SQUARE = {{0, 0}, {2, 0}, {2, 3}, {0, 3}, {0, 0}};

    private final Plane plane;
    private final boolean hexagons;
    private final double width;
    private final double rowStep;
    private final long firstColumn;
    private final long firstRow;
    private final int columns;
    private final int rows;

    /** The size is the distance between the centres of neighbouring cells. There must be at least one point. */
    public Grid(List<Coordinate> points, Space space, Cell cell, double size, Limits limits) {
        if (!(size > 0) || Double.isInfinite(size * size)) {
            throw new InputException("cellSize", size + " is not a size. Use a length above 0, such as 500 m.");
        }
        plane = Plane.around(points, space, size);
        hexagons = cell == Cell.HEXAGON;
        width = size;
        rowStep = hexagons ? size * Math.sqrt(3) / 2 : size;
        Envelope range = range(points);
        long fitting = limits.bytes(Limit.LAYER_MEGABYTES) / BYTES_PER_CELL;
        long most = Math.min(Integer.MAX_VALUE / 2, Math.min(fitting, limits.get(Limit.FEATURES)));
        if (!((range.getWidth() + 1) * (range.getHeight() + 1) <= most)
                || Math.abs(range.getMaxX()) + Math.abs(range.getMaxY()) + plane.round() > LAST_CELL) {
            throw limits.refusal(
                    most == fitting ? Limit.LAYER_MEGABYTES : Limit.FEATURES,
                    "cellSize",
                    size + " is too fine: it makes over " + most + " cells",
                    "Use larger cells, check the unit, remove stray points");
        }
        firstColumn = (long) range.getMinX();
        firstRow = (long) range.getMinY();
        columns = (int) range.getWidth() + 1;
        rows = (int) range.getHeight() + 1;
    }

    /** The columns and rows that hold points. On the globe, the columns leave out the widest gap, wherever it is. */
    private Envelope range(List<Coordinate> points) {
        Envelope range = new Envelope();
        double[] used = new double[points.size()];
        for (int i = 0; i < used.length; i++) {
            Coordinate place = place(points.get(i));
            range.expandToInclude(place);
            used[i] =
                    plane.round() == 0 ? place.x : place.x - plane.round() * Math.floor(place.x / plane.round() + 0.5);
        }
        if (plane.round() == 0) {
            return range;
        }
        Arrays.sort(used);
        double first = used[0];
        double last = used[used.length - 1];
        for (int i = 1; i < used.length; i++) {
            if (used[i - 1] + plane.round() - used[i] < last - first) {
                first = used[i];
                last = used[i - 1] + plane.round();
            }
        }
        return new Envelope(first, last, range.getMinY(), range.getMaxY());
    }

    /** The column and the row of a point's cell. */
    private Coordinate place(Coordinate point) {
        double across = plane.across(point, width);
        double up = plane.up(point) / rowStep;
        double row = cellAt(up);
        if (!hexagons) {
            return new Coordinate(cellAt(across), row);
        }
        // The nearest centre is in the row below the point or in the one above.
        Coordinate nearest = new Coordinate(Double.NaN, Double.NaN);
        double least = Double.POSITIVE_INFINITY;
        for (int above = 0; above <= 1; above++) {
            double shift = Math.abs((row + above) % 2) / 2;
            double column = Math.floor(across - shift + 0.5);
            double dx = across - column - shift;
            double dy = up - row - above;
            if (dx * dx + 0.75 * dy * dy < least) {
                least = dx * dx + 0.75 * dy * dy;
                nearest = new Coordinate(column, row + above);
            }
        }
        return nearest;
    }

    /** A coordinate that is on an edge but for rounding, as 0.3 is for cells of 0.1, belongs to the cell that starts there. */
    private static double cellAt(double place) {
        return Math.floor(place + 4 * Math.ulp(place));
    }

    /** Row by row from the south-west. */
    public List<Geometry> cells(Workers workers) {
        GeometryFactory factory = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
        Geometry[] cells = new Geometry[rows * columns];
        workers.forEach("Making the grid", cells.length, number -> {
            long row = firstRow + number / columns;
            long halves = 2 * (firstColumn + number % columns) + (hexagons ? row & 1 : 0);
            cells[number] = plane.onMap(factory.createPolygon(Stream.of(hexagons ? HEXAGON : SQUARE)
                    .map(corner -> new CoordinateXY(
                            plane.restore((halves + corner[0]) / 2.0, (3 * row + corner[1]) / 3.0 * rowStep, width)))
                    .toArray(Coordinate[]::new)));
        });
        return Arrays.asList(cells);
    }

    int size() {
        return rows * columns;
    }

    /** The number of the cell that holds a point, or no number if the point is beyond the grid. */
    public int[] cellOf(Coordinate point) {
        Coordinate place = place(point);
        double row = place.y - firstRow;
        double column =
                plane.round() == 0 ? place.x - firstColumn : Math.floorMod((long) place.x - firstColumn, plane.round());
        return row >= 0 && row < rows && column >= 0 && column < columns
                ? new int[] {(int) (row * columns + column)}
                : new int[0];
    }
}
