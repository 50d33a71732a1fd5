package org.cutset.jobs.options;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutset.InvalidInputException;

/** Reads amounts of memory and time as people write them. */
public final class Units {
    private static final Pattern AMOUNT = Pattern.compile("([0-9]*\\.?[0-9]+)\\s*([a-z]*)");

    private Units() {}

    /** Such as 512M or 2G, in powers of 1024. */
    public static long bytes(String text) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT).replaceFirst("i?b$", ""));
        int power = amount.matches() ? List.of("", "k", "m", "g", "t").indexOf(amount.group(2)) : -1;
        if (power < 0) {
            throw new InvalidInputException("'" + text + "' is no amount of memory; write it like 512M or 2G");
        }
        return (long) (Double.parseDouble(amount.group(1)) * Math.pow(1024, power));
    }

    /** Such as 90s, 10min or 2h; a bare number is seconds. */
    public static Duration duration(String text) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        double millis = switch (amount.matches() ? amount.group(2) : "?") {
            case "ms" -> 1;
            case "", "s", "sec" -> 1e3;
            case "m", "min" -> 6e4;
            case "h" -> 3.6e6;
            default ->
                throw new InvalidInputException("'" + text + "' is no length of time; write it like 90s, 10min or 2h");
        };
        return Duration.ofMillis((long) (Double.parseDouble(amount.group(1)) * millis));
    }
}
