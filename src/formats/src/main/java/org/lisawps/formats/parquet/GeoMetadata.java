package org.lisawps.formats.parquet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.Ordinates;
import org.lisawps.formats.ReadGuard;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Says which columns of a Parquet file are geometries. GeoParquet keeps that as JSON in the footer. Without it, Parquet's
 * own types GEOMETRY and GEOGRAPHY tell, or else a column of bytes that has a usual name.
 *
 * @param columns by name, with the one to analyse first. It is empty for a plain table.
 * @param crs that of the first column
 * @param boxColumns the columns that only hold the bounding boxes of geometries
 */
record GeoMetadata(
        Map<String, GeometryColumn> columns, @Nullable Crs crs, Set<String> boxColumns) {
    static final String KEY = "geo";

    /** Our own member of a column's metadata. It keeps the code of a system that had to be written as WKT. */
    private static final String CODE = "lisa_crs_code";

    private static final Set<String> USUAL_NAMES = Set.of("geometry", "geom", "wkb_geometry", "the_geom", "wkb");

    static GeoMetadata read(FileMetaData footer, List<Field> fields, ReadGuard guard) {
        Map<String, String> pairs = new HashMap<>();
        if (footer.isSetKey_value_metadata()) {
            footer.getKey_value_metadata().forEach(pair -> pairs.put(pair.getKey(), pair.getValue()));
        }
        String geo = pairs.get(KEY);
        GeoMetadata declared = geo == null ? null : ofJson(json(geo, guard), fields, guard);
        // A program that knows nothing of GeoParquet can drop or rename the geometry, and copy the metadata all the
        // same.
        return declared == null || declared.columns.isEmpty() ? ofTypes(fields, pairs, guard) : declared;
    }

    static JsonNode json(String text, ReadGuard guard) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw guard.error("the metadata of the GeoParquet file is not valid JSON. Export the layer again.");
        }
    }

    private static GeoMetadata ofJson(JsonNode geo, List<Field> fields, ReadGuard guard) {
        String primary = geo.path("primary_column").asText();
        List<String> names = fields.stream()
                .map(Field::name)
                .filter(geo.path("columns")::has)
                .sorted(Comparator.comparing(name -> !name.equals(primary)))
                .toList();
        Map<String, GeometryColumn> columns = new LinkedHashMap<>();
        Set<String> boxes = new HashSet<>();
        for (String name : names) {
            JsonNode column = geo.path("columns").path(name);
            columns.put(name, GeometryColumn.of(column.path("encoding").asText("WKB"), guard));
            // A structure of bounding boxes only serves as an index. Plain columns that serve so are the user's data.
            if (column.at("/covering/bbox/xmin").size() > 1) {
                boxes.add(column.at("/covering/bbox/xmin/0").asText());
            }
        }
        if (names.isEmpty()) {
            return new GeoMetadata(columns, null, boxes);
        }
        JsonNode first = geo.path("columns").path(names.get(0));
        boolean hasCode = first.has(CODE) && first.path("crs").isTextual();
        return new GeoMetadata(columns, crs(first.path(hasCode ? CODE : "crs"), guard), boxes);
    }

    /** A CRS that is left out is longitude and latitude, and one that is null is unknown. Early versions had WKT. */
    static @Nullable Crs crs(JsonNode crs, ReadGuard guard) {
        if (crs.isMissingNode()) {
            return Crs.lonLat();
        } else if (crs.isNull()) {
            return null;
        }
        return crs.isObject() ? ProjJsonReader.read(crs, guard) : Crs.named(crs.asText(), guard);
    }

    private static GeoMetadata ofTypes(List<Field> fields, Map<String, String> pairs, ReadGuard guard) {
        Map<String, GeometryColumn> columns = new LinkedHashMap<>();
        Crs crs = null;
        for (Field field : fields) {
            LogicalType type = field.element().getLogicalType();
            if (type != null && (type.isSetGEOMETRY() || type.isSetGEOGRAPHY())) {
                if (columns.isEmpty()) {
                    String name = type.isSetGEOMETRY()
                            ? type.getGEOMETRY().getCrs()
                            : type.getGEOGRAPHY().getCrs();
                    crs = name == null || name.isEmpty() ? Crs.lonLat() : crsOfType(name, pairs, guard);
                }
                columns.put(field.name(), GeometryColumn.WKB);
            }
        }
        if (columns.isEmpty()) {
            fields.stream()
                    .filter(field -> field.isFlat()
                            && LeafType.of(field.element(), guard).column() == ColumnType.BINARY
                            && USUAL_NAMES.contains(field.name().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .ifPresent(field -> columns.put(field.name(), GeometryColumn.WKB));
        }
        return new GeoMetadata(columns, crs, Set.of());
    }

    /** Parquet's types name a CRS by a code, by PROJJSON, or by the key under which the footer has that. */
    private static @Nullable Crs crsOfType(String name, Map<String, String> pairs, ReadGuard guard) {
        String text = name.startsWith("projjson:")
                ? Objects.requireNonNullElse(pairs.get(name.substring("projjson:".length())), name)
                : name;
        if (text.equals("srid:0")) {
            return null;
        }
        return text.startsWith("{") ? crs(json(text, guard), guard) : Crs.named(text.replace("srid:", "EPSG:"), guard);
    }

    /** Writes the metadata of GeoParquet 1.1 for a table whose geometries are WKB in the named column. */
    static String write(FeatureTable table, String columnName) {
        ObjectNode geo = Json.MAPPER.createObjectNode().put("version", "1.1.0").put("primary_column", columnName);
        ObjectNode column = geo.putObject("columns").putObject(columnName).put("encoding", "WKB");
        geometryTypes(table).forEach(column.putArray("geometry_types")::add);
        column.set("crs", table.crs() == null ? NullNode.getInstance() : ProjJsonWriter.write(table.crs()));
        if (table.crs() != null
                && table.crs().code() != null
                && column.path("crs").isTextual()) {
            column.put(CODE, table.crs().code());
        }
        Envelope box = table.bounds();
        if (!box.isNull()) {
            column.putArray("bbox")
                    .add(box.getMinX())
                    .add(box.getMinY())
                    .add(box.getMaxX())
                    .add(box.getMaxY());
        }
        return geo.toString();
    }

    /** Version 1.1 has no names for types with measures. An empty list says that the types are not known. */
    private static Set<String> geometryTypes(FeatureTable table) {
        Set<String> types = new TreeSet<>();
        for (Geometry geometry : table.geometryExamples()) {
            if (geometry != null) {
                Ordinates ordinates = Ordinates.of(geometry);
                if (ordinates.hasM()) {
                    return Set.of();
                }
                types.add((geometry instanceof LineString ? Geometry.TYPENAME_LINESTRING : geometry.getGeometryType())
                        + (ordinates.hasZ() ? " Z" : ""));
            }
        }
        return types;
    }
}
