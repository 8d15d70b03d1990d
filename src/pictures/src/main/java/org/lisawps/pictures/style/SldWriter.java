package org.lisawps.pictures.style;

import java.io.StringWriter;
import java.util.List;
import org.lisawps.formats.xml.XmlElement;
import org.lisawps.formats.xml.XmlWriter;
import org.lisawps.pictures.Numbers;

/** Writes a style as an SLD 1.0 document, indented for the people who edit it in GeoServer. */
final class SldWriter {
    private final StringWriter text = new StringWriter();
    private final XmlWriter xml = new XmlWriter(text);
    private int depth;

    private SldWriter() {}

    static String write(LayerStyle style) {
        SldWriter writer = new SldWriter();
        writer.document(style);
        return writer.text + "\n";
    }

    private void document(LayerStyle style) {
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        open(
                "StyledLayerDescriptor",
                "version",
                "1.0.0",
                "xmlns",
                "http://www.opengis.net/sld",
                "xmlns:ogc",
                "http://www.opengis.net/ogc");
        open("NamedLayer");
        leaf("Name", style.name());
        open("UserStyle");
        leaf("Name", style.name());
        leaf("Title", style.title());
        leaf("Abstract", style.description());
        for (List<Rule> pass : style.passes()) {
            open("FeatureTypeStyle");
            pass.forEach(this::rule);
            close();
        }
        while (depth > 0) {
            close();
        }
    }

    private void rule(Rule rule) {
        open("Rule");
        leaf("Name", rule.name());
        leaf("Title", rule.title());
        open("ogc:Filter");
        condition(rule.filter());
        close();
        symbolizer(rule.symbol());
        if (rule.symbol().hatched()) {
            hatch(rule.symbol());
        }
        close();
    }

    private void condition(XmlElement element) {
        if (element.children().isEmpty()) {
            leaf("ogc:" + element.name(), element.text());
        } else {
            open("ogc:" + element.name());
            element.children().forEach(this::condition);
            close();
        }
    }

    private void symbolizer(Symbol symbol) {
        if (symbol.isMark()) {
            open("PointSymbolizer");
            open("Graphic");
            open("Mark");
            leaf("WellKnownName", "circle");
            fillAndStroke(symbol);
            close();
            leaf("Size", Numbers.text(symbol.markSize()));
            close();
        } else {
            open(symbol.isLine() ? "LineSymbolizer" : "PolygonSymbolizer");
            fillAndStroke(symbol);
        }
        close();
    }

    /** The hatch is a second symbolizer, so that a reader which knows only plain fills and strokes can stop at the first. */
    private void hatch(Symbol symbol) {
        int outside = depth;
        if (symbol.isMark()) {
            open("PointSymbolizer");
            slash(symbol.hatchColor(), symbol.markSize());
        } else if (symbol.isLine()) {
            open("LineSymbolizer");
            open("Stroke");
            parameter("stroke", Ink.WHITE.hex());
            parameter("stroke-width", Numbers.text(symbol.strokeWidth()));
            parameter("stroke-dasharray", Symbol.GAP + " " + Symbol.GAP);
            parameter("stroke-dashoffset", String.valueOf(Symbol.GAP));
        } else {
            open("PolygonSymbolizer");
            open("Fill");
            open("GraphicFill");
            slash(symbol.hatchColor(), Hatch.SPACING);
        }
        while (depth > outside) {
            close();
        }
    }

    private void slash(Ink color, double size) {
        open("Graphic");
        open("Mark");
        leaf("WellKnownName", "shape://slash");
        // A slash has no area to fill. QGIS does not know it and draws a disc, which without a fill would be black.
        fillAndStroke(new Symbol(Ink.WHITE, color, Hatch.WIDTH, size));
        close();
        leaf("Size", Numbers.text(size));
        close();
    }

    private void fillAndStroke(Symbol symbol) {
        Ink fill = symbol.fill();
        if (fill != null) {
            open("Fill");
            parameter("fill", fill.hex());
            close();
        }
        Ink stroke = symbol.stroke();
        if (stroke != null) {
            open("Stroke");
            parameter("stroke", stroke.hex());
            parameter("stroke-width", Numbers.text(symbol.strokeWidth()));
            if (stroke.alpha() < 255) {
                parameter("stroke-opacity", Numbers.text(stroke.alpha() / 255.0));
            }
            if (symbol.isLine()) {
                parameter("stroke-linecap", "round");
                parameter("stroke-linejoin", "round");
            }
            close();
        }
    }

    private void parameter(String name, String value) {
        newLine().leaf("CssParameter", value, "name", name);
    }

    private void leaf(String name, String value) {
        newLine().leaf(name, value);
    }

    private void open(String name, String... attributes) {
        newLine().open(name, attributes);
        depth++;
    }

    private void close() {
        depth--;
        newLine().close();
    }

    private XmlWriter newLine() {
        return xml.raw("\n" + "  ".repeat(depth));
    }
}
