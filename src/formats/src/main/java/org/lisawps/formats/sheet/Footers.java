package org.lisawps.formats.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lisawps.formats.Column;
import org.lisawps.formats.FeatureTable;
import org.lisawps.formats.text.TextColumns;

/**
 * Tells the notes, the totals and a row of units in a sheet from its data. A word alone never makes a total, since a filling station can
 * be named Total. The row must also add up, or lack a place, or end a table that has no places.
 */
final class Footers {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand|sub)[ -]?)?(totals?|totale?s?|totaal|totalt|sum|summe|suma|somme|(zwischen|gesamt)summe|(ins)?gesamt"
                    + "|gesamtergebnis|average|mean)(:|\\s.{0,40})?|.{1,40}\\stotal:?");
    private static final Pattern NOTE_START = Pattern.compile(
            "(?isu)[*#\u00A9\u2020].*|(data )?(sources?|notes?|quelle|fuente|fonte|bron)\\s*:.*|[^:]{1,40}:");
    private static final Pattern SENTENCE = Pattern.compile("(?s)[^:]*:\\s.*|(\\S+\\s+){5}.*");
    private static final Pattern PLACE_START =
            Pattern.compile("(?i)[-+.,\\d]|SRID=|MULTI|POINT|LINE|POLY|GEOM|CIRC|COMPOUND|CURVE");
    private static final int LONGEST_LABEL = 60;

    /** A last row without a label must be the sum of at least so many rows, lest it add up by chance. */
    private static final int FEWEST_UNLABELLED = 4;

    private final PlaceColumns place;

    /** The rows that have the label of a total, by their position among the rows that were added. */
    private final Map<Integer, String> labelled = new TreeMap<>();

    /** The latest rows, if they all are text that may be a note. */
    private final Map<Integer, String> trailing = new TreeMap<>();

    private List<?> last = List.of();
    private boolean afterGap;

    Footers(PlaceColumns place) {
        this.place = place;
    }

    void blankRow() {
        afterGap = true;
    }

    /** Whether a row is a note or a total wherever it stands, since it has words where its place should be. */
    boolean isCertain(List<?> cells, int width) {
        int first = firstFilled(cells);
        String label = TextColumns.trim(cells.get(first).toString());
        boolean alone = Header.filled(cells) == 1;
        if (first != place.wkt() && first != place.x() && first != place.y()) {
            return alone && cells.size() == 1 && width > 1;
        }
        boolean isPlace =
                TextColumns.isMissing(label) || PLACE_START.matcher(label).lookingAt();
        return !isPlace && (alone || isTotal(label) || NOTE_START.matcher(label).matches());
    }

    /** Notes a row that has been added to the table at this position. */
    void add(int row, List<?> cells) {
        last = cells;
        String label = cells.get(firstFilled(cells)) instanceof String text ? TextColumns.trim(text) : "";
        int filled = Header.filled(cells);
        if (isTotal(label)) {
            labelled.put(row, Header.text(cells));
        }
        boolean note = filled <= 2
                && row > 0
                && lacksPlace(cells)
                && label.codePoints().anyMatch(Character::isLetter)
                && (filled == 1
                        ? cells.size() > 1
                                && (afterGap
                                        || !trailing.isEmpty()
                                        || startsNote(label)
                                        || SENTENCE.matcher(label).matches())
                        : label.endsWith(":") && !isTotal(label));
        if (note) {
            trailing.put(row, Header.text(cells));
        } else {
            trailing.clear();
        }
        afterGap = false;
    }

    private static boolean startsNote(String label) {
        return NOTE_START.matcher(label).matches();
    }

    private static boolean isTotal(String label) {
        // Most labels are numbers. Every total starts with a letter or has a space.
        boolean hasWords =
                !label.isEmpty() && (Character.isLetter(label.charAt(0)) || StringUtils.containsWhitespace(label));
        return hasWords
                && label.length() <= LONGEST_LABEL
                && TOTAL.matcher(label).matches();
    }

    private boolean lacksPlace(List<?> cells) {
        return IntStream.of(place.wkt(), place.x(), place.y())
                .allMatch(column -> Header.isBlank(Header.cell(cells, column)));
    }

    private static int firstFilled(List<?> cells) {
        int first = 0;
        while (Header.isBlank(cells.get(first))) {
            first++;
        }
        return first;
    }

    /** The text of the rows to leave out, by their position. It takes the rows that were added, before they have types. */
    Map<Integer, String> find(FeatureTable table, IntPredicate hasPlace) {
        Map<Integer, String> found = new TreeMap<>(trailing);
        int end = table.size() - trailing.size();
        Set<Integer> totals = new HashSet<>();
        if (!labelled.isEmpty()) {
            table.columns().forEach(column -> totals.addAll(addingUp(column, end)));
        }
        boolean placed = !place.equals(PlaceColumns.NONE);
        boolean atEnd = true;
        for (int row = end - 1; row >= 0 && !labelled.isEmpty(); row--) {
            String text = labelled.get(row);
            atEnd &= text != null;
            if (text != null
                    && (totals.contains(row)
                            || (placed ? !hasPlace.test(row) : atEnd && labelled.size() < end / 2 + 1))) {
                found.put(row, text);
            }
        }
        if (found.isEmpty() && end > FEWEST_UNLABELLED && place.wkt() < 0 && isSumOfAll(table, end - 1)) {
            found.put(end - 1, Header.text(last));
        }
        if (end > 2 && isUnits(table, end, found.keySet())) {
            found.put(
                    0,
                    Header.text(table.columns().stream()
                            .map(column -> column.values().get(0))
                            .filter(Objects::nonNull)
                            .toList()));
        }
        return found;
    }

    /**
     * Whether the first row holds units or a second set of headings: it has no number, and words above the columns of
     * numbers. A row of data can have one word for all its missing values, so that is not enough.
     */
    private boolean isUnits(FeatureTable table, int end, Set<Integer> leftOut) {
        if (table.columns().stream().anyMatch(column -> isNumber(column.values().get(0)))
                || (place.wkt() >= 0 && table.geometries().get(0) != null)) {
            return false;
        }
        List<String> words = table.columns().stream()
                .filter(column -> column.values().get(0) instanceof String text && !TextColumns.isMissing(text))
                .filter(column -> isNumber(column.values().get(1))
                        && IntStream.range(2, end)
                                .filter(row -> !leftOut.contains(row))
                                .mapToObj(column.values()::get)
                                .allMatch(cell ->
                                        cell == null || isNumber(cell) || TextColumns.isMissing(cell.toString())))
                .map(column -> String.valueOf(column.values().get(0)))
                .distinct()
                .toList();
        return words.size() > 1
                || (words.size() == 1 && table.columns().get(0).values().get(0) == null);
    }

    private static boolean isNumber(@Nullable Object cell) {
        return !Double.isNaN(number(cell, false)) || !Double.isNaN(number(cell, true));
    }

    /** The labelled rows whose number in this column is the sum of all rows above, or of those since the last label. */
    private Set<Integer> addingUp(Column column, int end) {
        Set<Integer> totals = new HashSet<>();
        for (boolean comma : new boolean[] {false, true}) {
            double all = 0;
            double group = 0;
            int members = 0;
            for (int row = 0; row < end; row++) {
                double value = number(column.values().get(row), comma);
                if (labelled.containsKey(row)) {
                    if ((members > 1 && isClose(value, group)) || (row > 1 && isClose(value, all))) {
                        totals.add(row);
                    }
                    group = 0;
                    members = 0;
                } else if (!Double.isNaN(value)) {
                    all += value;
                    group += value;
                    members++;
                }
            }
        }
        return totals;
    }

    /** Whether a row has a blank cell or several numbers, and nothing but the sums of the rows above. */
    private static boolean isSumOfAll(FeatureTable table, int row) {
        List<Column> filled = table.columns().stream()
                .filter(column -> column.values().get(row) != null)
                .toList();
        return (filled.size() < table.columns().size() || filled.size() > 2)
                && !filled.isEmpty()
                && Stream.of(false, true)
                        .anyMatch(comma -> filled.stream().allMatch(column -> isSum(column, row, comma)));
    }

    private static boolean isSum(Column column, int row, boolean comma) {
        double total = number(column.values().get(row), comma);
        return !Double.isNaN(total)
                && isClose(
                        total,
                        IntStream.range(0, row)
                                .mapToDouble(above -> number(column.values().get(above), comma))
                                .filter(Double::isFinite)
                                .sum());
    }

    private static double number(@Nullable Object cell, boolean decimalComma) {
        return cell instanceof Number number
                ? number.doubleValue()
                : cell instanceof String text ? TextColumns.localNumber(text, decimalComma) : Double.NaN;
    }

    private static boolean isClose(double total, double sum) {
        return total != 0 && Math.abs(total - sum) <= 1e-6 * Math.abs(total);
    }
}
