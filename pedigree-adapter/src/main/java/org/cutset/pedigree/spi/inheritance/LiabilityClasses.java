package org.cutset.pedigree.spi.inheritance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Sex;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.MissingCodes;

/** Reads the liability classes that users write, and gives phenotypes theirs. The empty name is no class. */
public final class LiabilityClasses {
    private LiabilityClasses() {}

    /**
     * The class that a cell means, as the locus names it.
     *
     * @throws InvalidInputException if the locus has no such class, naming the nearest
     */
    public static String named(Locus locus, String cell, MissingCodes missing) {
        List<String> alike = locus.classes().stream()
                .filter(name -> Cells.isSameValue(name, cell))
                .toList();
        if (alike.isEmpty() && missing.isMissing(cell)) {
            return "";
        }
        String name = alike.size() == 1 ? alike.get(0) : cell;
        locus.phenotypes(name);
        return name;
    }

    /** Whether a class on X has penetrances for some genotypes of females, and for none of males. */
    public static boolean isOfFemalesAlone(Locus locus, String liabilityClass) {
        return locus.isOnX() && covers(locus, liabilityClass, Sex.FEMALE) && !covers(locus, liabilityClass, Sex.MALE);
    }

    private static boolean covers(Locus locus, String liabilityClass, Sex sex) {
        return locus.phenotypes(liabilityClass).stream()
                .anyMatch(phenotype -> !locus.phenotypeLikelihoods(liabilityClass, phenotype, sex)
                        .isEmpty());
    }

    /** Whether an observation is a phenotype, in a class or not. */
    public static boolean isPhenotype(Observation seen) {
        return seen instanceof Observation.Phenotype || seen instanceof Observation.PhenotypeInClass;
    }

    public static Observation phenotype(String id, String phenotype, String liabilityClass) {
        return liabilityClass.isEmpty()
                ? new Observation.Phenotype(id, phenotype)
                : new Observation.PhenotypeInClass(id, phenotype, liabilityClass);
    }

    /**
     * The locus with a penetrance outside the classes for each of their phenotypes: its mean over all that have one.
     */
    public static Locus pooled(Locus locus) {
        Map<String, List<String>> classesOf = new LinkedHashMap<>();
        Stream.concat(Stream.of(""), locus.classes().stream())
                .forEach(own -> locus.phenotypes(own)
                        .forEach(phenotype -> classesOf
                                .computeIfAbsent(phenotype, _name -> new ArrayList<>())
                                .add(own)));
        Locus pooled = locus;
        for (Map.Entry<String, List<String>> phenotype : classesOf.entrySet()) {
            if (!phenotype.getValue().equals(List.of(""))) {
                pooled = pooled.withPenetrance(
                        phenotype.getKey(), mean(locus, phenotype.getKey(), phenotype.getValue()));
            }
        }
        return pooled;
    }

    private static Map<String, Double> mean(Locus locus, String phenotype, List<String> classes) {
        Map<String, Double> sums = new HashMap<>();
        for (String own : classes) {
            Map<String, Double> chances = new HashMap<>(locus.phenotypeLikelihoods(own, phenotype, Sex.FEMALE));
            chances.putAll(locus.phenotypeLikelihoods(own, phenotype, Sex.MALE));
            chances.forEach((genotype, chance) -> sums.merge(genotype, chance, Double::sum));
        }
        sums.replaceAll((_genotype, sum) -> sum / classes.size());
        return sums;
    }
}
