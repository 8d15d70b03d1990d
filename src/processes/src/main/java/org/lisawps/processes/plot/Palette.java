package org.lisawps.processes.plot;

import java.io.IOException;
import org.lisawps.processes.draw.Style;
import org.lisawps.processes.draw.Symbol;
import org.lisawps.processes.output.StyleSheet;
import org.lisawps.processes.output.StyleSheet.Theme;

/** Marks from the cluster style, for plots whose things have no style of their own. */
public record Palette(Symbol warm, Symbol cool, Symbol neutral, Symbol island) {
    public static Palette read() throws IOException {
        Style style = Style.read(StyleSheet.forPlots(Theme.CLUSTERS));
        return new Palette(
                symbol(style, "high-high"),
                symbol(style, "low-low"),
                symbol(style, "not-significant"),
                symbol(style, "no-neighbors"));
    }

    private static Symbol symbol(Style style, String name) {
        return style.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow()
                .symbol();
    }
}
