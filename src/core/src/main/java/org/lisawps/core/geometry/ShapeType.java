package org.lisawps.core.geometry;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBConstants;

/** The types that a {@link FlatShape} can have. Not part of the stable API. */
public enum ShapeType {
    POINT(WKBConstants.wkbPoint, Point.class),
    LINE(WKBConstants.wkbLineString, LineString.class),
    POLYGON(WKBConstants.wkbPolygon, Polygon.class),
    MULTI_POINT(WKBConstants.wkbMultiPoint, MultiPoint.class),
    MULTI_LINE(WKBConstants.wkbMultiLineString, MultiLineString.class),
    MULTI_POLYGON(WKBConstants.wkbMultiPolygon, MultiPolygon.class);

    private static final ShapeType[] ALL = values();
    private static final int DIMENSIONS = 3;

    private final int code;
    private final Class<? extends Geometry> binding;
    private final String word;

    ShapeType(int code, Class<? extends Geometry> binding) {
        this.code = code;
        this.binding = binding;
        word = binding.getSimpleName().toUpperCase(Locale.ROOT);
    }

    /** The type with this number in well-known binary, or null if there is none. */
    public static @Nullable ShapeType ofCode(int code) {
        return code >= 1 && code <= ALL.length ? ALL[code - 1] : null;
    }

    /** The type with this name in well-known text, or null if there is none. */
    public static @Nullable ShapeType ofWord(String word) {
        for (ShapeType type : ALL) {
            if (type.word.equals(word)) {
                return type;
            }
        }
        return null;
    }

    /** The type of a geometry, or null if it is a ring, a mixed collection or of a class that extends one of JTS. */
    static @Nullable ShapeType of(Geometry geometry) {
        for (ShapeType type : ALL) {
            if (type.binding == geometry.getClass()) {
                return type;
            }
        }
        return null;
    }

    /** The number of the type in well-known binary, from 1 to 6. */
    public int code() {
        return code;
    }

    /** The name of the type in well-known text, such as MULTIPOLYGON. */
    public String word() {
        return word;
    }

    /** It is 0 for points, 1 for lines and 2 for polygons. */
    public int dimension() {
        return (code - 1) % DIMENSIONS;
    }

    public boolean isMulti() {
        return code > DIMENSIONS;
    }

    /** The type of one part of such a shape. */
    public ShapeType single() {
        return ALL[dimension()];
    }

    /** The type that holds any number of such parts. */
    public ShapeType multi() {
        return ALL[DIMENSIONS + dimension()];
    }
}
