package org.lisawps.formats.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.core.InputException;
import org.lisawps.core.Warning;
import org.lisawps.formats.Column;
import org.lisawps.formats.ColumnType;
import org.lisawps.formats.FormatWarning;
import org.lisawps.formats.ReadGuard;
import org.lisawps.formats.ValueList;

/**
 * Gives types to columns that were read as text: numbers, truth values and {@linkplain DateColumns dates}. A column changes only if every value fits the new type. So codes such
 * as 007 stay text. So does a column with one stray word, which is refused only if it is analysed.
 */
public final class TextColumns {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "null", "nan");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern CODE = Pattern.compile("\\d+[eE]\\d+");
    private static final Pattern UP_TO_MILLION = Pattern.compile("-?(0|[1-9]\\d{0,2}(\\.\\d{3})?)");
    private static final int LONGEST_NUMBER = 64;
    private static final int DOUBLE_DIGITS = 17;

    private final NumberStyle style;

    TextColumns(NumberStyle style) {
        this.style = style;
    }

    /** Whether text stands for a missing number. */
    public static boolean isMissing(String text) {
        boolean startsWithDigit = !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
        return !startsWithDigit
                && text.length() < LONGEST_NUMBER
                && MISSING.contains(trim(text).toLowerCase(Locale.ROOT));
    }

    /** Strips surrounding space, including the no-break spaces of spreadsheets and web pages. */
    public static String trim(String text) {
        return StringUtils.strip(text.strip(), " \u00A0\u202F");
    }

    /**
     * Parses a finite number in plain decimal notation, and gives NaN for other text. Java would also take 5f, 0x10 and
     * Infinity.
     */
    public static double number(String text) {
        String trimmed = trim(text);
        double number = DECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
        return Double.isInfinite(number) ? Double.NaN : number;
    }

    /** Parses a cell as {@link #number} does, and also a whole number with spaces between its thousands. */
    public static double cellNumber(String text) {
        double number = number(text);
        return Double.isNaN(number) && text.length() <= LONGEST_NUMBER && Codes.isSpaced(trim(text))
                ? localNumber(text, false)
                : number;
    }

    /** Parses a number that may have thousands separators, and gives NaN for other text. */
    public static double localNumber(String text, boolean decimalComma) {
        return new TextColumns(decimalComma ? NumberStyle.COMMA : NumberStyle.POINT).parse(trim(text))
                        instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    /**
     * Whether a column that could be given a type should stay as it came. That is so for codes, which would lose their
     * spelling. It can be analysed all the same.
     *
     * @param isMeant whether the file could have held numbers, so that a column of nothing but text is meant as text
     */
    public static boolean staysText(Column text, Column typed, boolean isMeant) {
        if (text.type() != ColumnType.TEXT || !typed.type().isNumeric()) {
            return false;
        }
        return (isMeant || Codes.areCodes(text, typed)) && sameNumbers(text, typed);
    }

    private static boolean sameNumbers(Column text, Column typed) {
        return IntStream.range(0, text.values().size())
                .allMatch(row -> !(typed.values().get(row) instanceof Number number)
                        || (text.values().get(row) instanceof String cell && cellNumber(cell) == number.doubleValue()));
    }

    /**
     * Warns of text that is read with decimal points, although its points look like thousands separators. They do if each
     * has three digits after it, and they stand beside larger numbers without any, as 1.762 beside 770.
     */
    public static Optional<Warning> doubtPoints(Column text) {
        String pointed = null;
        boolean large = false;
        for (Object value : text.values()) {
            String cell = value == null ? "" : value instanceof String sent ? trim(sent) : "?";
            if (!isMissing(cell) && !UP_TO_MILLION.matcher(cell).matches()) {
                return Optional.empty();
            }
            pointed = pointed == null && cell.contains(".") ? cell : pointed;
            large |= !cell.contains(".") && Math.abs(number(cell)) >= 10;
        }
        return pointed != null && large
                ? Optional.of(ambiguous(text.name(), pointed, number(pointed)))
                : Optional.empty();
    }

    /**
     * Finds the first row, from the given one on, whose text is no number in any style. That value kept the column
     * text.
     */
    public static OptionalInt culprit(Column column, int from) {
        return IntStream.range(from, column.values().size())
                .filter(row -> column.values().get(row) instanceof String text
                        && !isMissing(text)
                        && Double.isNaN(number(text))
                        && Stream.of(NumberStyle.values())
                                .noneMatch(style -> new TextColumns(style).parse(trim(text)) instanceof Number))
                .findFirst();
    }

    /** Gives types to columns whose numbers have a decimal point and no thousands separator, as in XML. */
    public static List<Column> plain(List<Column> columns, ReadGuard guard) {
        List<Column> typed = new ArrayList<>();
        for (Column column : columns) {
            Column numbers =
                    new TextColumns(NumberStyle.PLAIN).typed(column, guard).orElse(column);
            doubtPoints(column).ifPresent(guard::warn);
            typed.add(staysText(column, numbers, false) ? column : numbers);
        }
        return DateColumns.typed(typed, guard);
    }

    /**
     * Gives types to columns whose numbers may be written in any country's way, as a spreadsheet writes them.
     *
     * <p>A column such as 1,234 and 2,500 can be read in two ways, so it follows the decimal sign of the other columns.
     * If they do not tell, a column with commas stays text, and a point is taken as a decimal point.
     */
    public static List<Column> local(List<Column> columns, Decimals decimals, ReadGuard guard) {
        List<Optional<Column>> pointed = columns.stream()
                .map(column -> new TextColumns(NumberStyle.POINT).typed(column, guard))
                .toList();
        // In a file that is separated by commas and has decimal points elsewhere, "1,2" is a list and not a number.
        boolean pointsOnly = decimals == Decimals.POINT_LIKELY
                && pointed.stream().flatMap(Optional::stream).anyMatch(column -> column.type() == ColumnType.REAL);
        List<Optional<Column>> commas = columns.stream()
                .map(column ->
                        new TextColumns(NumberStyle.COMMA).typed(column, guard).filter(unused -> !pointsOnly))
                .toList();
        boolean point = IntStream.range(0, columns.size())
                .anyMatch(i -> pointed.get(i).isPresent() && commas.get(i).isEmpty());
        boolean comma = decimals == Decimals.COMMA
                || IntStream.range(0, columns.size())
                        .anyMatch(i -> pointed.get(i).isEmpty() && commas.get(i).isPresent());
        List<Column> typed = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column text = columns.get(i);
            Optional<Column> asPoint = pointed.get(i);
            Optional<Column> asComma = commas.get(i);
            if (asPoint.isEmpty() || asComma.isEmpty() || asPoint.equals(asComma)) {
                asPoint.flatMap(unused -> doubtPoints(text)).ifPresent(guard::warn);
                typed.add(asPoint.or(() -> asComma).orElse(text));
            } else {
                Column chosen = comma && !point ? asComma.get() : asPoint.get();
                typed.add(settle(text, chosen, point != comma, comma || (decimals == Decimals.OPEN && !point), guard));
            }
            typed.set(i, settleLedger(text, typed.get(i), guard));
        }
        return DateColumns.typed(typed, guard);
    }

    /** Decides on a column that can be read in two ways, and warns if the decision is in doubt. */
    private static Column settle(
            Column text, Column chosen, boolean othersTell, boolean pointIsInDoubt, ReadGuard guard) {
        boolean hasComma =
                text.values().stream().anyMatch(value -> String.valueOf(value).contains(","));
        if (hasComma && !othersTell) {
            return text;
        }
        if (hasComma || pointIsInDoubt || doubtPoints(text).isPresent()) {
            warnAmbiguous(text, chosen, guard);
        }
        return chosen;
    }

    private static void warnAmbiguous(Column text, Column numbers, ReadGuard guard) {
        int row = IntStream.range(0, text.values().size())
                .filter(at -> String.valueOf(text.values().get(at)).matches(".*[.,].*"))
                .findFirst()
                .orElse(0);
        guard.warn(ambiguous(
                text.name(),
                String.valueOf(text.values().get(row)),
                numbers.values().get(row)));
    }

    static Warning ambiguous(String column, String text, @Nullable Object number) {
        return new Warning(
                FormatWarning.AMBIGUOUS_NUMBERS,
                "In " + InputException.excerpt(column) + ", " + InputException.excerpt(text) + " was read as "
                        + (number instanceof BigDecimal exact ? (Object) exact.doubleValue() : number)
                        + ". If that is wrong, save the numbers plainly, with a decimal point and without thousands separators or brackets.");
    }

    /** The column with its values parsed in this style, or nothing if one of them does not fit. */
    private Optional<Column> typed(Column column, ReadGuard guard) {
        if (column.type() != ColumnType.TEXT) {
            return Optional.empty();
        }
        ValueList values = new ValueList();
        for (Object value : column.values()) {
            guard.step(16);
            boolean missing = value == null || (value instanceof String text && isMissing(text));
            // In a workbook, numbers can stand among the text.
            Object typed = missing
                    ? null
                    : value instanceof String text
                            ? parse(trim(text))
                            : value instanceof Number || value instanceof Boolean ? value : null;
            if (typed == null && !missing) {
                return Optional.empty();
            }
            values.append(typed);
        }
        return Optional.of(Column.of(column.name(), values)).filter(typed -> typed.type() != ColumnType.TEXT);
    }

    /** Puts the minus sign of a ledger, (5) or 5-, in front, and turns the wide digits of East Asian text into plain ones. */
    private static String usualForm(String text) {
        String narrow = !text.isEmpty() && text.charAt(text.length() - 1) >= '\uFF10'
                ? Normalizer.normalize(text, Normalizer.Form.NFKC)
                : text;
        return isLedgerNegative(narrow)
                ? "-" + narrow.substring(narrow.endsWith(")") ? 1 : 0, narrow.length() - 1)
                : narrow;
    }

    private static boolean isLedgerNegative(String text) {
        return text.endsWith("-") || (text.startsWith("(") && text.endsWith(")"));
    }

    /**
     * Brackets also mark footnotes and figures that are unreliable. So reading them as a minus sign is told, and a column
     * that has only such whole numbers stays text.
     */
    private static Column settleLedger(Column text, Column typed, ReadGuard guard) {
        if (text.type() != ColumnType.TEXT || !typed.type().isNumeric()) {
            return typed;
        }
        int[] rows = IntStream.range(0, text.values().size())
                .filter(row -> text.values().get(row) instanceof String cell && isLedgerNegative(trim(cell)))
                .toArray();
        if (rows.length == 0) {
            return typed;
        }
        if (typed.type() == ColumnType.INTEGER
                && typed.values().stream().filter(Objects::nonNull).count() == rows.length) {
            return text;
        }
        guard.warn(ambiguous(
                text.name(),
                String.valueOf(text.values().get(rows[0])),
                typed.values().get(rows[0])));
        return typed;
    }

    @Nullable
    Object parse(String sent) {
        return style.isSimple(sent) ? value(sent.replace(style.decimal.charAt(0), '.')) : parseAnyForm(sent);
    }

    @Nullable
    Object parseAnyForm(String sent) {
        String text = style == NumberStyle.PLAIN ? sent : usualForm(sent);
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.valueOf(text);
        }
        // Text such as 1E2 is taken for a code. Every program writes such a number with a decimal sign or a signed
        // exponent.
        if (text.length() > LONGEST_NUMBER
                || CODE.matcher(text).matches()
                || !style.number.matcher(text).matches()) {
            return null;
        }
        return value(StringUtils.replaceChars(text, "\u2212" + style.decimal + style.grouping, "-."));
    }

    /** The value of a number as Java writes it, or null if no type holds it. */
    private static @Nullable Object value(String plain) {
        boolean exponent = plain.indexOf('e') >= 0 || plain.indexOf('E') >= 0;
        if (exponent || plain.indexOf('.') >= 0) {
            double real = NumberInput.parseDouble(plain, true);
            // A double would forget the last zero of 12.50, which the formats that are text can keep.
            boolean padded = plain.length() <= DOUBLE_DIGITS
                    && Math.abs(real) >= 1e-3
                    && plain.endsWith("0")
                    && !plain.endsWith(".0")
                    && !exponent;
            return Double.isInfinite(real) ? null : padded ? new BigDecimal(plain) : (Object) real;
        }
        return plain.length() <= DOUBLE_DIGITS + 1 ? Long.valueOf(plain) : null;
    }

    /** What is known of a file's decimal sign before its columns are looked at. */
    public enum Decimals {
        POINT_LIKELY,
        OPEN,
        COMMA
    }

    /**
     * A way to write numbers: its decimal sign and its thousands separators. None allows leading zeros, which mark a
     * code.
     */
    enum NumberStyle {
        PLAIN(".", ""),
        POINT(".", ", '\u2019\u00A0\u202F"),
        COMMA(",", ". '\u2019\u00A0\u202F");

        private final String decimal;
        private final String grouping;
        private final Pattern number;

        NumberStyle(String decimal, String grouping) {
            this.decimal = decimal;
            this.grouping = grouping;
            String grouped = grouping.isEmpty() ? "" : "|[1-9]\\d{0,2}(?:[" + grouping + "]\\d{3})+";
            number = Pattern.compile("[-\u2212]?(?:(?:0|[1-9]\\d*" + grouped + ")(?:[" + decimal + "]\\d+)?|[" + decimal
                    + "]\\d+)(?:[eE][+-]?\\d{1,3})?");
        }

        /** Whether a number is only digits, perhaps with a minus and the decimal sign. Nearly all are, and these need no pattern. */
        boolean isSimple(String text) {
            int start = text.startsWith("-") ? 1 : 0;
            int sign = text.indexOf(decimal.charAt(0));
            int wholeDigits = (sign < 0 ? text.length() : sign) - start;
            boolean simple = text.length() <= LONGEST_NUMBER
                    && sign < text.length() - 1
                    && (wholeDigits == 1 || (wholeDigits > 1 && text.charAt(start) != '0'));
            for (int at = start; simple && at < text.length(); at++) {
                simple = at == sign || (text.charAt(at) >= '0' && text.charAt(at) <= '9');
            }
            return simple;
        }
    }
}
