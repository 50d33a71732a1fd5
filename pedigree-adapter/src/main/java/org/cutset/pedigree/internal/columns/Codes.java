package org.cutset.pedigree.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.MissingCodes;

/** The usual spellings of unknown parents, genotypes, chromosomes and affected status. Numeric codes are decided for a whole column. */
public final class Codes {
    /** How AlphaPeel's name for a group of unknown parents starts. */
    public static final String FOUNDER_GROUP = "MF_";

    public static final Pattern BETWEEN_ALLELES = Pattern.compile("\\s*[/|]\\s*|[\\s:,;]+");

    private static final Set<String> AFFECTED =
            Set.of("affected", "aff", "a", "yes", "y", "true", "t", "case", "sick", "ill", "diseased");
    private static final Set<String> UNAFFECTED = Set.of(
            "unaffected", "unaff", "notaffected", "u", "no", "n", "false", "f", "control", "healthy", "normal", "well");

    private static final Pattern NO_AUTOSOME = Pattern.compile("(?i)(chr)?(x|y|xy|z|w|m|mt|par[12]?)");

    private Codes() {}

    public static boolean isUnknownParent(String cell) {
        return cell.equals("0") || Cells.isMissing(cell);
    }

    /** Whether a chromosome's name is that of a sex chromosome, or of the mitochondrion's. */
    public static boolean isNoAutosome(String chromosome) {
        return NO_AUTOSOME.matcher(chromosome).matches();
    }

    /** For each value in the phenotype column, the phenotype that it stands for, itself if none; empty if missing. */
    public static Map<String, String> phenotypes(Columns table, List<String> declared, MissingCodes missing) {
        Set<String> values = table.values(Role.PHENOTYPE);
        values.removeIf(missing::includes);
        Map<String, String> meanings = new HashMap<>();
        boolean disease = declared.contains("affected") && declared.contains("unaffected");
        Map<Double, String> numeric =
                disease ? statusNumbers(table, values, declared) : table.isLinkage() ? Map.of(0.0, "") : Map.of();
        for (String value : values) {
            List<String> alike = declared.stream()
                    .filter(name -> Cells.isSameValue(name, value))
                    .toList();
            String word = Cells.fold(value);
            if (declared.contains(value) || alike.size() == 1) {
                meanings.put(value, declared.contains(value) ? value : alike.get(0));
            } else if (Cells.isMissing(value) || Cells.number(value) == -9) {
                meanings.put(value, "");
            } else if (disease && (AFFECTED.contains(word) || UNAFFECTED.contains(word))) {
                meanings.put(value, AFFECTED.contains(word) ? "affected" : "unaffected");
                table.source().guess("'" + value + "' taken as " + meanings.get(value));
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
            table.source().guess("status 1 taken as unaffected, 2 as affected, 0 and -9 as missing");
            return Map.of(0.0, "", 1.0, "unaffected", 2.0, "affected");
        }
        if (numbers.contains(0.0) && numbers.contains(1.0)) {
            table.source().guess("status 0 taken as unaffected and 1 as affected");
            return Map.of(0.0, "unaffected", 1.0, "affected");
        }
        if (numbers.contains(1.0)) {
            throw table.fault(
                    "the only status is 1, which means affected beside 0 but unaffected beside 2; write 'affected' or 'unaffected'");
        }
        return Map.of();
    }
}
