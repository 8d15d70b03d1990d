package org.lisawps.formats.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A date as people type or export it, taken apart. Which of two numbers is the day may still be open, since only the whole
 * column can tell.
 *
 * @param first the day, or if the order is open the first of the two numbers
 * @param second the month, or if the order is open the second of the two numbers
 * @param separator what stands between the two numbers if their order is open, and otherwise empty
 * @param year in full. A year of two digits is taken to be from 1950 to 2049.
 */
record DateText(
        int first,
        int second,
        String separator,
        int year,
        boolean lacksCentury,
        @Nullable LocalTime time,
        @Nullable ZoneOffset zone) {
    private static final int LONGEST = 64;
    private static final int PIVOT = 50;

    private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?,? )?";
    private static final String DAY = "(?<d>\\d{1,2})(?:st|nd|rd|th|er)?";
    private static final String MONTH = "(?<m>\\p{L}{3,10})";
    private static final String YEAR = "(?<y>\\d{4}|\\d\\d)";
    private static final String GAP = "(?: de | of |[-/]|[.,]? |\\., |\\.)";

    private static final Pattern OPEN_ORDER =
            form(WEEKDAY + "(?<d>\\d{1,2})(?<s>[-/.]) ?(?<m>\\d{1,2})\\k<s> ?" + YEAR);
    private static final List<Pattern> FORMS = List.of(
            form("(?<y>\\d{4})(?<s>[-/.]) ?(?<m>\\d{1,2}|\\p{L}{3,10})\\k<s> ?(?<d>\\d{1,2})\\.?"),
            OPEN_ORDER,
            form(WEEKDAY + DAY + GAP + "?" + MONTH + GAP + "?" + YEAR),
            form(WEEKDAY + MONTH + GAP + DAY + GAP + YEAR),
            form("(?<y>\\d{4})\u5E74(?<m>\\d{1,2})\u6708(?<d>\\d{1,2})\u65E5"),
            form("(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)(?=t)"));

    private static final Pattern CLOCK =
            Pattern.compile("(?:t|:|,? (?:at )?)(\\d{1,2})(?:[:h]?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9}))?)?)?"
                    + "(?: ?([ap])\\.? ?m\\.?| uhr)?(?: ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?)");

    private static final Pattern SURELY_TIME = Pattern.compile("t.*|.+[:h].*");
    private static final Map<String, Integer> MONTHS = monthNames();

    private static Pattern form(String date) {
        return Pattern.compile(date + "(?<rest>(?:[tz:, ].*)?)");
    }

    /** The names of the months and their short forms in seven languages, without accents. */
    private static Map<String, Integer> monthNames() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(plain(name.toLowerCase(Locale.ROOT).replace(".", "")), month.getValue());
                }
            }
        }
        return Map.copyOf(months);
    }

    private static String plain(String name) {
        return StringUtils.stripAccents(name);
    }

    /** Takes a text apart, or gives null if it does not have the form of a date. */
    static @Nullable DateText of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String tidy = StringUtils.normalizeSpace(text.replace('\u202F', ' ')).toLowerCase(Locale.ROOT);
        for (Pattern form : FORMS) {
            Matcher date = form.matcher(tidy);
            if (date.matches()) {
                try {
                    return of(date, form.equals(OPEN_ORDER) ? date.group("s") : "");
                } catch (DateTimeException e) {
                    return null;
                }
            }
        }
        return null;
    }

    private static @Nullable DateText of(Matcher date, String separator) {
        String monthText = date.group("m");
        Integer month = StringUtils.isNumeric(monthText) ? Integer.valueOf(monthText) : MONTHS.get(plain(monthText));
        boolean lacksCentury = date.group("y").length() == 2;
        // Text such as 1.2.10 or 1-2-10 is more likely a version or a code.
        boolean isCode = lacksCentury
                && Set.of("-", ".").contains(separator)
                && date.group("d").length() + monthText.length() < 4;
        if (month == null || isCode) {
            return null;
        }
        int day = Integer.parseInt(date.group("d"));
        int year = Integer.parseInt(date.group("y"));
        year += !lacksCentury ? 0 : year < PIVOT ? 2000 : 1900;
        String rest = date.group("rest");
        if (rest.isEmpty() || rest.equals("z")) {
            return new DateText(day, month, separator, year, lacksCentury, null, null);
        }
        Matcher clock = CLOCK.matcher(rest);
        // Without minutes or AM or PM, or without a colon outside ISO 8601, a number after a date is no time.
        if (!clock.matches()
                || (clock.group(5) == null
                        && (clock.group(2) == null || !SURELY_TIME.matcher(rest).matches()))) {
            return null;
        }
        ZoneOffset zone =
                clock.group(7) != null ? ZoneOffset.of(clock.group(7)) : clock.group(6) != null ? ZoneOffset.UTC : null;
        return new DateText(day, month, separator, year, lacksCentury, time(clock), zone);
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(5) != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                    + (clock.group(5).equals("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                orZero(clock.group(2)),
                orZero(clock.group(3)),
                orZero(StringUtils.rightPad(clock.group(4), 9, '0')));
    }

    private static int orZero(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    boolean hasOpenOrder() {
        return !separator.isEmpty();
    }

    /** The date or the time, or null if there is no such day. A time keeps its offset, or its lack of one. */
    @Nullable
    Temporal value(boolean dayFirst) {
        boolean swapped = hasOpenOrder() && !dayFirst;
        int month = swapped ? first : second;
        int day = swapped ? second : first;
        if (year < 1000 || month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            return null;
        }
        LocalDate date = LocalDate.of(year, month, day);
        if (time == null) {
            return date;
        }
        LocalDateTime local = date.atTime(time);
        return zone == null ? local : zone.equals(ZoneOffset.UTC) ? local.toInstant(zone) : local.atOffset(zone);
    }
}
