package org.cutset.jobs.compare;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A method as {@code compare} names it.
 *
 * @param name as typed, such as {@code esip-7}
 */
record ComparedMethod(String name, String method, OptionalInt cutset) {
    private static final Pattern WITH_CUTSET = Pattern.compile("(.+)-(\\d{1,4})");

    static ComparedMethod of(String name, OptionalInt usualCutset) {
        Matcher parts = WITH_CUTSET.matcher(name);
        return parts.matches()
                ? new ComparedMethod(name, parts.group(1), OptionalInt.of(Integer.parseInt(parts.group(2))))
                : new ComparedMethod(name, name, usualCutset);
    }
}
