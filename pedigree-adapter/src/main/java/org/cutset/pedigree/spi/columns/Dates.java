package org.cutset.pedigree.spi.columns;

import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutset.spi.table.Cells;

/**
 * Reads the dates of one column. A date is the number yyyymmdd, with 00 for a month or a day that is not known, so that
 * dates compare as numbers do.
 */
final class Dates {
    /** Stands for text that is no date. */
    static final int NONE = -1;

    private static final String TIME = "(?:[T ,]+\\d{1,2}:\\d\\d.*)?";
    private static final Pattern YEAR = Pattern.compile("(\\d{4})(?:[.,]0+)?");
    private static final Pattern COMPACT = Pattern.compile("(1[5-9]\\d\\d|2[01]\\d\\d)(\\d\\d)(\\d\\d)(?:[.,]0+)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/]|\\.(?=\\d+\\.))(\\d{1,2})(?:[-/.](\\d{1,2})\\.?" + TIME + ")?");
    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(\\d\\d(?=\\.)|\\d{1,2}(?=[-/]))[-/.]((?:1[89]|20)\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4})" + TIME);
    private static final Pattern NAMED_MONTH = Pattern.compile(
            "(?:(\\d{1,2})[-/. ]*)?(\\p{L}{3})\\p{L}*[-/. ]*(?:(\\d{1,2})(?:st|nd|rd|th)?,? )?(\\d{4})" + TIME);
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d{1,2}([-/. ])(\\d{1,2}|\\p{L}{3})\\1\\d\\d" + TIME);
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** How a date such as 03/04/2021 is meant. */
    private enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNCLEAR
    }

    private final Order order;

    /** Learns from a column's values whether its days or its months come first.  */
    Dates(List<String> values) {
        boolean dayFirst = false;
        boolean monthFirst = false;

        for (String value : values) {
            Matcher date = YEAR_LAST.matcher(value);
            if (date.matches()) {
                dayFirst |= number(date, 1) > 12;
                monthFirst |= number(date, 3) > 12;
            }
        }
        order = dayFirst == monthFirst ? Order.UNCLEAR : dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    /** Where the column does not tell, points show that the day comes first. */
    private Order orderOf(Matcher date) {
        return order == Order.UNCLEAR && date.group(2).equals(".") ? Order.DAY_FIRST : order;
    }

    /** Whether a value has the form of a date, and is more than a year. */
    boolean looksLikeOne(String value) {
        return !YEAR.matcher(value).matches() && (parse(value) != NONE || hasShortYear(value));
    }

    static boolean hasShortYear(String value) {
        return SHORT_YEAR.matcher(value).matches();
    }

    /** Whether only the year of this value can be read, since its day could be its month. */
    boolean isUnclear(String value) {
        Matcher date = YEAR_LAST.matcher(value);
        return date.matches() && orderOf(date) == Order.UNCLEAR;
    }

    int parse(String value) {
        Matcher date = YEAR_FIRST.matcher(value);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(YEAR).matches()) {
            return of(number(date, 1), 0, 0);
        }
        if (date.usePattern(MONTH_AND_YEAR).matches()) {
            return of(number(date, 2), number(date, 1), 0);
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return switch (orderOf(date)) {
                case DAY_FIRST -> of(number(date, 4), number(date, 3), number(date, 1));
                case MONTH_FIRST -> of(number(date, 4), number(date, 1), number(date, 3));
                case UNCLEAR -> of(number(date, 4), 0, 0);
            };
        }
        int month = date.usePattern(NAMED_MONTH).matches() ? MONTHS.indexOf(Cells.lower(date.group(2))) + 1 : 0;
        return month == 0 ? NONE : of(number(date, 4), month, Math.max(number(date, 1), number(date, 3)));
    }

    static int year(int date) {
        return date / 10_000;
    }

    /** What a date must be divided by to leave just the parts that this one has. */
    static int unit(int date) {
        return date % 10_000 == 0 ? 10_000 : date % 100 == 0 ? 100 : 1;
    }

    private static int of(int year, int month, int day) {
        boolean exists = month <= 12
                && (month == 0 ? day == 0 : day <= YearMonth.of(year, month).lengthOfMonth());
        return exists ? 10_000 * year + 100 * month + day : NONE;
    }

    private static int number(Matcher date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }
}
