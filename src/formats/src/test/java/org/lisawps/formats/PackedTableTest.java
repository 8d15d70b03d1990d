package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lisawps.core.Monitor;
import org.lisawps.formats.geopackage.GeoPackageWriter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

class PackedTableTest {
    @TempDir
    Path folder;

    @Test
    void everyValueComesBackWithItsType() {
        List<Object> kinds = Arrays.asList(
                null, 1L, 1.0, -0.0, Long.MIN_VALUE, true, "true", "Aa", "BB", new BigDecimal("1.0"), LocalDate.EPOCH);
        List<Object> values = new Random(1)
                .ints(5000, 0, 2 * kinds.size())
                .mapToObj(i -> i < kinds.size() ? kinds.get(i) : "text " + i)
                .toList();
        ValueList list = new ValueList();
        values.forEach(list::append);

        assertThat(list.trimmed()).isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (1 2)",
                "POINT Z (1 2 3)",
                "POINT EMPTY",
                "MULTIPOINT ((1 2))",
                "MULTIPOINT ((1 2), (3 4))",
                "MULTIPOINT (EMPTY)",
                "LINESTRING (1 2, 3 4)",
                "LINESTRING EMPTY",
                "MULTILINESTRING ((1 2, 3 4))",
                "LINEARRING (0 0, 1 0, 1 1, 0 0)",
                "POLYGON ((0 0, 1 0, 1 1, 0 0))",
                "POLYGON EMPTY",
                "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1))",
                "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))",
                "MULTIPOLYGON EMPTY",
                "GEOMETRYCOLLECTION (POINT (1 2))"
            })
    void everyGeometryComesBackAsItWas(String text) throws Exception {
        WKTReader reader = new WKTReader(Geometries.FACTORY);
        reader.setIsOldJtsCoordinateSyntaxAllowed(false);
        Geometry geometry = reader.read(text);
        TableBuilder builder = new TableBuilder(ReadGuard.local());
        builder.add(null, null);
        // Enough to fill several chunks.
        Collections.nCopies(20_000, geometry).forEach(copy -> builder.add(null, copy));
        List<Geometry> list = builder.build(null).geometries();

        assertThat(list.get(0)).isNull();
        assertThat(list.stream().skip(1).distinct().map(new WKTWriter(3)::write))
                .containsExactly(new WKTWriter(3).write(geometry));
    }

    /** The sizes are around those at which the tree gains a level. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 51, 52, 2601, 2602, 20_000})
    void sqliteFindsTheSpatialIndexSoundAndCanChangeIt(int boxes) throws Exception {
        Random random = new Random(boxes);
        TableBuilder builder = new TableBuilder(ReadGuard.local());
        for (int i = 0; i < boxes; i++) {
            if (i % 7 == 0) {
                builder.add(null, null);
            }
            builder.add(null, Geometries.point(1e6 + random.nextGaussian(), -random.nextDouble() / 3));
        }
        builder.add(null, Geometries.FACTORY.createPoint());
        FeatureTable table = builder.build(null);
        Path file = folder.resolve("out.gpkg");
        try (OutputStream out = Files.newOutputStream(file)) {
            GeoPackageWriter.write(table, out, Monitor.NONE);
        }

        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = db.createStatement()) {
            assertThat(text(sql, "SELECT rtreecheck('rtree_result_geom')")).isEqualTo("ok");
            assertThat(text(sql, "SELECT count(*) FROM rtree_result_geom")).isEqualTo("" + boxes);
            for (int row = 1; row < table.size(); row += 1 + boxes / 200) {
                if (table.geometries().get(row) instanceof Point point && !point.isEmpty()) {
                    String query =
                            "SELECT count(*) FROM rtree_result_geom WHERE +id = %d AND minx <= %s AND maxx >= %2$s AND miny <= %s AND maxy >= %3$s";
                    assertThat(text(sql, query.formatted(row + 1, point.getX(), point.getY())))
                            .isEqualTo("1");
                }
            }
            sql.execute("DELETE FROM rtree_result_geom WHERE id % 3 = 0");
            sql.execute("INSERT INTO rtree_result_geom SELECT -fid, fid, fid, 0, 1 FROM result");
            assertThat(text(sql, "SELECT rtreecheck('rtree_result_geom')")).isEqualTo("ok");
        }
    }

    private static String text(Statement sql, String query) throws SQLException {
        try (ResultSet row = sql.executeQuery(query)) {
            return row.getString(1);
        }
    }
}
