package org.lisawps.core.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lisawps.core.InputException;
import org.lisawps.core.weights.Space;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The squares or hexagons that cover the box around some points. Cells sit at whole multiples of their size, so grids
 * of one size in one projection line up, and neighbours share their corners to the last bit.
 */
public final class Grid {
    /** A cell, its attributes and its share of a later analysis take about this much heap. */
    private static final int BYTES_PER_CELL = 1500;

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
    public Grid(List<Coordinate> points, Space space, Cell cell, double size) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new InputException("cellSize", size + " is not a size. Use a length above 0, such as 500 m.");
        }
        plane = Plane.around(points, space);
        hexagons = cell == Cell.HEXAGON;
        width = size;
        rowStep = hexagons ? size * Math.sqrt(3) / 2 : size;
        Envelope range = new Envelope();
        points.forEach(point -> range.expandToInclude(place(point)));
        double cells = (range.getWidth() + 1) * (range.getHeight() + 1);
        long most = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / BYTES_PER_CELL);
        if (!(cells <= most) || Math.abs(range.getMaxX()) + Math.abs(range.getMaxY()) > 1e12) {
            throw new InputException(
                    "cellSize",
                    String.format(
                            Locale.ROOT,
                            "%s is too fine: it makes %.3g cells, and the memory of the server holds %d. Use larger cells,"
                                    + " check the unit, or remove stray points.",
                            size,
                            cells,
                            most));
        }
        firstColumn = (long) range.getMinX();
        firstRow = (long) range.getMinY();
        columns = (int) range.getWidth() + 1;
        rows = (int) range.getHeight() + 1;
    }

    /** The column and the row of a point's cell. */
    private Coordinate place(Coordinate point) {
        Coordinate flat = plane.flatten(point);
        double row = cellAt(flat.y, rowStep);
        if (!hexagons) {
            return new Coordinate(cellAt(flat.x, width), row);
        }
        // The nearest centre is in the row below the point or in the one above.
        Coordinate nearest = new Coordinate(Double.NaN, Double.NaN);
        double least = Double.POSITIVE_INFINITY;
        for (int above = 0; above <= 1; above++) {
            double shift = Math.abs((row + above) % 2) / 2;
            double column = Math.floor(flat.x / width - shift + 0.5);
            double gap = Math.hypot(flat.x - (column + shift) * width, flat.y - (row + above) * rowStep);
            if (gap < least) {
                least = gap;
                nearest = new Coordinate(column, row + above);
            }
        }
        return nearest;
    }

    /** A coordinate that is on an edge but for rounding, as 0.3 is for cells of 0.1, belongs to the cell that starts there. */
    private static double cellAt(double coordinate, double step) {
        double place = coordinate / step;
        return Math.floor(place + 4 * Math.ulp(place));
    }

    /** Row by row from the south-west. */
    public List<Geometry> cells() {
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> cells = new ArrayList<>(rows * columns);
        for (long row = firstRow; row < firstRow + rows; row++) {
            for (long column = firstColumn; column < firstColumn + columns; column++) {
                long halves = 2 * column + (hexagons ? row & 1 : 0);
                long thirds = 3 * row;
                cells.add(factory.createPolygon(Stream.of(hexagons ? HEXAGON : SQUARE)
                        .map(corner ->
                                plane.restore((halves + corner[0]) / 2.0 * width, (thirds + corner[1]) / 3.0 * rowStep))
                        .toArray(Coordinate[]::new)));
            }
        }
        return cells;
    }

    /** The number of the cell that holds one of the points. */
    public int[] cellOf(Coordinate point) {
        Coordinate place = place(point);
        return new int[] {(int) ((long) place.y - firstRow) * columns + (int) ((long) place.x - firstColumn)};
    }
}
