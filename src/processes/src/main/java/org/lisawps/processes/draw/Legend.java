package org.lisawps.processes.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The classes of a style, each with its symbol and its label. */
public record Legend(List<Style.Rule> rules) {
    private static final int ROW = 22;
    private static final int SWATCH = 16;
    private static final int MARGIN = 4;
    private static final int LABEL_X = SWATCH + 3 * MARGIN;
    private static final int BASELINE = 13;
    private static final int FONT_SIZE = 13;

    public int width() {
        FontRenderContext context = new FontRenderContext(null, true, false);
        double label = rules.stream()
                .mapToDouble(
                        rule -> font().getStringBounds(rule.title(), context).getWidth())
                .max()
                .orElse(0);
        return LABEL_X + (int) Math.ceil(label) + MARGIN;
    }

    public int height() {
        return rules.size() * ROW + MARGIN;
    }

    public void paint(Canvas canvas, int left, int top) {
        Graphics2D graphics = canvas.graphics;
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(font());
        int y = top + MARGIN;
        for (Style.Rule rule : rules) {
            Symbol symbol = rule.symbol();
            Rectangle2D swatch = new Rectangle2D.Double(left + MARGIN + 0.5, y + 0.5, SWATCH, SWATCH);
            if (symbol.isMark()) {
                symbol.paint(graphics, symbol.mark(swatch.getCenterX(), swatch.getCenterY()));
            } else if (symbol.fill() == null) {
                symbol.paint(
                        graphics,
                        new Line2D.Double(
                                swatch.getMinX(), swatch.getCenterY(), swatch.getMaxX(), swatch.getCenterY()));
            } else {
                symbol.paint(graphics, swatch);
            }
            graphics.setColor(Color.BLACK);
            graphics.drawString(rule.title(), left + LABEL_X, y + BASELINE);
            y += ROW;
        }
    }

    private static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE);
    }
}
