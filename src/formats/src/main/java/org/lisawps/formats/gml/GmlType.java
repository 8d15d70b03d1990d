package org.lisawps.formats.gml;

import java.util.Arrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** GML 3's names for each kind of geometry: its element, its members' element, and the type of a property holding it. */
public enum GmlType {
    POINT(Point.class, "Point", "", "PointPropertyType"),
    LINE(LineString.class, "LineString", "", "CurvePropertyType"),
    POLYGON(Polygon.class, "Polygon", "", "SurfacePropertyType"),
    POINTS(MultiPoint.class, "MultiPoint", "pointMember", "MultiPointPropertyType"),
    LINES(MultiLineString.class, "MultiCurve", "curveMember", "MultiCurvePropertyType"),
    POLYGONS(MultiPolygon.class, "MultiSurface", "surfaceMember", "MultiSurfacePropertyType"),
    ANY(Geometry.class, "MultiGeometry", "geometryMember", "GeometryPropertyType");

    final String element;
    final String member;
    public final String propertyType;
    private final Class<? extends Geometry> type;

    GmlType(Class<? extends Geometry> type, String element, String member, String propertyType) {
        this.type = type;
        this.element = element;
        this.member = member;
        this.propertyType = propertyType;
    }

    public static GmlType of(Class<? extends Geometry> type) {
        return Arrays.stream(values())
                .filter(gml -> gml.type.isAssignableFrom(type))
                .findFirst()
                .orElseThrow();
    }
}
