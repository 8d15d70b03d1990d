package org.lisawps.processes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lisawps.pictures.style.LayerStyle;
import org.lisawps.pictures.style.Theme;
import org.lisawps.pictures.style.Themes;

/**
 * Every style that a result can have: those of the shared {@link Themes}, and those that a process declares for itself. A
 * published layer stores only the names of its styles, and the hosts look them up here.
 */
public final class StyleCatalog {
    private static final Map<String, LayerStyle> BY_NAME = Stream.concat(
                    Themes.ALL.stream(), ProcessList.all().stream().flatMap(process -> process.themes().stream()))
            .distinct()
            .flatMap(Theme::styles)
            .collect(Collectors.toMap(LayerStyle::name, style -> style, StyleCatalog::clash, LinkedHashMap::new));

    private StyleCatalog() {}

    private static LayerStyle clash(LayerStyle first, LayerStyle second) {
        throw new IllegalStateException(
                "Two themes give the style " + first.name() + ". Declare each theme once, as a constant.");
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static Optional<LayerStyle> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }
}
