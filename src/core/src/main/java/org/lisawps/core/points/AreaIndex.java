package org.lisawps.core.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.weights.Space;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the polygons that hold a point. Safe on many threads. */
public final class AreaIndex {
    private static final int[] NONE = new int[0];

    private final Space space;
    private final HPRtree index = new HPRtree();

    /** A null or empty area holds nothing. */
    public AreaIndex(List<? extends @Nullable Geometry> areas, Space space) {
        this.space = space;
        for (int row = 0; row < areas.size(); row++) {
            Geometry area = areas.get(row);
            // Part by part, so that islands far apart do not make one huge box.
            for (Object part : area == null ? List.of() : PolygonExtracter.getPolygons(area)) {
                Polygon polygon = (Polygon) part;
                if (!polygon.isEmpty()) {
                    index.insert(polygon.getEnvelopeInternal(), new Part(row, new IndexedPointInAreaLocator(polygon)));
                }
            }
        }
        index.build();
    }

    /** Every area that has the point inside; failing that, the first that has it on its border, so that it counts once. */
    public int[] areasOf(Coordinate point) {
        int[] found = at(point);
        // Longitudes may run from 0 to 360 in one layer and from -180 to 180 in the other.
        return found.length > 0 || space == Space.PLANAR
                ? found
                : at(new Coordinate(point.x - Math.copySign(360, point.x), point.y));
    }

    private int[] at(Coordinate point) {
        IntStream.Builder inside = IntStream.builder();
        int[] border = {Integer.MAX_VALUE};
        index.query(new Envelope(point), item -> {
            Part part = (Part) item;
            int location = part.locator.locate(point);
            if (location == Location.INTERIOR) {
                inside.add(part.row);
            } else if (location == Location.BOUNDARY) {
                border[0] = Math.min(border[0], part.row);
            }
        });
        int[] rows = inside.build().toArray();
        if (rows.length > 0) {
            return rows.length == 1 ? rows : Arrays.stream(rows).distinct().toArray();
        }
        return border[0] == Integer.MAX_VALUE ? NONE : border;
    }

    private record Part(int row, PointOnGeometryLocator locator) {}
}
