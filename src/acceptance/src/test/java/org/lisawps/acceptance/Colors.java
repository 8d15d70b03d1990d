package org.lisawps.acceptance;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Colours as {@code #rrggbb}: those that the SLD files promise, and those that an image has. */
final class Colors {
    private Colors() {}

    static String of(String theme, String rule) throws IOException {
        return sld(theme).one("//Rule[Name='" + rule + "']//Fill/CssParameter");
    }

    static List<String> all(String theme) throws IOException {
        return sld(theme).all("//Fill/CssParameter");
    }

    private static Answer sld(String theme) throws IOException {
        return new Answer(200, "", Files.readAllBytes(Host.ROOT.resolve("styles/lisa_" + theme + "_polygon.sld")));
    }

    static String centre(BufferedImage image) {
        return hex(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    }

    static Set<String> in(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .mapToObj(Colors::hex)
                .collect(Collectors.toSet());
    }

    private static String hex(int rgb) {
        return String.format("#%06x", rgb & 0xFFFFFF);
    }
}
