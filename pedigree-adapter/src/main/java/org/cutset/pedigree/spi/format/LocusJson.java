package org.cutset.pedigree.spi.format;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.spi.table.Cells;

/** The locus of a spec. */
public record LocusJson(
        Located<Map<String, Double>> alleles,
        Optional<Map<String, Located<Map<String, Double>>>> penetrance,
        Optional<Located<Double>> errorRate,
        Optional<Located<String>> chromosome,
        Optional<Located<Map<String, Located<Map<String, Double>>>>> groups) {
    public Locus toLocus() {
        Locus locus = alleles.to(Locus::of);
        locus = amend(locus, chromosome, LocusJson::onChromosome);
        locus = amend(locus, errorRate, Locus::withErrorRate);
        for (var group : groups.map(Located::value).orElse(Map.of()).entrySet()) {
            locus = amend(
                    locus,
                    Optional.of(group.getValue()),
                    (before, numbers) -> before.withGroup(group.getKey(), numbers));
        }
        for (var phenotype : penetrance.orElse(Map.of()).entrySet()) {
            locus = amend(
                    locus,
                    Optional.of(phenotype.getValue()),
                    (before, numbers) -> before.withPenetrance(phenotype.getKey(), numbers));
        }
        return locus;
    }

    private static <T> Locus amend(Locus locus, Optional<Located<T>> given, BiFunction<Locus, T, Locus> change) {
        return given.map(located -> located.to(value -> change.apply(locus, value)))
                .orElse(locus);
    }

    private static Locus onChromosome(Locus locus, String chromosome) {
        String name = Cells.lower(chromosome).replaceFirst("^chr", "");
        if (!name.matches("x|[0-9]+|autosom(e|al)")) {
            throw new InvalidInputException(
                    "the chromosome '" + chromosome + "' is not modelled; write X, or the number of an autosome");
        }
        return name.equals("x") ? locus.onX() : locus;
    }
}
