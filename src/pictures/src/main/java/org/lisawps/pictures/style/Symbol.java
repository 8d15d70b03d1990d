package org.lisawps.pictures.style;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the features of one class are painted: as a circular mark, a line or a filled polygon.
 *
 * @param fill null for a line, or for a mark that is only a ring
 * @param stroke the colour of the line or the outline, or null for none
 * @param markSize the diameter of a mark in pixels, or 0 for a line or a polygon
 * @param hatched whether the symbol says that data is missing: a polygon is hatched, a mark struck through, and a line broken
 */
public record Symbol(@Nullable Ink fill, @Nullable Ink stroke, float strokeWidth, double markSize, boolean hatched) {
    /** A broken line is a plain one with white gaps painted over it. Gaps and dashes are both this many pixels long. */
    static final int GAP = 4;

    /** Below this diameter, an outline would hide the colour of a mark. */
    private static final double SMALLEST_OUTLINED = 3.5;

    private static final int PALE = 220;
    private static final float SEAM = 0.4f;

    public Symbol(@Nullable Ink fill, @Nullable Ink stroke, float strokeWidth, double markSize) {
        this(fill, stroke, strokeWidth, markSize, false);
    }

    public static Symbol line(Ink color, float width) {
        return new Symbol(null, color, width, 0);
    }

    public boolean isMark() {
        return markSize > 0;
    }

    public boolean isLine() {
        return !isMark() && fill == null;
    }

    /** The colour that stands for the class. */
    public Color color() {
        return ink().color();
    }

    public Ink ink() {
        return Objects.requireNonNull(fill == null ? stroke : fill);
    }

    /**
     * How much a style stresses this class beside its others, by the size of its mark or line. It is 0 for all
     * polygons.
     */
    public double stress() {
        return fill == null ? strokeWidth : markSize;
    }

    /** A mark of this diameter in the same colours. A pale one that is too small for an outline is darkened instead. */
    public Symbol asMark(double diameter) {
        if (fill == null || stroke == null) {
            return new Symbol(ink(), null, 0, diameter);
        }
        boolean pale = Math.min(fill.red(), Math.min(fill.green(), fill.blue())) > PALE;
        return diameter < SMALLEST_OUTLINED
                ? new Symbol(fill.mixedWith(stroke, isMark() && pale ? 0.3 : 0), null, 0, diameter)
                : new Symbol(fill, stroke, (float) (strokeWidth * Math.min(1, diameter / 6)), diameter, hatched);
    }

    /** This symbol with its stroke so many times as wide. A factor of 0 removes the stroke. */
    public Symbol thinned(double factor) {
        return new Symbol(fill, factor > 0 ? stroke : null, (float) (strokeWidth * factor), markSize, hatched);
    }

    /** This symbol with an outline in the colour of its fill, which closes the seams between smoothed polygons. */
    public Symbol seamless() {
        return new Symbol(fill, fill, SEAM, markSize, hatched);
    }

    Symbol withHatch() {
        return new Symbol(fill, stroke, strokeWidth, markSize, true);
    }

    public Shape mark(double x, double y) {
        return new Ellipse2D.Double(x - markSize / 2, y - markSize / 2, markSize, markSize);
    }

    public void paint(Graphics2D canvas, Shape shape) {
        if (fill != null) {
            canvas.setColor(fill.color());
            canvas.fill(shape);
        }
        if (stroke != null) {
            canvas.setColor(stroke.color());
            canvas.setStroke(new BasicStroke(strokeWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            canvas.draw(shape);
        }
        if (hatched) {
            paintHatch(canvas, shape);
        }
    }

    /** The one short stroke through a mark must be darker than the many across a polygon, to be seen. */
    Ink hatchColor() {
        return Ink.of(isMark() ? 0x737373 : 0xa5a5a5);
    }

    private void paintHatch(Graphics2D canvas, Shape shape) {
        if (isLine()) {
            canvas.setColor(Color.WHITE);
            canvas.setStroke(new BasicStroke(
                    strokeWidth, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {GAP, GAP}, GAP));
            canvas.draw(shape);
            return;
        }
        canvas.setColor(hatchColor().color());
        canvas.setStroke(new BasicStroke(Hatch.WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        Rectangle2D box = shape.getBounds2D();
        if (isMark()) {
            // The stroke runs from corner to corner, so that it sticks out of the mark.
            canvas.draw(new Line2D.Double(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMinY()));
        } else {
            canvas.draw(Hatch.within(shape, Objects.requireNonNullElse(canvas.getClipBounds(), box)));
        }
    }
}
