package org.cutset.pedigree.internal.columns;

import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.spi.table.Cells;

/** The words of the columns that mark a few rows: identical twins, and probands. */
public final class Marks {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "x", "proband");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "none");

    private Marks() {}

    public static boolean isYes(String cell) {
        return YES.contains(Cells.lower(cell)) || Cells.number(cell) == 1;
    }

    public static boolean isNo(String cell) {
        return isBlank(cell) || NO.contains(Cells.lower(cell));
    }

    /** Those of a column's values that label identical twins. N and F are labels too, among other letters. */
    public static Set<String> twinLabels(Set<String> values) {
        boolean isYesOrNo = values.stream().allMatch(value -> isYes(value) || isNo(value));
        return values.stream()
                .filter(value -> !isBlank(value) && !value.equalsIgnoreCase("dz"))
                .filter(value -> !(isNo(value) && (isYesOrNo || value.length() > 1)))
                .collect(Collectors.toSet());
    }

    private static boolean isBlank(String cell) {
        return Cells.isMissing(cell) || Cells.number(cell) == 0 || Cells.number(cell) == -9;
    }
}
