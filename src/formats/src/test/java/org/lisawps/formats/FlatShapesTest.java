package org.lisawps.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lisawps.core.AnalysisWarning;
import org.lisawps.core.Workers;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.core.geometry.ShapeType;
import org.lisawps.core.geometry.Shapes;
import org.lisawps.core.weights.Neighbors;
import org.lisawps.core.weights.Space;
import org.lisawps.core.weights.Weights;
import org.lisawps.core.weights.WeightsBuilder;
import org.lisawps.core.weights.WeightsMethod;
import org.lisawps.core.weights.WeightsOptions;
import org.lisawps.formats.geometry.FlatWkb;
import org.lisawps.formats.geometry.FlatWktReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** Flat shapes give what the objects of JTS give. */
class FlatShapesTest {
    private static final List<String> SHAPES = List.of(
            "POINT (1 2)",
            "MULTIPOINT ((1 2), (-3 4))",
            "LINESTRING (1 2, 3 4)",
            "MULTILINESTRING ((1 2, 3 4), (5 6, 7 8, 9 0))",
            "POLYGON ((0 0, 1 0, 1 1, 0 0))",
            "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1), (7 1, 8 1, 8 2, 7 1))",
            "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1)), ((20 0, 21 0, 21 1, 20 0)))");

    static List<String> shapes() {
        return SHAPES;
    }

    private static Geometry read(String text) throws ParseException {
        WKTReader reader = new WKTReader(Geometries.FACTORY);
        reader.setIsOldJtsCoordinateSyntaxAllowed(false);
        return reader.read(text);
    }

    private static byte[] wkb(Geometry geometry) {
        return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
    }

