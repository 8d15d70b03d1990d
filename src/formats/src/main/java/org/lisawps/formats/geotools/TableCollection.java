package org.lisawps.formats.geotools;

import java.io.IOException;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.geotools.api.feature.FeatureVisitor;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.Presentation;

/** A table seen as a feature collection. {@link CollectionReader} gets the very same table back from it. */
public final class TableCollection extends BaseSimpleFeatureCollection {
    static final String NAMESPACE = "urn:lisa-wps";
    private static final String TYPE_NAME = "result";

    private final FeatureTable table;
    private final String geometryName;

    /** What the schema will carry, until it is built. Building it loads much of GeoTools, which few runs need. */
    private final Map<Object, Object> marks = new HashMap<>();

    public TableCollection(FeatureTable table) {
        this(table, freeName(table));
    }

    public TableCollection(FeatureTable table, String geometryName) {
        super(null);
        this.table = table;
        this.geometryName = geometryName;
    }

    /**
     * A collection whose files have this name and style. Those travel in the schema, so that they pass through the proxies
     * that GeoServer wraps collections in.
     */
    public static TableCollection presented(FeatureTable table, Presentation presentation) {
        TableCollection collection = new TableCollection(table);
        collection.mark(Presentation.class, presentation);
        return collection;
    }

    /** What {@link #presented} was given, or the plain presentation for any other collection. */
    public static Presentation presentationOf(SimpleFeatureCollection features) {
        return markOn(features, Presentation.class).orElse(Presentation.PLAIN);
    }

    /** Puts a value in the user data of the schema, under its type. */
    public synchronized <T> void mark(Class<T> type, T value) {
        userData().put(type, value);
    }

    /** The value of a type in the user data of any collection's schema. */
    public static <T> Optional<T> markOn(SimpleFeatureCollection features, Class<T> type) {
        Object mark = (features instanceof TableCollection own
                        ? own.userData()
                        : features.getSchema().getUserData())
                .get(type);
        return type.isInstance(mark) ? Optional.of(type.cast(mark)) : Optional.empty();
    }

    private synchronized Map<Object, Object> userData() {
        return schema == null ? marks : schema.getUserData();
    }

    @Override
    public synchronized SimpleFeatureType getSchema() {
        if (schema == null) {
            schema = schema(table, geometryName);
            schema.getUserData().putAll(marks);
        }
        return schema;
    }

    public FeatureTable table() {
        return table;
    }

    private static String freeName(FeatureTable table) {
        String name = "geom";
        while (table.column(name).isPresent()) {
            name += "_";
        }
        return name;
    }

    private static SimpleFeatureType schema(FeatureTable table, String geometryName) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(TYPE_NAME);
        type.setNamespaceURI(NAMESPACE);
        Crs crs = table.crs();
        type.setCRS(crs == null ? null : crs.definition());
        type.add(geometryName, table.geometryType());
        table.columns().forEach(column -> type.add(column.name(), binding(column.type())));
        return type.buildFeatureType();
    }

    static Class<?> binding(ColumnType type) {
        return switch (type) {
            case BOOLEAN -> Boolean.class;
            case INTEGER -> Long.class;
            case REAL -> Double.class;
            case DATE -> Date.class;
            case DATETIME -> Timestamp.class;
            case BINARY -> byte[].class;
            case TEXT -> String.class;
        };
    }

    @Override
    public void accepts(FeatureVisitor visitor, @Nullable ProgressListener progress) throws IOException {
        if (visitor instanceof CollectionReader reader) {
            reader.take(table);
        } else {
            super.accepts(visitor, progress);
        }
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public ReferencedEnvelope getBounds() {
        return new ReferencedEnvelope(table.bounds(), getSchema().getCoordinateReferenceSystem());
    }

    @Override
    public SimpleFeatureIterator features() {
        SimpleFeatureBuilder builder = new SimpleFeatureBuilder(getSchema());
        return new SimpleFeatureIterator() {
            private int row;

            @Override
            public boolean hasNext() {
                return row < table.size();
            }

            @Override
            public SimpleFeature next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return feature(row++, builder);
            }

            @Override
            public void close() {}
        };
    }

    private SimpleFeature feature(int row, SimpleFeatureBuilder builder) {
        builder.set(0, table.geometries().get(row));
        List<Column> columns = table.columns();
        for (int i = 0; i < columns.size(); i++) {
            Object value = columns.get(i).uniform(row);
            builder.set(
                    i + 1,
                    value instanceof LocalDate date
                            ? Date.valueOf(date)
                            : value instanceof Instant time ? Timestamp.from(time) : value);
        }
        Object id = table.ids().get(row);
        return builder.buildFeature(id == null ? TYPE_NAME + "." + (row + 1) : id.toString());
    }
}
