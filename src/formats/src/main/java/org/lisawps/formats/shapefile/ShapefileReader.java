package org.lisawps.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.lisawps.core.geometry.FlatShape;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TableBuilder;

/**
 * Reads the geometries of a .shp together with the attributes of its .dbf. The .shx, .prj and .cpg are optional. The
 * features get no ids.
 */
final class ShapefileReader {
    private static final int HEADER = 100;
    private static final int FILE_CODE = 9994;
    private static final int LONGEST_TEXT = 1 << 16;

    private static final int BUFFER = 1 << 16;

    private ShapefileReader() {}

    static FeatureTable read(ShapefileParts parts, ReadGuard guard) throws IOException {
        TableBuilder table = new TableBuilder(guard);
        FlatShape flat = new FlatShape();
        try (DataInputStream shp = required(parts, "shp", guard);
                DataInputStream dbf = required(parts, "dbf", guard);
                DataInputStream shx = new DataInputStream(
                        new BufferedInputStream(parts.open("shx").orElse(InputStream.nullInputStream())));
                ShapeRecords records = new ShapeRecords(parts, shp, HEADER, guard)) {
            DbfReader attributes = new DbfReader(dbf, text(parts, "cpg"), table, guard);
            ByteBuffer header = ByteBuffer.wrap(shp.readNBytes(HEADER));
            if (header.limit() < HEADER || header.getInt(0) != FILE_CODE) {
                throw guard.error("the .shp is not a shapefile. Export the layer again.");
            }
            boolean indexed = shx.readNBytes(HEADER).length == HEADER;
            for (long row = 0; row < attributes.records(); row++) {
                long start = indexed ? 2L * (shx.readLong() >>> 32) : records.position();
                // An index entry of zero is a shape that was never written.
                ByteBuffer record = start == 0 ? ByteBuffer.allocate(Integer.BYTES) : records.at(start);
                if (!attributes.next()) {
                    continue;
                }
                if (ShapeRecord.readFlat(record, flat)) {
                    table.addFlat(null, flat);
                } else {
                    table.add(null, ShapeRecord.read(record, guard));
                }
            }
            if (indexed ? shx.read() >= 0 : records.position() < 2L * header.getInt(24)) {
                throw new EOFException();
            }
        } catch (EOFException e) {
            throw guard.error(
                    "the .shp, .shx and .dbf do not have the same features: one is cut short, or of another layer. Export the layer again.");
        } catch (MalformedFeatureException e) {
            throw guard.malformed("", e);
        }
        String prj = text(parts, "prj");
        Crs crs = prj.isEmpty() ? null : Crs.named(prj, guard);
        table.unifyMultis();
        return table.build(crs);
    }

    private static DataInputStream required(ShapefileParts parts, String ending, ReadGuard guard) throws IOException {
        return new DataInputStream(new BufferedInputStream(
                parts.open(ending)
                        .orElseThrow(() -> guard.error(
                                "the shapefile has no ." + ending + ". Keep all its files together, under one name.")),
                BUFFER));
    }

    private static String text(ShapefileParts parts, String ending) throws IOException {
        try (InputStream in = parts.open(ending).orElse(InputStream.nullInputStream())) {
            return new String(in.readNBytes(LONGEST_TEXT), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        }
    }
}
