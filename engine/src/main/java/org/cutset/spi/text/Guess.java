package org.cutset.spi.text;

/**
 * Something that a file left open, and how it was settled.
 *
 * @param override what the user can do to have it otherwise, such as an option; empty if there is nothing to choose
 * @param isWarning whether a wrong result is likely enough that even a quiet run must say it
 */
public record Guess(String text, String override, boolean isWarning) {
    @Override
    public String toString() {
        return override.isEmpty() ? text : text + " (to override: " + override + ")";
    }
}