    private static FeatureTable table(List<Geometry> geometries) {
        TableBuilder builder = new TableBuilder(ReadGuard.local());
        geometries.forEach(geometry -> builder.add(null, geometry));
        return builder.build(null);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void wkbIsReadAndWrittenAsJtsDoes(String text) throws Exception {
        Geometry geometry = read(text);
        byte[] wkb = wkb(geometry);
        FlatShape flat = new FlatShape();
        assertThat(FlatWkb.read(ByteBuffer.wrap(wkb), flat, ReadGuard.local())).isTrue();
        assertThat(flat.toGeometry().toText()).isEqualTo(text);
        assertThat(flat.box(new Envelope())).isEqualTo(geometry.getEnvelopeInternal());
        ByteBuffer written = ByteBuffer.allocate(FlatWkb.size(flat));
        FlatWkb.write(flat, written);
        assertThat(written.array()).isEqualTo(wkb);
        for (int length = 0; length < wkb.length; length++) {
            assertThat(FlatWkb.read(ByteBuffer.wrap(wkb, 0, length), flat, ReadGuard.local()))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void wktIsReadAndWrittenAsJtsDoes(String text) throws Exception {
        WKTWriter jts = new WKTWriter();
        jts.setPrecisionModel(new PrecisionModel(1e300));
        for (double scale : new double[] {1, -1, 0.1, 1e-3, 1e-9, 1e-310, 1234567.891, 1e7, 1e13 / 3}) {
            Geometry geometry = AffineTransformation.scaleInstance(scale, scale).transform(read(text));
            String written = Geometries.wkt(geometry);
            assertThat(written).isEqualTo(jts.write(geometry));
            assertThat(wkb(new FlatWktReader().read(written))).isEqualTo(wkb(read(written)));
        }
    }

    /** Whatever the quick reader takes of text with a slip in it, JTS must read alike. */
    @Test
    void wktWithASlipIsLeftToJtsOrReadAsItReadsIt() throws Exception {
        Random random = new Random(1);
        FlatWktReader reader = new FlatWktReader();
        int taken = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder(SHAPES.get(trial % SHAPES.size()));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(2),
                    random.nextInt(5) == 0 ? "" : "" + " (),.-+eEZd1\t".charAt(random.nextInt(13)));
            Geometry quick = reader.read(text.toString());
            if (quick != null) {
                assertThat(wkb(quick)).as("%s", text).isEqualTo(wkb(read(text.toString())));
                taken++;
            }
        }
        assertThat(taken).isBetween(1000, 19_000);
    }

    @Test
    void aLayerOfAllKindsComesBackWithItsBounds() throws Exception {
        List<Geometry> all = new ArrayList<>();
        for (int round = 1; round < 200; round++) {
            for (String text : SHAPES) {
                all.add(read(text));
            }
            all.add(ring(3 * round));
        }
        all.addAll(Arrays.asList(null, ring(300_000), read("POINT Z (-70 2 3)"), read("POLYGON EMPTY")));
        FeatureTable table = table(all);
        assertThat(table.geometries()).isEqualTo(all);
        assertThat(table.bounds()).isEqualTo(Shapes.of(all).bounds());
        assertThat(table.rows(new int[] {1, all.size() - 2}).bounds()).isEqualTo(new Envelope(-70, 1, 2, 4));
        assertThat(table.geometryExamples()).hasSize(ShapeType.values().length + 3);
    }

    private static Polygon ring(int corners) {
        double[] xy = new double[2 * corners + 2];
        for (int i = 0; i <= corners; i++) {
            xy[2 * i] = 50 * Math.cos(2 * Math.PI * (i % corners) / corners);
            xy[2 * i + 1] = 50 * Math.sin(2 * Math.PI * (i % corners) / corners);
        }
        return Geometries.FACTORY.createPolygon(Geometries.sequence(xy, 2));
    }

    @Test
    void changingAGeometryLeavesItsLayerAsItWas() {
        FeatureTable table = table(List.of(ring(500)));
        Geometry changed = table.geometries().get(0);
        changed.apply(AffineTransformation.translationInstance(100, 0));
        assertThat(changed.getEnvelopeInternal().getMaxX()).isEqualTo(150);
        assertThat(table.geometries().get(0).equalsExact(ring(500))).isTrue();
    }

    @Test
    void aSerializedGeometryTakesNoOtherWithIt() {
        Geometry first =
                table(Collections.nCopies(1000, ring(100))).geometries().get(999);
        assertThat(SerializationUtils.serialize(first).length).isLessThan(4000);
        assertThat(SerializationUtils.roundtrip(first).equalsExact(ring(100))).isTrue();
    }

    /** Some of these have holes with islands in them, some lie at the antimeridian, and one is a repeat. */
    @ParameterizedTest
    @CsvSource({"QUEEN, PLANAR, 0", "ROOK, PLANAR, 0", "ROOK, PLANAR, 0.3", "QUEEN, LON_LAT, 0", "ROOK, LON_LAT, 30000"
    })
    void neighboursAreThoseOfTheObjects(WeightsMethod method, Space space, double snap) throws Exception {
        Random random = new Random(1);
        List<Geometry> all = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Geometry shape = i % 3 == 0 ? ring(4 + i) : read(SHAPES.get(4 + random.nextInt(3)));
            double scale = i % 3 == 0 ? 0.02 : 0.25;
            all.add(AffineTransformation.scaleInstance(scale, scale)
                    .translate((random.nextBoolean() ? 165 : -181) + random.nextInt(16), random.nextInt(30))
                    .transform(shape));
        }
        all.add(all.get(0));
        WeightsOptions options = WeightsOptions.of(method).withSnap(snap);
        Weights flat = WeightsBuilder.build(table(all).geometries(), space, options, Workers.ALONE);
        Weights objects = WeightsBuilder.build(all, space, options, Workers.ALONE);
        assertThat(lists(flat.neighbors())).isEqualTo(lists(objects.neighbors()));
        assertThat(flat.warnings())
                .isEqualTo(objects.warnings())
                .anyMatch(warning -> warning.is(AnalysisWarning.REPEATED_GEOMETRY));
    }

    @Test
    void theCentroidOfARingIsThatOfJtsToTheLastBit() throws Exception {
        Random random = new Random(1);
        List<Geometry> all = new ArrayList<>(
                List.of(read("POLYGON ((0 0, 1 1, 2 2, 0 0))"), read("POLYGON ((-1 -1, -1 1, 1 1, 1 -1, -1 -1))")));
        for (int i = 0; i < 2000; i++) {
            double offset = Math.pow(10, random.nextInt(8));
            double[] xy = random.doubles(2L * (4 + i % 90))
                    .map(value -> value + offset)
                    .toArray();
            System.arraycopy(xy, 0, xy, xy.length - 2, 2);
            all.add(Geometries.FACTORY.createPolygon(Geometries.sequence(xy, 2)));
        }
        all.addAll(all.stream().map(Geometry::reverse).toList());
        for (Geometry ring : table(all).geometries()) {
            Coordinate centre = Space.PLANAR.centre(ring);
            assertThat(List.of(centre.x, centre.y))
                    .isEqualTo(List.of(
                            ring.getCentroid().getX(), ring.getCentroid().getY()));
        }
    }

    private static List<List<Integer>> lists(Neighbors neighbors) {
        return IntStream.range(0, neighbors.size())
                .mapToObj(i -> IntStream.range(0, neighbors.count(i))
                        .mapToObj(at -> neighbors.neighbor(i, at))
                        .toList())
                .toList();
    }
}
