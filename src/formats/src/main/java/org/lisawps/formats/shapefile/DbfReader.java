package org.lisawps.formats.shapefile;

import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Intake;
import org.lisawps.formats.TableBuilder;
import org.lisawps.formats.text.Encodings;
import org.lisawps.formats.text.TextColumns;

/** Reads the records of a dBASE table into a layer. A value that does not fit its field's type stays text. */
final class DbfReader {
    private static final int BLOCK = 32;
    private static final int END_OF_FIELDS = 0x0D;

    /** The language drivers that tell more than that the text is Western, with their code pages. */
    private static final Map<Integer, String> DRIVERS = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"));

    private final DataInputStream in;
    private final TableBuilder table;
    private final Intake intake;
    private final long records;
    private final byte[] record;
    private final Optional<Charset> charset;
    private final List<Field> fields = new ArrayList<>();

    /** The code page is the text of the .cpg, or empty. */
    DbfReader(DataInputStream in, String codePage, TableBuilder table, Intake intake) throws IOException {
        this.in = in;
        this.table = table;
        this.intake = intake;
        byte[] start = new byte[BLOCK];
        in.readFully(start);
        ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        records = Integer.toUnsignedLong(header.getInt(4));
        record = new byte[Short.toUnsignedInt(header.getShort(10))];
        charset = charset(codePage.isEmpty() ? DRIVERS.getOrDefault(header.get(29) & 0xFF, "") : codePage);
        byte[] descriptors = new byte[Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK)];
        in.readFully(descriptors);
        int offset = 1;
        for (int at = 0; at + BLOCK <= descriptors.length && descriptors[at] != END_OF_FIELDS; at += BLOCK) {
            int length = 0;
            while (length < 11 && descriptors[at + length] != 0) {
                length++;
            }
            char type = Character.toUpperCase((char) (descriptors[at + 11] & 0xFF));
            int width = descriptors[at + 16] & 0xFF;
            boolean decimals = descriptors[at + 17] != 0;
            String name = table.declare(decode(descriptors, at, at + length).strip(), declared(type, decimals));
            fields.add(new Field(name, type, offset, width, decimals));
            offset += width;
        }
        if (offset > record.length) {
            throw intake.error("the .dbf is damaged. Export the layer again.");
        }
    }

    private Optional<Charset> charset(String codePage) {
        if (codePage.isEmpty()) {
            return Optional.empty();
        }
        String name = codePage.toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|CP) *", "")
                .replaceFirst("^8859-?", "ISO-8859-")
                .replace("65001", "UTF-8");
        return Optional.of(Stream.of("windows-" + name, "IBM" + name, name)
                .filter(spelling -> spelling.matches("\\w[\\w-]{0,40}")
                        && spelling.charAt(0) != '_'
                        && Charset.isSupported(spelling))
                .map(Charset::forName)
                .findFirst()
                .orElseThrow(() -> intake.error("the .cpg names the unknown encoding "
                        + InputException.excerpt(codePage) + ". Correct or remove that file.")));
    }

    private ColumnType declared(char type, boolean decimals) {
        return switch (type) {
            case 'N', 'F' -> decimals ? ColumnType.REAL : ColumnType.INTEGER;
            case 'D' -> ColumnType.DATE;
            case 'L' -> ColumnType.BOOLEAN;
            case 'C' -> ColumnType.TEXT;
            default ->
                throw intake.error("the .dbf has a field of type " + InputException.excerpt(type)
                        + ", which shapefiles do not have. Export the layer again.");
        };
    }

    long records() {
        return records;
    }

    /** Reads a record into the table. False for one that is marked as deleted. */
    boolean next() throws IOException {
        in.readFully(record);
        intake.step(record.length);
        if (record[0] == '*') {
            return false;
        }
        for (Field field : fields) {
            int end = field.offset + field.width;
            while (end > field.offset && (record[end - 1] == ' ' || record[end - 1] == 0)) {
                end--;
            }
            String text = decode(record, field.offset, end);
            table.put(field.name, text.isEmpty() ? null : field.type == 'C' ? text : value(field, text.strip()));
        }
        return true;
    }

    /** Writers cut text at the width of its field, even within a character, so a broken last one is left out. */
    private String decode(byte[] bytes, int from, int to) {
        byte[] text = Arrays.copyOfRange(bytes, from, to);
        return Encodings.strictly(text, charset.orElse(StandardCharsets.UTF_8))
                .or(() -> charset.map(known -> new String(text, known).replaceFirst("\uFFFD$", ""))
                        .filter(cut -> cut.indexOf('\uFFFD') < 0))
                .or(() -> charset.isPresent() ? Optional.empty() : Encodings.western(text, intake))
                .orElseThrow(() -> intake.error("the text of the .dbf is not in "
                        + charset.orElse(StandardCharsets.UTF_8) + ". Name its true encoding in a .cpg file."));
    }

    private static @Nullable Object value(Field field, String text) {
        if (text.matches("[*?]+|0{8}") && (field.type == 'D' || text.charAt(0) != '0')) {
            return null;
        }
        if (field.type == 'L') {
            return text.matches("[TtYyFfNn]") ? (Object) text.matches("[TtYy]") : text;
        }
        if (field.type == 'D') {
            try {
                return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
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

    private record Field(String name, char type, int offset, int width, boolean decimals) {}
}
