package org.cutset.pedigree.spi.inheritance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.genetics.AlleleLump;

/**
 * Takes the alleles that nobody shows as one (O'Connell and Weeks 1995, Nat. Genet. 11:402-408). The likelihood stays
 * exactly as it was, since mutation and typing errors treat all alleles alike.
 */
public final class Lumping {
    private Lumping() {}

    /** A spec with the same likelihood. One with any data but genotypes stays as it is: those tell alleles apart. */
    public static PedigreeSpec of(PedigreeSpec spec) {
        return spec.observations().stream().allMatch(Observation.Genotype.class::isInstance)
                ? spec.withLocus(keeping(shown(spec), spec.locus()))
                : spec;
    }

    /** The alleles in the calls of a spec that has only genotypes. */
    public static Set<String> shown(PedigreeSpec spec) {
        GenotypeCalls calls = new GenotypeCalls(spec.pedigree(), spec.locus());
        return spec.observations().stream()
                .flatMap(seen -> calls.alleles(seen).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A locus of these alleles and then one for the others, with no penetrances; itself if under two are left out. */
    public static Locus keeping(Set<String> shown, Locus locus) {
        List<String> others = locus.alleles().stream()
                .filter(allele -> !shown.contains(allele))
                .toList();
        if (others.size() < 2) {
            return locus;
        }
        Locus lumped = Locus.of(frequencies(locus, "", others))
                .withErrorRate(locus.errorRate())
                .withMutationRate(locus.mutationRate(Sex.MALE), locus.mutationRate(Sex.FEMALE));
        for (String group : locus.groups()) {
            lumped = lumped.withGroup(group, frequencies(locus, group, others));
        }
        return locus.isOnX() ? lumped.onX() : lumped;
    }

    private static Map<String, Double> frequencies(Locus locus, String group, List<String> others) {
        Map<String, Double> frequencies = new LinkedHashMap<>();
        locus.alleles().forEach(allele -> frequencies.put(allele, locus.frequency(allele, group)));
        double sum = others.stream().mapToDouble(frequencies::remove).sum();
        frequencies.put(
                AlleleLump.name(Arrays.stream(AlleleLump.members(others)).sum()), Math.min(1, sum));
        return frequencies;
    }
}
