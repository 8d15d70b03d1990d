package org.lisawps.processes.draw;

import java.awt.Color;
import java.util.stream.IntStream;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.locationtech.jts.geom.Envelope;

/** A whole result with its legend beside it, as one picture. */
public final class MapPicture {
    private static final int LONGER_SIDE = 720;
    private static final int MARGIN = 16;

    private MapPicture() {}

    public static Canvas of(FeatureTable table, Style style) {
        Envelope bounds = table.bounds();
        bounds.expandBy(bounds.maxExtent() > 0 ? bounds.maxExtent() / 50 : 1);
        Crs crs = table.crs();
        // Degrees of longitude shrink towards the poles.
        double ground = bounds.getWidth()
                * (crs != null && crs.isGeographic() ? Math.cos(Math.toRadians(bounds.centre().y)) : 1);
        double scale = LONGER_SIDE / Math.max(ground, bounds.getHeight());
        Viewport view =
                new Viewport(bounds, (int) Math.ceil(ground * scale), (int) Math.ceil(bounds.getHeight() * scale));
        Legend legend = new Legend(style.rules());
        int height = Math.max(view.height(), legend.height()) + 2 * MARGIN;
        Canvas canvas = new Canvas(view.width() + legend.width() + 3 * MARGIN, height, Color.WHITE);
        legend.paint(canvas, view.width() + 2 * MARGIN, (height - legend.height()) / 2);
        canvas.graphics.translate(MARGIN, (height - view.height()) / 2);
        MapPainter.paint(
                canvas,
                view,
                table,
                IntStream.range(0, table.size())
                        .filter(row -> table.geometries().get(row) != null)
                        .toArray(),
                style);
        return canvas;
    }
}
