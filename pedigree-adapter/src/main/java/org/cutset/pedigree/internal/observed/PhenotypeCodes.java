package org.cutset.pedigree.internal.observed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Spelling;

/** The usual spellings of affected and unaffected. Numeric codes are decided for a whole column. */
final class PhenotypeCodes {
    private static final Set<String> AFFECTED =
            Set.of("affected", "aff", "a", "yes", "y", "true", "t", "case", "sick", "ill", "diseased");
    private static final Set<String> UNAFFECTED = Set.of(
            "unaffected",
            "unaff",
            "notaffected",
            "u",
            "no",
            "n",
            "false",
            "f",
            "control",
            "healthy",
            "normal",
            "well",
            "clear");
    private static final String OVERRIDE = "write 'affected' and 'unaffected'";

    private PhenotypeCodes() {}

    /** Whether a value is a phenotype, a usual word or number for one, or a near miss of one. */
    static boolean mayBePhenotype(String value, List<String> declared) {
        double number = Cells.number(value);
        return isDeclared(value, declared)
                || isWord(value)
                || number == 0
                || number == 1
                || number == 2
                || Spelling.nearest(value, declared).isPresent();
    }

    static boolean isDeclared(String value, List<String> declared) {
        return declared.stream().anyMatch(name -> Cells.isSameValue(name, value));
    }

    private static boolean isWord(String value) {
        return AFFECTED.contains(Cells.fold(value)) || UNAFFECTED.contains(Cells.fold(value));
    }

    /**
     * For each of these values of the phenotype column, the phenotype that it stands for, itself if none; empty if
     * missing.
     */
    static Map<String, String> meanings(Columns table, Set<String> values, List<String> declared) {
        Map<String, String> meanings = new HashMap<>();
        boolean disease = declared.contains(Disease.AFFECTED) && declared.contains(Disease.UNAFFECTED);
        Map<Double, String> numeric =
                disease ? statusNumbers(table, values, declared) : table.isLinkage() ? Map.of(0.0, "") : Map.of();
        for (String value : values) {
            List<String> alike = declared.stream()
                    .filter(name -> Cells.isSameValue(name, value))
                    .toList();
            if (declared.contains(value) || alike.size() == 1) {
                meanings.put(value, declared.contains(value) ? value : alike.get(0));
            } else if (Cells.isMissing(value) || Cells.number(value) == -9) {
                meanings.put(value, "");
            } else if (disease && isWord(value)) {
                meanings.put(value, AFFECTED.contains(Cells.fold(value)) ? Disease.AFFECTED : Disease.UNAFFECTED);
                table.source().guess("'" + value + "' taken as " + meanings.get(value), OVERRIDE);
            } else {
                meanings.put(value, numeric.getOrDefault(Cells.number(value), value));
            }
        }
        return meanings;
    }

    private static Map<Double, String> statusNumbers(Columns table, Set<String> values, List<String> declared) {
        Set<Double> numbers = values.stream()
                .filter(value -> !declared.contains(value))
                .map(Cells::number)
                .collect(Collectors.toSet());
        if (table.isLinkage()
                || numbers.contains(2.0)
                || (numbers.contains(-9.0) && numbers.contains(1.0) && !numbers.contains(0.0))) {
            table.source().guess("status 1 taken as unaffected, 2 as affected, 0 and -9 as missing", OVERRIDE);
            return Map.of(0.0, "", 1.0, Disease.UNAFFECTED, 2.0, Disease.AFFECTED);
        }
        if (numbers.contains(0.0) && numbers.contains(1.0)) {
            table.source().guess("status 0 taken as unaffected and 1 as affected", OVERRIDE);
            return Map.of(0.0, Disease.UNAFFECTED, 1.0, Disease.AFFECTED);
        }
        if (numbers.contains(1.0)) {
            throw table.fault("the only status is 1, which means affected beside 0 but unaffected beside 2; "
                    + "write 'affected' or 'unaffected'");
        }
        return Map.of();
    }
}
