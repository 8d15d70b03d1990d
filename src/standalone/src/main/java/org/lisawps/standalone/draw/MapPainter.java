package org.lisawps.standalone.draw;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.lisawps.formats.FeatureTable;
import org.lisawps.standalone.layers.Projection;
import org.lisawps.standalone.ows.FilterReader;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Geometry;

/** Paints a layer in a style. */
public final class MapPainter {
    /** More than any symbol reaches from its feature, so that tiles join without cut marks. */
    private static final int SYMBOL_REACH = 16;

    private MapPainter() {}

    public static void paint(Canvas canvas, Viewport view, FeatureTable table, Projection projection, Style style) {
        FilterReader filters = FilterReader.forAttributes(table);
        List<IntPredicate> tests =
                style.rules().stream().map(rule -> filters.read(rule.filter())).toList();
        ShapeWriter shapes = new ShapeWriter(view);
        Point2D pixel = new Point2D.Double();
        for (int row : projection.near(view.grown(view.box(), SYMBOL_REACH))) {
            Geometry geometry = Objects.requireNonNull(projection.geometries().get(row));
            for (int rule = 0; rule < tests.size(); rule++) {
                Symbol symbol = style.rules().get(rule).symbol();
                if (tests.get(rule).test(row)) {
                    for (int i = 0; i < geometry.getNumGeometries(); i++) {
                        Geometry part = geometry.getGeometryN(i);
                        if (part.isEmpty()) {
                            continue;
                        }
                        if (symbol.isMark() || part.getDimension() == 0) {
                            view.transform(part.getCentroid().getCoordinate(), pixel);
                            symbol.paint(canvas.graphics, symbol.mark(pixel.getX(), pixel.getY()));
                        } else {
                            symbol.paint(canvas.graphics, shapes.toShape(part));
                        }
                    }
                }
            }
        }
    }
}
