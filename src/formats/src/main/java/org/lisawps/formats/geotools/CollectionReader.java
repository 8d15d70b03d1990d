package org.lisawps.formats.geotools;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.FeatureVisitor;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Json;
import org.lisawps.formats.JsonText;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TableBuilder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Reads any feature collection into a table. It works as a visitor so that a {@link TableCollection} can hand over its
 * own table even through the proxies that GeoServer wraps collections in.
 */
public final class CollectionReader implements FeatureVisitor {

    private static final AffineTransformation SWAP_AXES = new AffineTransformation(0, 1, 0, 1, 0, 0);

    private final ReadGuard guard;
    private final TableBuilder table;
    private final @Nullable CoordinateReferenceSystem definition;
    private final boolean northFirst;
    private final List<AttributeDescriptor> attributes;
    private final List<String> names = new ArrayList<>();
    private @Nullable FeatureTable taken;
    private @Nullable RuntimeException stop;

    private CollectionReader(SimpleFeatureType schema, ReadGuard guard) {
        this.guard = guard;
        table = new TableBuilder(guard);
        definition = schema.getCoordinateReferenceSystem();
        northFirst = definition != null && CRS.getAxisOrder(definition) == CRS.AxisOrder.NORTH_EAST;
        attributes = new ArrayList<>(schema.getAttributeDescriptors());
        attributes.remove(schema.getGeometryDescriptor());
        attributes.forEach(attribute -> names.add(table.declare(
                attribute.getLocalName(), declared(attribute.getType().getBinding()))));
    }

    /** Reads a collection without the limits of a server. */
    public static FeatureTable read(SimpleFeatureCollection features) throws IOException {
        return read(features, ReadGuard.local());
    }

    public static FeatureTable read(SimpleFeatureCollection features, ReadGuard guard) throws IOException {
        if (features instanceof UnreadCollection unread) {
            return unread.read(guard);
        }
        if (features instanceof TableCollection own) {
            return own.table();
        }
        if (features.getSchema() == null) {
            throw guard.error("the collection is empty. Send at least 3 features.");
        }
        CollectionReader reader = new CollectionReader(features.getSchema(), guard);
        try {
            features.accepts(reader, null);
        } catch (IOException e) {
            // A collection wraps whatever its visitor throws. The original is thrown below, so that a cancellation
            // stays one.
            if (reader.stop == null) {
                throw e;
            }
        }
        if (reader.stop != null) {
            throw reader.stop;
        }
        if (reader.taken != null) {
            return reader.taken;
        }
        FeatureTable table = reader.table.build(reader.definition == null ? null : Crs.of(reader.definition));
        return table.withColumns(table.columns().stream()
                        .map(Column::withLongFractionsAsReal)
                        .toList())
                .withWarnings(guard.warnings());
    }

    /** Takes the table that a {@link TableCollection} hands over in place of its features. */
    void take(FeatureTable whole) {
        taken = whole;
    }

    @Override
    public void visit(Feature visited) {
        try {
            SimpleFeature feature = (SimpleFeature) visited;
            for (int i = 0; i < attributes.size(); i++) {
                table.put(
                        names.get(i),
                        value(feature.getAttribute(attributes.get(i).getLocalName())));
            }
            table.add(
                    feature.getID(),
                    feature.getDefaultGeometry() instanceof Geometry geometry ? plain(geometry) : null);
        } catch (MalformedFeatureException e) {
            stop = guard.malformed("", e);
            throw stop;
        } catch (RuntimeException e) {
            stop = e;
            throw e;
        }
    }

    private Geometry plain(Geometry geometry) {
        Geometry straight = CurvedShapes.straightened(geometry, guard);
        return northFirst ? SWAP_AXES.transform(straight) : straight;
    }

    private static @Nullable Object value(@Nullable Object value) {
        if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof Date date) {
            return date(date);
        } else if (value instanceof Map<?, ?> map && map.isEmpty()) {
            // GeoServer reads an empty GML element as an empty map.
            return null;
        } else if (value instanceof Map || value instanceof Collection || value instanceof Object[]) {
            return new JsonText(Json.MAPPER.valueToTree(value).toString());
        }
        boolean known = value instanceof Boolean
                || value instanceof byte[]
                || value instanceof LocalDate
                || value instanceof Instant;
        return value == null || known ? value : value.toString();
    }

    private static @Nullable Number number(Number number) {
        if (number instanceof BigDecimal) {
            return number;
        } else if (number instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
            return big;
        } else if (number instanceof Double || number instanceof Float) {
            // A float is converted by way of text, so that 1.1 does not become 1.100000023841858.
            double real = number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
            return Double.isNaN(real) ? null : real;
        }
        return number.longValue();
    }

    private static Object date(Date date) {
        if (date instanceof java.sql.Date day) {
            return day.toLocalDate();
        }
        return date instanceof Time time ? time.toString() : date.toInstant();
    }

    private static ColumnType declared(Class<?> binding) {
        if (binding == Integer.class || binding == Short.class) {
            return ColumnType.INTEGER;
        }
        return Arrays.stream(ColumnType.values())
                .filter(type -> TableCollection.binding(type) == binding)
                .findFirst()
                .orElse(Number.class.isAssignableFrom(binding) ? ColumnType.REAL : ColumnType.TEXT);
    }
}
