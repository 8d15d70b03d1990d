package org.lisawps.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.lisawps.core.Warning;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.MalformedFeatureException;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.sheet.SheetReader;
import org.lisawps.formats.text.Encodings;
import org.lisawps.formats.text.TextColumns;

/**
 * Reads a CSV of points, or of geometries as WKT. It has a CRS only if its columns are named as longitude and latitude,
 * or if the WKT or the name of its column gives an EPSG code. {@code docs/formats.md} lists what is accepted.
 */
final class CsvReader {
    private static final int MOST_CELLS = 100_000;

    private final ReadGuard guard;
    private final CsvHeader start;
    private final SheetReader sheet;

    private CsvReader(CsvHeader start, ReadGuard guard) {
        this.guard = guard;
        this.start = start;
        sheet = new SheetReader(start.header(), start.linesAbove(), guard);
    }

    static FeatureTable read(InputStream in, ReadGuard guard) throws IOException {
        // The whole text is needed to tell its encoding.
        UnsynchronizedByteArrayOutputStream bytes =
                UnsynchronizedByteArrayOutputStream.builder().get();
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            bytes.write(buffer, 0, count);
            guard.expect(bytes.size() / 30);
        }
        Charset charset = Encodings.detect(bytes::toInputStream, guard);
        Supplier<Reader> text = () -> new InputStreamReader(bytes.toInputStream(), charset);
        CsvHeader header = CsvHeader.find(text.get(), guard);
        checkWidth(text.get(), header.separator(), guard);
        Reader rest = text.get();
        IOUtils.skipFully(rest, header.offset());
        return new CsvReader(header, guard).rows(rest);
    }

    /**
     * Refuses a row with too many values. This comes before parsing, because the parser holds a whole row in memory.
     */
    private static void checkWidth(Reader text, char separator, ReadGuard guard) throws IOException {
        char[] buffer = new char[1 << 14];
        boolean quoted = false;
        long inRow = 0;
        long all = 0;
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int i = 0; i < count; i++) {
                quoted ^= buffer[i] == '"';
                all += buffer[i] == separator ? 1 : 0;
                inRow = quoted
                        ? inRow
                        : buffer[i] == separator ? inRow + 1 : buffer[i] == '\n' || buffer[i] == '\r' ? 0 : inRow;
            }
            if (inRow > MOST_CELLS) {
                throw guard.error(
                        "a row of the CSV has over " + MOST_CELLS + " values. Put each feature on a line of its own.");
            }
            guard.expect(all / 4);
        }
    }

    private FeatureTable rows(Reader text) throws IOException {
        long line = start.line();
        try (CSVParser parser = CSVParser.parse(text, CsvHeader.format(start.separator()))) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() > 1) {
                    row(Arrays.asList(record.values()), line);
                }
                line = start.line() + parser.getCurrentLineNumber();
                guard.step(16);
            }
        } catch (UncheckedIOException e) {
            throw guard.error("the CSV has an unclosed or stray quotation mark, at or after line " + line
                    + ". Double the marks inside a quoted value.");
        } catch (MalformedFeatureException e) {
            throw guard.malformed(" (line " + line + ")", e);
        }
        return sheet.finish(
                start.separator() == ',' ? TextColumns.Decimals.POINT_LIKELY : TextColumns.Decimals.OPEN, false);
    }

    private void row(List<String> cells, long line) {
        if (sheet.leavesOut(cells)) {
            return;
        }
        List<String> names = start.header().names();
        if (cells.size() != names.size()
                && (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())
                        || names.stream().skip(cells.size()).anyMatch(name -> !name.isEmpty()))) {
            throw guard.error(
                    "line " + line + " of the CSV has " + Warning.count(cells.size(), "value")
                            + ", and the header has " + names.size()
                            + ". Give every column, and put quotation marks around values that hold the separator. In R, write with row.names = FALSE.");
        }
        sheet.add(cells);
    }
}
