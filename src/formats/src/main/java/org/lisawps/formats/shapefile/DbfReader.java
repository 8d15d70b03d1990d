package org.lisawps.formats.shapefile;

import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FormatWarning;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.TableBuilder;
import org.lisawps.formats.text.TextColumns;

/** Reads the records of a dBASE table into a layer. A value that does not fit its field's type stays text. */
final class DbfReader {
    private static final int BLOCK = 32;
    private static final int END_OF_FIELDS = 0x0D;

    /** The types of field that a shapefile has: text, two kinds of number, a date and a boolean. */
    private static final String READABLE = "CNFDL";

    private final DataInputStream in;
    private final TableBuilder table;
    private final ReadGuard guard;
    private final long records;
    private final byte[] record;
    private final DbfText encoding;
    private final PlainNumber numbers = new PlainNumber();
    private final List<Field> fields = new ArrayList<>();

    /**
     * Reads the header and declares the columns. The code page is the text of the .cpg file, or empty if there is none.
     */
    DbfReader(DataInputStream in, String codePage, TableBuilder table, ReadGuard guard) throws IOException {
        this.in = in;
        this.table = table;
        this.guard = guard;
        byte[] start = new byte[BLOCK];
        in.readFully(start);
        ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        records = Integer.toUnsignedLong(header.getInt(4));
        record = new byte[Short.toUnsignedInt(header.getShort(10))];
        encoding = new DbfText(codePage, header.get(29) & 0xFF, guard);
        byte[] descriptors = new byte[Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK)];
        in.readFully(descriptors);
        // Clipper and FoxPro keep the high byte of the width of a text where numbers have their decimals.
        boolean wideText =
                1 + starts(descriptors).map(at -> width(descriptors, at, true)).sum() == record.length;
        int offset = 1;
        for (int at : starts(descriptors).toArray()) {
            int length = 0;
            while (length < 11 && descriptors[at + length] != 0) {
                length++;
            }
            char type = type(descriptors, at);
            boolean decimals = descriptors[at + 17] != 0;
            String name = table.declare(
                    encoding.decode(Arrays.copyOfRange(descriptors, at, at + length), length >= 10, "the header")
                            .strip(),
                    declared(type, decimals));
            int width = width(descriptors, at, wideText);
            fields.add(new Field(name, "the column " + InputException.excerpt(name), type, offset, width, decimals));
            offset += width;
        }
        if (offset > record.length) {
            throw guard.error("the .dbf is damaged. Export the layer again.");
        }
    }

    /** Where the descriptor of each field starts. */
    private static IntStream starts(byte[] descriptors) {
        return IntStream.iterate(
                0, at -> at + BLOCK <= descriptors.length && descriptors[at] != END_OF_FIELDS, at -> at + BLOCK);
    }

    private static char type(byte[] descriptors, int at) {
        return Character.toUpperCase((char) (descriptors[at + 11] & 0xFF));
    }

    private static int width(byte[] descriptors, int at, boolean wideText) {
        int high = wideText && type(descriptors, at) == 'C' ? descriptors[at + 17] & 0xFF : 0;
        return 256 * high + (descriptors[at + 16] & 0xFF);
    }

    private static ColumnType declared(char type, boolean decimals) {
        return switch (type) {
            case 'N', 'F' -> decimals ? ColumnType.REAL : ColumnType.INTEGER;
            case 'D' -> ColumnType.DATE;
            case 'L' -> ColumnType.BOOLEAN;
            default -> ColumnType.TEXT;
        };
    }

    long records() {
        return records;
    }

    /**
     * Reads the next record into the table. It returns false, and reads no value, if the record is marked as deleted.
     */
    boolean next() throws IOException {
        in.readFully(record);
        guard.step(record.length);
        if (record[0] == '*') {
            return false;
        }
        for (Field field : fields) {
            table.put(field.name, READABLE.indexOf(field.type) < 0 ? skip(field) : read(field));
        }
        return true;
    }

    /** Passes over a memo, whose text is in another file, or a binary field. It warns unless the field is blank. */
    private @Nullable Object skip(Field field) {
        if (IntStream.range(field.offset, field.offset + field.width)
                .anyMatch(at -> record[at] != ' ' && record[at] != 0)) {
            guard.warn(
                    FormatWarning.VALUES_LEFT_OUT,
                    "In the .dbf, " + field.place + " is a memo or a binary field, which shapefiles do not have."
                            + " It is empty in the result. To keep it, make it a field of text or numbers.");
        }
        return null;
    }

    /** Reads a value. It ends at a zero byte, after which some writers leave whatever was in their memory. */
    private @Nullable Object read(Field field) {
        int limit = field.offset + field.width;
        int start = field.offset;
        while (field.type != 'C' && start < limit && record[start] == 0) {
            start++;
        }
        int end = start;
        while (end < limit && record[end] != 0) {
            end++;
        }
        while (end > start && record[end - 1] == ' ') {
            end--;
        }
        Number plain =
                field.type == 'N' || field.type == 'F' ? numbers.parse(record, start, end, field.decimals) : null;
        if (plain != null) {
            return plain;
        }
        String text = encoding.decode(Arrays.copyOfRange(record, start, end), end == limit, field.place);
        return text.isEmpty() ? null : field.type == 'C' ? text : value(field, text.strip());
    }

    private static @Nullable Object value(Field field, String text) {
        if (text.matches(field.type == 'D' ? "[*?0 ./-]*" : "[*?]+")) {
            return null;
        }
        if (field.type == 'L') {
            return text.matches("[TtYyFfNn]") ? (Object) text.matches("[TtYy]") : text;
        }
        if (field.type == 'D') {
            try {
                return LocalDate.parse(text.replaceAll("[-/]", ""), DateTimeFormatter.BASIC_ISO_DATE);
            } catch (DateTimeParseException e) {
                return text;
            }
        }
        if (!field.decimals && text.matches("[+-]?\\d+")) {
            BigInteger whole = new BigInteger(text);
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
        }
        double real = TextColumns.number(text.replace(',', '.'));
        return TextColumns.isMissing(text) ? null : Double.isNaN(real) ? text : (Object) real;
    }

    /** The place names the field in a warning. */
    private record Field(String name, String place, char type, int offset, int width, boolean decimals) {}
}
