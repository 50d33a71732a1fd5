package org.cutset.spi.text;

import java.util.function.Function;
import org.cutset.Remedy;
import org.cutset.Setting;

/**
 * Something that a file left open, and how it was settled.
 *
 * @param override what the user can do to have it otherwise, whose wording is empty if there is nothing to choose
 * @param isWarning whether a wrong result is likely enough that even a quiet run must say it
 */
public record Guess(String text, Remedy override, boolean isWarning) {
    /** The guess in one line, with these names for the settings. */
    public String describe(Function<Setting.Choice, String> names) {
        return override.wording().isEmpty() ? text : text + " (to override: " + override.describe(names) + ")";
    }
}
