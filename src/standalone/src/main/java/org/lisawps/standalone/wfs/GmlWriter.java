package org.lisawps.standalone.wfs;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;
import org.lisawps.processes.publish.LayerName;
import org.lisawps.standalone.ows.OwsRequest;
import org.lisawps.standalone.ows.XmlWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a selection as a WFS feature collection, in GML 3.1.1 or 3.2, with every digit of every number. */
record GmlWriter(WfsVersion version, XmlWriter xml, Selection selection) {
    void collection(OwsRequest request) {
        LayerName name = selection.layer().name();
        Query query = selection.query();
        FeatureTable page = selection.page();
        boolean old = version == WfsVersion.V1_1;
        long end = (long) query.start() + page.size();
        boolean paged = !old && !query.hits() && request.body() == null && page.size() > 0;
        int hits = Math.max(0, Math.min(query.count(), selection.matched() - query.start()));
        xml.open(
                "wfs:FeatureCollection",
                "xmlns:wfs",
                version.wfs,
                "xmlns:gml",
                version.gml,
                "xmlns:xsi",
                XmlWriter.XSI,
                "xmlns:" + name.workspace(),
                name.namespace(),
                "xsi:schemaLocation",
                String.join(
                        " ",
                        version.wfs,
                        version.wfsSchema(),
                        name.namespace(),
                        FeatureSchema.url(request.baseUrl(), version, name.toString())),
                "timeStamp",
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                old ? "numberOfFeatures" : "numberMatched",
                String.valueOf(old ? hits : selection.matched()),
                "numberReturned",
                old ? null : String.valueOf(page.size()),
                "next",
                paged && end < selection.matched() ? pageUrl(request, end) : null,
                "previous",
                paged && query.start() > 0 ? pageUrl(request, Math.max(0, query.start() - query.count())) : null);
        for (int row = 0; row < page.size(); row++) {
            xml.raw("\n").open(old ? "gml:featureMember" : "wfs:member");
            feature(name, page, row);
            xml.close();
        }
    }

    private static String pageUrl(OwsRequest request, long start) {
        return request.baseUrl() + "/wfs?" + request.kvp().with("startIndex", String.valueOf(start));
    }

    /** What is null or empty is left out. */
    private void feature(LayerName name, FeatureTable page, int row) {
        String id = String.valueOf(page.ids().get(row));
        xml.open(name.toString(), "gml:id", id);
        Geometry geometry = page.geometries().get(row);
        if (geometry != null && !geometry.isEmpty()) {
            xml.open(name.workspace() + ":" + selection.layer().geometryName());
            boolean heights = Arrays.stream(geometry.getCoordinates()).noneMatch(place -> Double.isNaN(place.getZ()));
            geometry(geometry, id + ".geom", selection.crs().name(), heights);
            xml.close();
        }
        for (Column column : page.columns()) {
            Object value = column.values().get(row);
            if (value != null) {
                xml.leaf(
                        name.workspace() + ":" + column.name(),
                        value instanceof Double real ? XmlWriter.number(real) : ColumnType.text(value));
            }
        }
        xml.close();
    }

    private void geometry(Geometry geometry, String id, @Nullable String srsName, boolean heights) {
        GmlType type = GmlType.of(geometry.getClass());
        xml.open("gml:" + type.element, "gml:id", id, "srsName", srsName);
        if (geometry instanceof Point) {
            positions("gml:pos", geometry, heights);
        } else if (geometry instanceof LineString) {
            positions("gml:posList", geometry, heights);
        } else if (geometry instanceof Polygon polygon) {
            ring("gml:exterior", polygon.getExteriorRing(), heights);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                ring("gml:interior", polygon.getInteriorRingN(hole), heights);
            }
        } else {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (!geometry.getGeometryN(part).isEmpty()) {
                    xml.open("gml:" + type.member);
                    geometry(geometry.getGeometryN(part), id + "." + (part + 1), null, heights);
                    xml.close();
                }
            }
        }
        xml.close();
    }

    private void ring(String role, Geometry ring, boolean heights) {
        xml.open(role).open("gml:LinearRing");
        positions("gml:posList", ring, heights);
        xml.close(role);
    }

    private void positions(String element, Geometry geometry, boolean heights) {
        boolean swap = selection.crs().northFirst();
        xml.open(element, "srsDimension", heights ? "3" : null);
        String separator = "";
        for (Coordinate place : geometry.getCoordinates()) {
            xml.raw(separator + XmlWriter.number(swap ? place.y : place.x) + " "
                    + XmlWriter.number(swap ? place.x : place.y));
            xml.raw(heights ? " " + XmlWriter.number(place.getZ()) : "");
            separator = " ";
        }
        xml.close();
    }
}
