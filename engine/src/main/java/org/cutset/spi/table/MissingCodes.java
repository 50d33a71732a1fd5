package org.cutset.spi.table;

import java.util.List;

/**
 * The user's own codes for a missing value, beside the usual ones. A number matches in any spelling, and a word in any
 * case.
 */
public record MissingCodes(List<String> codes) {
    /** Whether a cell is one of the user's codes. */
    public boolean includes(String cell) {
        return !codes.isEmpty() && codes.stream().anyMatch(code -> Cells.isSameValue(code, cell));
    }

    /** Whether a cell is one of the user's codes, or a usual spelling of a missing value. */
    public boolean isMissing(String cell) {
        return Cells.isMissing(cell) || includes(cell);
    }

    /** An empty code is how a user says that no others are to be guessed. */
    public boolean allowsGuesses() {
        return !codes.contains("");
    }

    /** The codes for a column in which 0 is an ordinary value, whatever it means in the column of records. */
    public MissingCodes withoutZero() {
        return new MissingCodes(
                codes.stream().filter(code -> Cells.number(code) != 0).toList());
    }
}
