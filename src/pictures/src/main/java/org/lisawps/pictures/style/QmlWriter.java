package org.lisawps.pictures.style;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.xml.XmlElement;
import org.lisawps.formats.xml.XmlWriter;
import org.lisawps.pictures.Numbers;

/**
 * Writes a style as a QML document, which QGIS 3.22 and later load when they open a layer. It has the rules of the SLD,
 * with the same sizes in pixels.
 */
final class QmlWriter {
    private static final Map<String, String> OPERATORS = Map.of(
            "PropertyIsEqualTo",
            " = ",
            "PropertyIsLessThan",
            " < ",
            "PropertyIsLessThanOrEqualTo",
            " <= ",
            "PropertyIsGreaterThan",
            " > ",
            "PropertyIsGreaterThanOrEqualTo",
            " >= ",
            "And",
            " AND ",
            "Or",
            " OR ");

    private final StringWriter text = new StringWriter();
    private final XmlWriter xml = new XmlWriter(text);
    private final List<Rule> rules;

    /** The kind of geometry that the style is for. The first rule shows it, since only later passes add marks to other kinds. */
    private final GeometryKind kind;

    private QmlWriter(LayerStyle style) {
        rules = style.passes().stream().flatMap(List::stream).toList();
        Symbol first = rules.get(0).symbol();
        kind = first.isMark() ? GeometryKind.POINT : first.isLine() ? GeometryKind.LINE : GeometryKind.POLYGON;
    }

    static String write(LayerStyle style) {
        QmlWriter writer = new QmlWriter(style);
        writer.document();
        return writer.text + "\n";
    }

    private void document() {
        xml.open("qgis", "version", "3.22.0", "styleCategories", "Symbology");
        xml.open("renderer-v2", "type", "RuleRenderer").open("rules");
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            xml.raw("\n")
                    .empty(
                            "rule",
                            "key",
                            rule.name(),
                            "label",
                            rule.title(),
                            "filter",
                            expression(rule.filter()),
                            "symbol",
                            String.valueOf(i));
        }
        xml.close().open("symbols");
        for (int i = 0; i < rules.size(); i++) {
            symbol(String.valueOf(i), rules.get(i).symbol(), rules.get(i).pass(), kind);
        }
        xml.close().close();
        String geometryType =
                switch (kind) {
                    case POINT -> "0";
                    case LINE -> "1";
                    case POLYGON -> "2";
                };
        xml.leaf("layerGeometryType", geometryType).close();
    }

    /**
     * Translates an OGC condition. A comparison with null is false in the SLD and unknown in QGIS, which matters where
     * it is negated.
     */
    private static String expression(XmlElement condition) {
        List<String> parts =
                condition.children().stream().map(QmlWriter::expression).toList();
        String value = condition.text();
        return switch (condition.name()) {
            case "PropertyName" -> '"' + value.replace("\"", "\"\"") + '"';
            case "Literal" -> value.matches("-?\\d+(\\.\\d+)?") ? value : "'" + value.replace("'", "''") + "'";
            case "PropertyIsNull" -> "(" + parts.get(0) + " IS NULL)";
            case "Not" -> "(NOT coalesce(" + parts.get(0) + ", false))";
            default ->
                "(" + String.join(Objects.requireNonNull(OPERATORS.get(condition.name()), condition.name()), parts)
                        + ")";
        };
    }

    private void symbol(String name, Symbol symbol, int pass, GeometryKind on) {
        String type =
                switch (on) {
                    case POINT -> "marker";
                    case LINE -> "line";
                    case POLYGON -> "fill";
                };
        xml.raw("\n").open("symbol", "name", name, "type", type);
        String width = Numbers.text(symbol.strokeWidth());
        if (symbol.isMark() && on != GeometryKind.POINT) {
            // A mark on a line or a polygon is a symbol of its own, inside a layer that places it.
            openLayer(
                    on == GeometryKind.LINE ? "MarkerLine" : "CentroidFill",
                    pass,
                    Map.of("placement", "centralpoint", "point_on_all_parts", "0"));
            symbol("@" + name + "@0", symbol, pass, GeometryKind.POINT);
        } else if (symbol.isLine()) {
            openLayer(
                    "SimpleLine",
                    pass,
                    Map.of(
                            "line_color",
                            rgba(symbol.stroke()),
                            "line_width",
                            width,
                            "line_width_unit",
                            "Pixel",
                            "capstyle",
                            "round",
                            "joinstyle",
                            "round"));
        } else {
            Map<String, String> options = new HashMap<>(Map.of(
                    "color",
                    rgba(symbol.fill()),
                    "outline_color",
                    rgba(symbol.stroke()),
                    "outline_width",
                    width,
                    "outline_width_unit",
                    "Pixel"));
            if (symbol.isMark()) {
                options.putAll(Map.of("name", "circle", "size", Numbers.text(symbol.markSize()), "size_unit", "Pixel"));
            }
            openLayer(symbol.isMark() ? "SimpleMarker" : "SimpleFill", pass, options);
        }
        xml.close();
        if (symbol.hatched()) {
            hatch(symbol, pass);
        }
        xml.close();
    }

    private void hatch(Symbol symbol, int pass) {
        String color = rgba(symbol.hatchColor());
        String width = Numbers.text(Hatch.WIDTH);
        if (symbol.isMark()) {
            openLayer(
                    "SimpleMarker",
                    pass,
                    Map.of(
                            "name",
                            "line",
                            "angle",
                            "45",
                            "size",
                            Numbers.text(1.4 * symbol.markSize()),
                            "size_unit",
                            "Pixel",
                            "outline_color",
                            color,
                            "outline_width",
                            width,
                            "outline_width_unit",
                            "Pixel"));
        } else if (symbol.isLine()) {
            openLayer(
                    "SimpleLine",
                    pass,
                    Map.of(
                            "line_color",
                            rgba(Ink.WHITE),
                            "line_width",
                            Numbers.text(symbol.strokeWidth()),
                            "line_width_unit",
                            "Pixel",
                            "capstyle",
                            "flat",
                            "use_custom_dash",
                            "1",
                            "customdash",
                            Symbol.GAP + ";" + Symbol.GAP,
                            "customdash_unit",
                            "Pixel"));
        } else {
            openLayer("SimpleFill", pass, Map.of("style", "b_diagonal", "color", color, "outline_style", "no"));
        }
        xml.close();
    }

    private void openLayer(String type, int pass, Map<String, String> options) {
        xml.open("layer", "class", type, "pass", String.valueOf(pass), "enabled", "1")
                .open("Option", "type", "Map");
        new TreeMap<>(options)
                .forEach((name, value) -> xml.empty("Option", "type", "QString", "name", name, "value", value));
        xml.close();
    }

    /** No colour is a transparent one. */
    private static String rgba(@Nullable Ink color) {
        return color == null ? "0,0,0,0" : color.red() + "," + color.green() + "," + color.blue() + "," + color.alpha();
    }
}
