package org.cutset.pedigree.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutset.internal.table.Cells;
import org.cutset.pedigree.Sex;

/** The usual spellings of unknown parents, genotypes, chromosomes, sex and affected status. Numeric codes are decided for a whole column. */
public final class Codes {
    public static final Pattern BETWEEN_ALLELES = Pattern.compile("\\s*[/|]\\s*|[\\s:,;]+");

    private static final Set<String> MALE =
            Set.of("m", "male", "man", "boy", "bull", "steer", "ram", "boar", "stallion", "gelding", "männlich", "♂");
    private static final Set<String> FEMALE = Set.of(
            "f", "female", "w", "woman", "girl", "cow", "heifer", "ewe", "sow", "mare", "bitch", "weiblich", "♀");
    private static final Set<String> NO_SEX = Set.of("0", "-9", "3", "u", "other");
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

    /** The meaning of each value in the sex column; one that means nothing is left out. */
    public static Map<String, Sex> sexes(Columns table) {
        Set<String> values = table.values(Role.SEX);
        Map<String, Sex> numeric = values.contains("0") && !values.contains("2") && !table.isLinkage()
                ? zeroAndOne(table)
                : Map.of("1", Sex.MALE, "2", Sex.FEMALE);
        Map<String, Sex> sexes = new HashMap<>(Map.of("", Sex.UNKNOWN));
        for (String value : values) {
            String word = Cells.lower(value);
            if (numeric.containsKey(value)) {
                sexes.put(value, numeric.get(value));
            } else if (MALE.contains(word) || FEMALE.contains(word)) {
                sexes.put(value, MALE.contains(word) ? Sex.MALE : Sex.FEMALE);
            } else if (NO_SEX.contains(word) || Cells.isMissing(value)) {
                sexes.put(value, Sex.UNKNOWN);
            }
        }
        return sexes;
    }

    /** Programs disagree on which of 0 and 1 is male, so the sires and dams decide; without them, neither is known. */
    private static Map<String, Sex> zeroAndOne(Columns table) {
        Set<String> sires = table.values(Role.SIRE);
        Set<String> dams = table.values(Role.DAM);
        int zeroIsMale = 0;
        boolean hasOne = false;
        for (int row = 0; row < table.rows().size(); row++) {
            String id = table.cell(row, Role.ID);
            String code = table.cell(row, Role.SEX);
            int male = (sires.contains(id) ? 1 : 0) - (dams.contains(id) ? 1 : 0);
            zeroIsMale += code.equals("0") ? male : code.equals("1") ? -male : 0;
            hasOne |= code.equals("1");
        }
        if (zeroIsMale == 0 || !hasOne) {
            return Map.of("1", Sex.UNKNOWN);
        }
        table.guess("sex " + (zeroIsMale > 0 ? "0" : "1") + " taken as male and " + (zeroIsMale > 0 ? "1" : "0")
                + " as female, as the parents show");
        return zeroIsMale > 0 ? Map.of("0", Sex.MALE, "1", Sex.FEMALE) : Map.of("1", Sex.MALE, "0", Sex.FEMALE);
    }

    /** For each value in the phenotype column, the phenotype that it stands for, itself if none; empty if missing. */
    public static Map<String, String> phenotypes(Columns table, List<String> declared) {
        Set<String> values = table.values(Role.PHENOTYPE);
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
                table.guess("'" + value + "' taken as " + meanings.get(value));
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
            table.guess("status 1 taken as unaffected, 2 as affected, 0 and -9 as missing");
            return Map.of(0.0, "", 1.0, "unaffected", 2.0, "affected");
        }
        if (numbers.contains(0.0) && numbers.contains(1.0)) {
            table.guess("status 0 taken as unaffected and 1 as affected");
            return Map.of(0.0, "unaffected", 1.0, "affected");
        }
        if (numbers.contains(1.0)) {
            throw table.fault(
                    "the only status is 1, which means affected beside 0 but unaffected beside 2; write 'affected' or 'unaffected'");
        }
        return Map.of();
    }
}
