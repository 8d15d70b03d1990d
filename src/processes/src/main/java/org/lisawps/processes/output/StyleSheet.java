package org.lisawps.processes.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.lisawps.formats.FeatureTable;
import org.locationtech.jts.geom.Geometry;

/** One of the SLD files in {@code styles/}, the one source of colours and labels. */
public record StyleSheet(String name, String sld) {
    /** In the order of their dimension. */
    private static final List<String> SHAPES = List.of("point", "line", "polygon");

    /** Each theme's style for these geometries. A mixed layer is drawn as it is analysed, by its centroids. */
    public static List<StyleSheet> of(List<Theme> themes, FeatureTable table) {
        int dimension = themes.stream().allMatch(theme -> theme.shapes().size() == 1) ? 0 : dimension(table);
        return themes.stream()
                .map(theme -> theme.shapes().size() == 1 ? forPlots(theme) : load(name(theme, SHAPES.get(dimension))))
                .toList();
    }

    private static int dimension(FeatureTable table) {
        List<Integer> dimensions = table.geometryExamples().stream()
                .filter(geometry -> geometry != null && !geometry.isEmpty())
                .map(Geometry::getDimension)
                .distinct()
                .toList();
        return dimensions.size() == 1 ? dimensions.get(0) : 0;
    }

    /** The theme's style for points, whose marks suit a plot, or else its only one. */
    public static StyleSheet forPlots(Theme theme) {
        return load(name(theme, theme.shapes().get(0)));
    }

    public static List<String> names() {
        return Arrays.stream(Theme.values())
                .flatMap(theme -> theme.shapes().stream().map(shape -> name(theme, shape)))
                .toList();
    }

    public static Optional<StyleSheet> named(String name) {
        return names().contains(name) ? Optional.of(load(name)) : Optional.empty();
    }

    private static String name(Theme theme, String shape) {
        return "lisa_" + theme.name().toLowerCase(Locale.ROOT) + "_" + shape;
    }

    private static StyleSheet load(String name) {
        try (InputStream in = StyleSheet.class.getResourceAsStream("/org/lisawps/styles/" + name + ".sld")) {
            return new StyleSheet(
                    name, new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a style shows. */
    public enum Theme {
        CLUSTERS,
        HOTSPOTS,
        GEARY,
        COMPOSITE,
        DISPERSION,
        JOINS,
        SIGNIFICANCE,
        COMPONENT,
        COUNTS,
        LINKS,
        CLUSTERS_UNCORRECTED,
        HOTSPOTS_UNCORRECTED,
        GEARY_UNCORRECTED,
        DISPERSION_UNCORRECTED,
        JOINS_UNCORRECTED;

        /** For the default theme of a local statistic: its classes, with pale shades for what passes only uncorrected. */
        public Theme uncorrected() {
            return valueOf(name() + "_UNCORRECTED");
        }

        private List<String> shapes() {
            return switch (this) {
                case COUNTS -> List.of("polygon");
                case LINKS -> List.of("line");
                default -> SHAPES;
            };
        }
    }
}
