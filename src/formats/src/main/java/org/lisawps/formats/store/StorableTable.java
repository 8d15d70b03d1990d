package org.lisawps.formats.store;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.Crs;
import org.lisawps.formats.FeatureTable;

/**
 * A table in the form that a database can hold and a WFS can serve: its column names are XML names of at most 63 bytes
 * that differ by more than case, and the source's ids are in a column.
 *
 * @param features with a warning for each kind of change that this took
 * @param keyColumn a free name for the row number
 * @param geometryColumn a free name for the geometry
 */
public record StorableTable(FeatureTable features, Crs crs, int epsg, String keyColumn, String geometryColumn) {
    public static final String ID_COLUMN = "lisa_id";

    /** PostgreSQL's limit. */
    private static final int LONGEST_NAME = 63;

    /** Letters that every edition of XML 1.0 allows in a name: Latin, Greek, Cyrillic, Hebrew, Arabic, Thai, CJK. */
    private static final String LETTERS = "A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u0131\\u0134-\\u013E"
            + "\\u0141-\\u0148\\u014A-\\u017E\\u0180-\\u01C3\\u0386\\u0388-\\u038A\\u038C\\u038E-\\u03A1\\u03A3-\\u03CE"
            + "\\u0401-\\u040C\\u040E-\\u044F\\u0451-\\u045C\\u045E-\\u0481\\u0490-\\u04C4\\u05D0-\\u05EA\\u0621-\\u063A"
            + "\\u0641-\\u064A\\u0E01-\\u0E2E\\u1EA0-\\u1EF9\\u3041-\\u3094\\u30A1-\\u30FA\\u4E00-\\u9FA5\\uAC00-\\uD7A3";

    private static final Pattern NOT_IN_NAME =
            Pattern.compile("[^" + LETTERS + "0-9.\\-\\u0E30-\\u0E3A\\u0E40-\\u0E4E\\u30FC]");
    private static final Pattern NAME_START = Pattern.compile("[" + LETTERS + "]");

    /** PostgreSQL's system columns, and SQLite's name for the row number. */
    private static final Set<String> RESERVED = Set.of("xmin", "xmax", "cmin", "cmax", "ctid", "tableoid", "rowid");

    /** Fails unless a layer in this system can be published, and gives its EPSG code. */
    public static int requireEpsg(FeatureTable table) {
        Crs crs = table.crs();
        if (crs == null || crs.epsg() == null) {
            throw new InputException(
                    "crs",
                    "a published layer needs a coordinate reference system with an EPSG code, and the data has none."
                            + " Give one in crs, such as EPSG:32632, or EPSG:404000 for an arbitrary plane.");
        }
        return crs.epsg();
    }

    public static StorableTable of(FeatureTable table) {
        int epsg = requireEpsg(table);
        List<Column> source = new ArrayList<>(table.columns());
        // A result that is analysed again still has the first source's ids.
        if (table.column(ID_COLUMN).isEmpty() && table.ids().stream().anyMatch(Objects::nonNull)) {
            source.add(Column.of(ID_COLUMN, table.ids()));
        }
        Set<String> taken = new HashSet<>(RESERVED);
        // Names that are fine are claimed first, so that a repaired name never displaces one. Among those, lower case
        // goes
        // first: the columns that we add are, and the styles depend on their names.
        boolean[] fine = new boolean[source.size()];
        for (boolean lowerCase : List.of(true, false)) {
            for (int i = 0; i < fine.length; i++) {
                String name = source.get(i).name();
                fine[i] |= name.equals(folded(name)) == lowerCase
                        && name.equals(repaired(name))
                        && taken.add(folded(name));
            }
        }
        List<Column> columns = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        List<String> asText = new ArrayList<>();
        for (int i = 0; i < source.size(); i++) {
            Column column = source.get(i);
            String name = fine[i] ? column.name() : free(repaired(column.name()), taken);
            columns.add(new Column(name, column.type(), column.values()));
            if (!fine[i]) {
                renamed.add(InputException.excerpt(column.name()) + " is " + name);
            }
            if (column.type() == ColumnType.TEXT
                    && column.values().stream().anyMatch(value -> value != null && !(value instanceof String))) {
                asText.add(name);
            }
        }
        return new StorableTable(
                table.withColumns(columns).withWarnings(warnings(renamed, asText)),
                Objects.requireNonNull(table.crs()),
                epsg,
                free("fid", taken),
                free("geom", taken));
    }

    private static List<Warning> warnings(List<String> renamed, List<String> asText) {
        List<Warning> warnings = new ArrayList<>();
        if (!renamed.isEmpty()) {
            warnings.add(new Warning(
                    "renamed-columns",
                    "Some column names cannot be stored or served by WFS. In the published layer "
                            + String.join(", ", renamed) + ". Rename them in your data to choose the names yourself."));
        }
        if (!asText.isEmpty()) {
            warnings.add(new Warning(
                    "stored-as-text",
                    "These columns hold lists, mixed types or very long numbers, so the published layer has them as"
                            + " text: " + String.join(", ", asText) + ". Use the result output for their own types."));
        }
        return warnings;
    }

    private static String repaired(String name) {
        String legal = NOT_IN_NAME.matcher(name).replaceAll("_");
        return cut(NAME_START.matcher(legal).lookingAt() ? legal : "_" + legal, LONGEST_NAME);
    }

    private static String free(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(folded(candidate)); number++) {
            String suffix = "_" + number;
            candidate = cut(name, LONGEST_NAME - suffix.length()) + suffix;
        }
        return candidate;
    }

    private static String cut(String name, int bytes) {
        String cut = name.substring(0, Math.min(name.length(), bytes));
        while (cut.getBytes(StandardCharsets.UTF_8).length > bytes) {
            cut = cut.substring(0, cut.length() - 1);
        }
        return cut;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
