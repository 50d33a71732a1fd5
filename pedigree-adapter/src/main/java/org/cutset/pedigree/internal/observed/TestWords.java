package org.cutset.pedigree.internal.observed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Source;

/** A laboratory's three words for the result of a DNA test, which are the three genotypes. */
public final class TestWords {
    private static final Set<String> CLEAR = Set.of(
            "clear",
            "normal",
            "free",
            "wildtype",
            "noncarrier",
            "homozygousnormal",
            "clearbyparentage",
            "hereditaryclear",
            "frei",
            "vrij",
            "sain");
    private static final Set<String> CARRIER =
            Set.of("carrier", "heterozygous", "obligatecarrier", "träger", "anlageträger", "drager", "porteur");
    private static final Set<String> AT_RISK =
            Set.of("affected", "atrisk", "geneticallyaffected", "homozygousmutant", "betroffen", "lijder", "atteint");

    private static final Set<String> UNTESTED = Set.of("nottested", "untested", "notexamined", "pending", "noresult");

    private TestWords() {}

    static boolean saysUntested(String value) {
        return value.length() > 5 && UNTESTED.contains(Cells.fold(value));
    }

    public static boolean isWord(String value) {
        return Stream.of(CLEAR, CARRIER, AT_RISK).anyMatch(words -> words.contains(Cells.fold(value)));
    }

    /** Whether a column has a word that no examination could give, since carriers look healthy. */
    static boolean showsTest(Set<String> values, Disease disease) {
        return values.stream()
                .filter(value ->
                        !PhenotypeCodes.isDeclared(value, disease.locus().phenotypes()))
                .map(Cells::fold)
                .anyMatch(word -> CARRIER.contains(word) || word.equals("atrisk") || word.equals("noncarrier"));
    }

    /**
     * The meaning of each of these values that is one of the words, in the column of genotypes or in that of
     * phenotypes.
     */
    static Map<String, Result> meanings(Set<String> values, Disease disease, Columns table, Role role) {
        Source source = table.source();
        Optional<String> normal = values.stream()
                .filter(value -> Cells.fold(value).equals("normal"))
                .findFirst();
        if (normal.isPresent() && role == Role.PHENOTYPE) {
            source.warn(
                    "'" + normal.get() + "' is taken as an examination, and not as a DNA test that found no copy",
                    Remedy.of(Setting.COLUMNS.to("genotype=" + table.choice(table.column(role)))));
        } else if (normal.isPresent()
                && Role.PHENOTYPE.headers().contains(Cells.fold(table.header(table.column(role))))
                && !table.isChosen(role)) {
            source.warn(
                    "'" + normal.get() + "' is taken as a DNA test that found no copy, and not as an examination",
                    Remedy.of(Setting.COLUMNS.to("phenotype=" + table.choice(table.column(role)))));
        }
        return meanings(
                values.stream()
                        .filter(value ->
                                role == Role.GENOTYPE || !Cells.fold(value).equals("normal"))
                        .toList(),
                normal.isPresent() && role == Role.PHENOTYPE,
                disease,
                source);
    }

    private static Map<String, Result> meanings(
            List<String> values, boolean hasNormal, Disease disease, Source source) {
        // Beside "unaffected", the word "affected" tells of an examination.
        boolean hasExaminations = hasNormal
                || values.stream()
                        .anyMatch(value -> !isWord(value)
                                && PhenotypeCodes.mayBePhenotype(
                                        value, disease.locus().phenotypes())
                                && !Cells.isMissing(value));
        Map<String, Result> meanings = new LinkedHashMap<>();
        for (String value : values) {
            String word = Cells.fold(value);
            if (CLEAR.contains(word) || CARRIER.contains(word)) {
                meanings.put(value, Result.ofGenotype(disease.genotype(CLEAR.contains(word) ? 0 : 1)));
            } else if (AT_RISK.contains(word) && !(hasExaminations && word.equals(Disease.AFFECTED))) {
                meanings.put(
                        value, Result.ofGenotype(disease.isDominant() ? disease.mutant() + "/?" : disease.genotype(2)));
            }
        }
        if (!meanings.isEmpty()) {
            source.guess(
                    "results of a DNA test: "
                            + meanings.entrySet().stream()
                                    .map(meaning -> "'" + meaning.getKey() + "' taken as "
                                            + meaning.getValue().genotype())
                                    .collect(Collectors.joining(", ")),
                    "write genotypes, such as " + disease.genotype(1));
        }
        return meanings;
    }
}
