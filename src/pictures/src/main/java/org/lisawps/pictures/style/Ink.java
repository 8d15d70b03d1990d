package org.lisawps.pictures.style;

import java.awt.Color;
import java.util.HexFormat;

/**
 * A colour in a style, with each part from 0 to 255. It stands in for {@link Color}, whose first use starts AWT, which a
 * run that draws nothing should not wait for.
 */
public record Ink(int red, int green, int blue, int alpha) {
    static final Ink WHITE = of(0xffffff);

    /** The opaque colour of a number such as {@code 0xca2a1e}. */
    public static Ink of(int rgb) {
        return new Ink(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff, 255);
    }

    public static Ink of(Color color) {
        return new Ink(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha());
    }

    /** The opaque colour that lies this share of the way to another. */
    public Ink mixedWith(Ink other, double share) {
        return new Ink(
                (int) Math.round(red + share * (other.red - red)),
                (int) Math.round(green + share * (other.green - green)),
                (int) Math.round(blue + share * (other.blue - blue)),
                255);
    }

    /** The colour without its alpha, as in {@code #ca2a1e}. */
    String hex() {
        return "#" + HexFormat.of().formatHex(new byte[] {(byte) red, (byte) green, (byte) blue});
    }

    public Color color() {
        return new Color(red, green, blue, alpha);
    }
}
