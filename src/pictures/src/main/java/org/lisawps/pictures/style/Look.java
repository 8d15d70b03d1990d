package org.lisawps.pictures.style;

/**
 * How one class is painted on points, on lines and on polygons. The sizes and outlines of all themes are set here, so
 * that a theme chooses only colours. Colours are given as RGB numbers, such as {@code 0xca2a1e}.
 */
record Look(Symbol point, Symbol line, Symbol polygon) {
    private static final Ink DARK_OUTLINE = Ink.of(0x404040);
    private static final Ink LIGHT_OUTLINE = Ink.of(0x8c8c8c);
    private static final Ink BORDER = new Ink(0x6e, 0x6e, 0x6e, 153);
    private static final Ink RING = Ink.of(0x202020);

    /** The features that a map should not draw the eye to. Their lines are darker, to be seen on white. */
    static final Look BACKGROUND = of(0xeeeeee, LIGHT_OUTLINE, 6, 0xc9c9c9, 1.5f);

    static final Look NO_NEIGHBORS = of(0x7f7f7f, DARK_OUTLINE, 6, 0x7f7f7f, 1.5f);

    /** Parks and airports often lack data, and must not outshout the findings. They are white with a light hatch. */
    static final Look NO_DATA = of(0xffffff, LIGHT_OUTLINE, 6, 0xa09a9a, 1.5f).withHatch();

    /** A finding, with large marks and thick lines. */
    static Look strong(int color) {
        return of(color, DARK_OUTLINE, 10, color, 3);
    }

    /** A finding that holds only without the correction for multiple tests. */
    static Look pale(int color, int lineColor) {
        return of(color, LIGHT_OUTLINE, 8, lineColor, 3);
    }

    /** Lines that are thin, because there are several for each feature. */
    static Look thin(int color) {
        return of(color, DARK_OUTLINE, 6, color, 1);
    }

    /** A white disc on a line or a polygon. A point, which a disc would hide, gets a ring around it. Sizes are in pixels. */
    static Look circle(int discDiameter, int ringDiameter) {
        Symbol disc = new Symbol(Ink.WHITE, RING, 1, discDiameter);
        return new Look(new Symbol(null, RING, 1, ringDiameter), disc, disc);
    }

    private static Look of(int fill, Ink markOutline, int markSize, int lineColor, float lineWidth) {
        return new Look(
                new Symbol(Ink.of(fill), markOutline, 0.6f, markSize),
                Symbol.line(Ink.of(lineColor), lineWidth),
                new Symbol(Ink.of(fill), BORDER, 0.4f, 0));
    }

    private Look withHatch() {
        return new Look(point.withHatch(), line.withHatch(), polygon.withHatch());
    }

    Symbol on(GeometryKind kind) {
        return switch (kind) {
            case POINT -> point;
            case LINE -> line;
            case POLYGON -> polygon;
        };
    }
}
