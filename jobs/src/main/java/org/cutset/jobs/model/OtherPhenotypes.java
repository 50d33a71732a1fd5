package org.cutset.jobs.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.jobs.Context;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.pedigree.spi.inheritance.LiabilityClasses;
import org.cutset.pedigree.spi.inheritance.LocusTables;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Spelling;

/**
 * Gives one phenotype to every individual that has a row and no phenotype, since herdbooks record only the affected.
 */
record OtherPhenotypes(FileReading reading, String phenotype, Context context) {
    /** The observations to add. Those who are forced into a genotype are no longer the individuals that were seen. */
    List<Observation> observations(Set<String> forced) {
        PedigreeSpec spec = reading.repaired();
        Pedigree pedigree = spec.pedigree();
        Faults.in(
                context.option("others"),
                () -> LiabilityClasses.pooled(spec.locus()).phenotypeLikelihoods(phenotype, Sex.FEMALE));
        BitSet others = reading.columns().orElseThrow().listed();
        spec.observations().stream()
                .filter(LiabilityClasses::isPhenotype)
                .forEach(seen -> others.clear(pedigree.indexOf(seen.id())));
        forced.stream().filter(pedigree::contains).forEach(id -> others.clear(pedigree.indexOf(id)));
        context.note("'" + phenotype + "' taken as the phenotype of " + others.cardinality() + " of the "
                + pedigree.size() + " individuals");
        List<Observation> added = Faults.in(
                context.option("others"),
                () -> others.stream()
                        .mapToObj(i ->
                                new WrittenObservation(reading, pedigree.ids().get(i)).phenotype(phenotype))
                        .toList());
        warnOfContradicted(added);
        return added;
    }

    /** Under an error rate, such a test would be taken for a typing error without a word. */
    private void warnOfContradicted(List<Observation> added) {
        Pedigree pedigree = reading.repaired().pedigree();
        Locus strict = reading.repaired().locus().withErrorRate(0);
        Map<String, String> classOf = added.stream().collect(Collectors.toMap(Observation::id, LocusTables::classOf));
        Map<List<Object>, Boolean> fits = new HashMap<>();
        List<String> contradicted = reading.repaired().observations().stream()
                .filter(seen -> seen instanceof Observation.Genotype && classOf.containsKey(seen.id()))
                .filter(seen -> {
                    Sex sex = pedigree.sex(pedigree.indexOf(seen.id()));
                    String own = classOf.getOrDefault(seen.id(), "");
                    return !fits.computeIfAbsent(
                            List.of(sex, seen.value(), own), _key -> fits(strict, seen.value(), own, sex));
                })
                .map(seen -> seen.id() + " (" + seen.value() + ")")
                .toList();
        if (!contradicted.isEmpty()) {
            context.warn(context.option("others") + " " + phenotype + " contradicts the tests of "
                    + Spelling.list(contradicted) + "; if those are right, give them a phenotype of their own");
        }
    }

    private boolean fits(Locus locus, String call, String liabilityClass, Sex sex) {
        Map<String, Double> penetrance = locus.phenotypeLikelihoods(liabilityClass, phenotype, sex);
        return locus.genotypeLikelihoods(call, sex)
                .map(typed -> typed.keySet().stream().anyMatch(genotype -> penetrance.getOrDefault(genotype, 0.0) > 0))
                .orElse(true);
    }
}
