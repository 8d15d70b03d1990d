package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.Monitor;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.Shapes;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.sqlite.PageAppender;
import org.lisawps.formats.sqlite.RecordBuilder;
import org.lisawps.formats.sqlite.TableFiller;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Fills the feature table of a new GeoPackage, and its spatial index. The key of a feature is its row, counted from 1. */
final class FeaturePages {
    private static final int ROWS_PER_REPORT = 1024;
    private static final DateTimeFormatter MILLISECONDS =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private final Shapes shapes;
    private final Column[] columns;
    private final int srs;
    private final int root;
    private final SpatialIndex index;
    private final RecordBuilder record;
    private final FlatShape flat = new FlatShape();
    private final Envelope box = new Envelope();

    /** Asks SQLite where the tables are, which must be empty. The feature table has the key, the geometry and then the columns. */
    FeaturePages(Connection db, String table, String geometryColumn, FeatureTable features, int srs)
            throws SQLException {
        this.srs = srs;
        shapes = features.shapes();
        columns = features.columns().toArray(Column[]::new);
        root = GeoPackage.rootPage(db, table);
        index = new SpatialIndex(db, "rtree_" + table + "_" + geometryColumn, shapes.size());
        record = new RecordBuilder(2 + columns.length);
    }

    /** Writes into the file, which SQLite must have closed. */
    void write(PageAppender file, Monitor monitor) throws IOException {
        TableFiller table = new TableFiller(file, root);
        for (int row = 0; row < shapes.size(); row++) {
            if (row % ROWS_PER_REPORT == 0) {
                monitor.progress(GeoPackageWriter.TASK, 0.9 * row / shapes.size());
            }
            record.add(null);
            addGeometry(row);
            addValues(row);
            table.add(row + 1, record);
        }
        table.finish();
        index.write(file, monitor.part(0.9, 1));
    }

    private void addGeometry(int row) {
        if (shapes.lend(row, flat)) {
            GeometryBlob.encode(flat, flat.box(box), srs, record.addBlob(GeometryBlob.size(flat)));
            index.add(row + 1, box);
            return;
        }
        Geometry geometry = shapes.get(row);
        record.add(geometry == null ? null : GeometryBlob.encode(geometry, srs));
        if (geometry != null && !geometry.isEmpty()) {
            index.add(row + 1, geometry.getEnvelopeInternal());
        }
    }

    private void addValues(int row) {
        for (Column column : columns) {
            switch (column.type()) {
                case REAL -> record.addReal(column.real(row));
                case DATE, DATETIME -> record.add(time(column.uniformWithZone(row)));
                default -> record.add(column.uniform(row));
            }
        }
    }

    private static @Nullable String time(@Nullable Object value) {
        if (value instanceof Instant instant && instant.equals(instant.truncatedTo(ChronoUnit.MILLIS))) {
            return MILLISECONDS.format(instant);
        }
        return value == null ? null : ColumnType.text(value);
    }
}
