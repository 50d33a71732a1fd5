package org.cutset.spi.table;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the caller's tables look like.
 *
 * @param isHeader whether a cell is the name of a known column
 * @param leastHeaders how many known names make a row the header
 * @param isTypical whether a header marks the wanted sheet among several
 * @param isKey whether a cell is known from elsewhere to belong in a row of data, as an ID of the pedigree is
 * @param keepsBlankRows whether a row of empty cells means something
 * @param namesAreValues whether a row of data could pass for the header, which must then come first, and once
 */
public record Expected(
        Predicate<String> isHeader,
        int leastHeaders,
        Predicate<String> isTypical,
        Optional<Predicate<String>> isKey,
        boolean keepsBlankRows,
        boolean namesAreValues) {
    /** A table whose header has at least so many of these names. */
    public static Expected headers(Predicate<String> isHeader, int least) {
        return new Expected(isHeader, least, isHeader, Optional.empty(), false, false);
    }

    public Expected preferring(Predicate<String> typical) {
        return new Expected(isHeader, leastHeaders, typical, isKey, keepsBlankRows, namesAreValues);
    }

    public Expected withKeys(Predicate<String> known) {
        return new Expected(isHeader, leastHeaders, isTypical, Optional.of(known), keepsBlankRows, namesAreValues);
    }

    boolean knows(String cell) {
        return isKey.isPresent() && !cell.isEmpty() && isKey.get().test(cell);
    }
}
