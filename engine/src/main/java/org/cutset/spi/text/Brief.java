package org.cutset.spi.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of the short texts in which results print themselves. */
public final class Brief {
    private static final int MOST_ITEMS = 10;
    private static final MathContext DIGITS = new MathContext(4);

    private Brief() {}

    /** The first few of so many items. The others are never worked out. */
    public static String list(Stream<?> items, long count, String separator) {
        String shown = items.limit(MOST_ITEMS).map(Object::toString).collect(Collectors.joining(separator));
        return count <= MOST_ITEMS ? shown : shown + separator + "... and " + (count - MOST_ITEMS) + " more";
    }

    /** The start of a text, with dots if there is more. */
    public static String start(String text, int characters) {
        return text.length() <= characters ? text : text.substring(0, characters) + "...";
    }

    /** A probability or its error to four significant digits, so that only 0 is shown as 0. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toString()
                : Double.toString(value);
    }

    public static String logarithm(double value) {
        return String.format(Locale.ROOT, "%.6f", Math.abs(value) < 5e-7 ? 0 : value);
    }

    /** The state of each variable. */
    public static String states(Map<String, String> configuration) {
        return list(
                configuration.entrySet().stream().map(state -> state.getKey() + " = " + state.getValue()),
                configuration.size(),
                ", ");
    }
}
