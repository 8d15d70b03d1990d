package org.lisawps.processes.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import org.jspecify.annotations.Nullable;

/**
 * How a class is painted.
 *
 * @param fill null for a line
 * @param markSize the diameter of a point's circle in pixels; 0 for a line or a polygon
 */
public record Symbol(@Nullable Color fill, @Nullable Color stroke, float strokeWidth, double markSize) {
    boolean isMark() {
        return markSize > 0;
    }

    Shape mark(double x, double y) {
        return new Ellipse2D.Double(x - markSize / 2, y - markSize / 2, markSize, markSize);
    }

    void paint(Graphics2D canvas, Shape shape) {
        if (fill != null) {
            canvas.setColor(fill);
            canvas.fill(shape);
        }
        if (stroke != null) {
            canvas.setColor(stroke);
            canvas.setStroke(new BasicStroke(strokeWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            canvas.draw(shape);
        }
    }
}
