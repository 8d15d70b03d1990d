package org.lisawps.processes.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.data.Sample;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.weights.FeatureIds;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Links between features as a layer of lines, one for each direction. */
public final class LinkLines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private LinkLines() {}

    public static FeatureTable of(
            Sample sample, Space space, Neighbors neighbors, FeatureIds ids, @Nullable Crs crs, Monitor monitor) {
        List<Coordinate> centres = sample.geometries().stream()
                .map(space::centre)
                .map(centre -> new Coordinate(centre.x, centre.y))
                .toList();
        int[] rows = sample.rows();
        List<@Nullable Geometry> lines = new ArrayList<>();
        List<@Nullable Object> from = new ArrayList<>();
        List<@Nullable Object> to = new ArrayList<>();
        List<@Nullable Object> weights = new ArrayList<>();
        List<@Nullable Object> classes = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            monitor.progress("Drawing the links", (double) i / rows.length);
            for (int position = 0; position < neighbors.count(i); position++) {
                int j = neighbors.neighbor(i, position);
                lines.add(line(centres.get(i), centres.get(j), space));
                from.add(ids.value(rows[i]));
                to.add(ids.value(rows[j]));
                weights.add(neighbors.weight(i, position));
                classes.add(neighbors.weightBetween(j, i) > 0 ? "Mutual" : "One-way");
            }
        }
        List<Column> columns = List.of(
                Column.of("from_id", from),
                Column.of("to_id", to),
                new Column("weight", ColumnType.REAL, weights),
                new Column("lisa_class", ColumnType.TEXT, classes));
        return new FeatureTable(Collections.nCopies(lines.size(), null), lines, columns, crs, List.of());
    }

    /** A link across the antimeridian is cut there, so that it does not run round the world. */
    private static Geometry line(Coordinate a, Coordinate b, Space space) {
        if (space == Space.PLANAR || Math.abs(a.x - b.x) <= 180) {
            return segment(a, b);
        }
        double turn = Math.copySign(360, a.x - b.x);
        if (Math.max(Math.abs(a.x), Math.abs(b.x)) >= 180) {
            return segment(a, new Coordinate(b.x + turn, b.y));
        }
        double y = a.y + (b.y - a.y) * (turn / 2 - a.x) / (b.x + turn - a.x);
        return FACTORY.createMultiLineString(new LineString[] {
            segment(a, new Coordinate(turn / 2, y)), segment(new Coordinate(-turn / 2, y), b)
        });
    }

    private static LineString segment(Coordinate a, Coordinate b) {
        return FACTORY.createLineString(new Coordinate[] {a, b});
    }
}
