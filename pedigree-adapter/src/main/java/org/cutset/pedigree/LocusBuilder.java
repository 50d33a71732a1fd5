package org.cutset.pedigree;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.spi.genetics.Genotypes;
import org.cutset.spi.text.Spelling;

/**
 * Collects the parts of a {@link Locus}. The alleles keep the order in which they are added, and no other order of
 * calls matters.
 *
 * <pre>{@code
 * Locus haemophilia = Locus.builder().allele("H", 0.99).allele("h", 0.01).onX().recessive("h").build();
 * }</pre>
 */
public final class LocusBuilder {
    private final Map<String, Double> alleles = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> penetrance = new LinkedHashMap<>();
    private final Map<String, Map<String, Map<String, Double>>> classes = new LinkedHashMap<>();
    private final Map<String, Map<String, Locus.Normal>> measurements = new LinkedHashMap<>();
    private Optional<Disease> disease = Optional.empty();
    private double errorRate;
    private double maleMutationRate;
    private double femaleMutationRate;
    private boolean onX;

    /** A fully penetrant disease, which needs so many copies of its allele where there are two. */
    private record Disease(String allele, int copies) {}

    LocusBuilder() {}

    /** Adds an allele, with its frequency in founders. */
    public LocusBuilder allele(String name, double frequency) {
        putOnce(alleles, "the allele", name, frequency);
        return this;
    }

    /** Puts the locus on the X chromosome, where males have one allele. */
    public LocusBuilder onX() {
        onX = true;
        return this;
    }

    /** Those who have no other allele than this are {@code affected}, and the rest {@code unaffected}. */
    public LocusBuilder recessive(String allele) {
        return disease(new Disease(allele, 2));
    }

    /** Those who have this allele are {@code affected}, and the rest {@code unaffected}. */
    public LocusBuilder dominant(String allele) {
        return disease(new Disease(allele, 1));
    }

    /** P(phenotype | genotype) for one phenotype. A genotype that is not listed has 0. On X, a male's is one allele. */
    public LocusBuilder penetrance(String phenotype, Map<String, Double> byGenotype) {
        putOnce(penetrance, "the phenotype", phenotype, Map.copyOf(byGenotype));
        return this;
    }

    /** The same for the observations of one liability class, such as an age. */
    public LocusBuilder penetrance(String liabilityClass, String phenotype, Map<String, Double> byGenotype) {
        if (liabilityClass.isEmpty()) {
            return penetrance(phenotype, byGenotype);
        }
        putOnce(
                classes.computeIfAbsent(liabilityClass, _name -> new LinkedHashMap<>()),
                "in the class '" + liabilityClass + "', the phenotype",
                phenotype,
                Map.copyOf(byGenotype));
        return this;
    }

    /** The distribution of a measurement in each genotype. One that is not listed has density 0. */
    public LocusBuilder measurement(String name, Map<String, Locus.Normal> byGenotype) {
        putOnce(measurements, "the measurement", name, Map.copyOf(byGenotype));
        return this;
    }

    /** The mutation rates of a sire's alleles and of a dam's, by default 0; see {@link Locus#withMutationRate}. */
    public LocusBuilder mutationRate(double male, double female) {
        maleMutationRate = male;
        femaleMutationRate = female;
        return this;
    }

    /** The allele frequencies of a group of unknown parents. An allele that is not listed has 0. */
    public LocusBuilder group(String name, Map<String, Double> frequencies) {
        if (name.isEmpty()) {
            throw new InvalidInputException("a group needs a name; the alleles' own frequencies serve for all others");
        }
        putOnce(groups, "the group", name, Map.copyOf(frequencies));
        return this;
    }

    /** The chance that a typed genotype was recorded as another, all others equally likely; by default 0. */
    public LocusBuilder errorRate(double rate) {
        errorRate = rate;
        return this;
    }

    /**
     * The locus.
     *
     * @throws InvalidInputException if its parts do not fit each other, or if on X no phenotype is given for males
     */
    public Locus build() {
        Locus locus = Locus.of(alleles).withErrorRate(errorRate).withMutationRate(maleMutationRate, femaleMutationRate);
        locus = onX ? locus.onX() : locus;
        for (Map.Entry<String, Map<String, Double>> group : groups.entrySet()) {
            locus = locus.withGroup(group.getKey(), group.getValue());
        }
        Map<String, Map<String, Double>> all = new LinkedHashMap<>();
        if (disease.isPresent()) {
            all.put("affected", status(locus, disease.get(), true));
            all.put("unaffected", status(locus, disease.get(), false));
        }
        penetrance.forEach((phenotype, chances) -> putOnce(all, "the phenotype", phenotype, chances));
        requireMales(
                locus,
                Stream.concat(Stream.of(all), classes.values().stream())
                        .flatMap(own -> own.values().stream())
                        .toList());
        locus = inClass(locus, "", all);
        for (Map.Entry<String, Map<String, Map<String, Double>>> own : classes.entrySet()) {
            locus = inClass(locus, own.getKey(), own.getValue());
        }
        for (Map.Entry<String, Map<String, Locus.Normal>> measurement : measurements.entrySet()) {
            locus = locus.withMeasurement(measurement.getKey(), measurement.getValue());
        }
        return locus;
    }

    private static Locus inClass(Locus locus, String liabilityClass, Map<String, Map<String, Double>> penetrances) {
        Locus more = locus;
        for (Map.Entry<String, Map<String, Double>> phenotype : penetrances.entrySet()) {
            more = more.withPenetrance(liabilityClass, phenotype.getKey(), phenotype.getValue());
        }
        return more;
    }

    private void requireMales(Locus locus, Collection<Map<String, Double>> penetrances) {
        if (onX
                && !penetrances.isEmpty()
                && penetrances.stream()
                        .flatMap(chances -> chances.keySet().stream())
                        .noneMatch(alleles::containsKey)) {
            throw new InvalidInputException(
                    "the locus is on X, but no phenotype has a penetrance for males, whose genotypes are "
                            + Spelling.list(locus.alleles()));
        }
    }

    private LocusBuilder disease(Disease chosen) {
        if (disease.isPresent()) {
            throw new InvalidInputException("a locus can be given only one disease allele; use penetrance for more");
        }
        disease = Optional.of(chosen);
        return this;
    }

    private static Map<String, Double> status(Locus locus, Disease disease, boolean affected) {
        int allele = locus.indexOf(disease.allele());
        Map<String, Double> chances = new HashMap<>();
        for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
            Genotypes genotypes = locus.genotypesOf(sex);
            for (int g = 0; g < genotypes.size(); g++) { // A male's one allele on X counts twice.
                int copies = (genotypes.allele(g, 0) == allele ? 1 : 0) + (genotypes.allele(g, 1) == allele ? 1 : 0);
                chances.put(genotypes.names().get(g), (copies >= disease.copies()) == affected ? 1.0 : 0.0);
            }
        }
        return chances;
    }

    private static <T> void putOnce(Map<String, T> map, String kind, String name, T value) {
        if (map.putIfAbsent(name, value) != null) {
            throw new InvalidInputException(kind + " '" + name + "' is given twice");
        }
    }
}
