package org.cutset.pedigree.internal.observed;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.MissingCodes;

/** What each cell of a table's genotype and phenotype columns means. */
public final class Results {
    private final Columns table;
    private final Map<String, Result> ofGenotypes = new HashMap<>();
    private final Map<String, Result> ofPhenotypes = new HashMap<>();

    /** Without phenotypes, the locus is only a marker, whose genotypes must be written as such. */
    public Results(Columns table, Locus locus, boolean withPhenotypes, MissingCodes missing) {
        this.table = table;
        Optional<Disease> disease = withPhenotypes ? Disease.of(locus) : Optional.empty();
        Set<String> calls = present(Role.GENOTYPE, locus, missing);
        calls.forEach(call -> ofGenotypes.put(call, Result.ofGenotype(call)));
        if (withPhenotypes) {
            readPhenotypes(present(Role.PHENOTYPE, locus, missing), locus, disease);
        }
        disease.ifPresent(known -> {
            if (TestWords.showsTest(calls, known)) {
                calls.stream()
                        .filter(call -> PhenotypeCodes.isDeclared(call, locus.phenotypes()))
                        .forEach(call -> ofGenotypes.put(call, Result.ofPhenotype(Cells.lower(call))));
            }
            ofGenotypes.putAll(TestWords.meanings(calls, known, table, Role.GENOTYPE));
            ofGenotypes.putAll(AlleleNames.meanings(
                    table,
                    calls.stream()
                            .filter(call -> !TestWords.isWord(call))
                            .collect(Collectors.toCollection(LinkedHashSet::new)),
                    known,
                    row -> of(row, Role.PHENOTYPE).phenotype()));
        });
    }

    private Set<String> present(Role role, Locus locus, MissingCodes missing) {
        Set<String> values = table.values(role);
        values.removeIf(value -> value.isEmpty()
                || missing.includes(value)
                || (TestWords.saysUntested(value) && !PhenotypeCodes.isDeclared(value, locus.phenotypes())));
        return values;
    }

    private void readPhenotypes(Set<String> values, Locus locus, Optional<Disease> disease) {
        disease.filter(known -> TestWords.showsTest(values, known))
                .ifPresent(known -> ofPhenotypes.putAll(TestWords.meanings(values, known, table, Role.PHENOTYPE)));
        values.removeAll(ofPhenotypes.keySet());
        PhenotypeCodes.meanings(table, values, locus.phenotypes())
                .forEach((value, phenotype) -> ofPhenotypes.put(value, Result.ofPhenotype(phenotype)));
    }

    /** What a row's cell says, in the column of genotypes or in that of phenotypes. */
    public Result of(int row, Role role) {
        return (role == Role.GENOTYPE ? ofGenotypes : ofPhenotypes).getOrDefault(table.cell(row, role), Result.NONE);
    }
}
