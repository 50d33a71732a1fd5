package org.cutset.trait.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;

/** The pedigrees of the two papers on traits. */
public final class BreedingSchemes {
    private BreedingSchemes() {}

    /** Lund and Jensen's (1999): in each generation 5 sires have 10 dams each, and each dam 3 offspring. */
    public static Pedigree lundJensen(int generations, RandomGenerator random) {
        return hierarchical(generations, 5, 10, 3, random);
    }

    /**
     * Like the base pedigree of Totir et al. (2003): looped families of ten. Three generations of them hold 94 animals.
     */
    public static Pedigree totir(int generations, RandomGenerator random) {
        return hierarchical(generations, 1, 3, 10, random);
    }

    /** Their poultry family: one male, 8 females, and 15 offspring of each. */
    public static Pedigree poultry(RandomGenerator random) {
        return hierarchical(1, 1, 8, 15, random);
    }

    /** Each generation's parents are chosen at random from the last, with its sexes in equal numbers. */
    private static Pedigree hierarchical(int generations, int sires, int damsEach, int litter, RandomGenerator random) {
        if (generations < 1 || generations > 10_000) {
            throw new InvalidInputException("the generations must be from 1 to 10000, not " + generations);
        }
        PedigreeBuilder builder = Pedigree.builder();
        int dams = sires * damsEach;
        List<String> males =
                IntStream.rangeClosed(1, sires).mapToObj(i -> "S" + i).toList();
        List<String> females =
                IntStream.rangeClosed(1, dams).mapToObj(i -> "D" + i).toList();
        males.forEach(id -> builder.add(id, Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE));
        females.forEach(id -> builder.add(id, Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE));
        Random shuffler = new Random(random.nextLong());
        for (int generation = 1; generation <= generations; generation++) {
            List<String> sons = new ArrayList<>();
            List<String> daughters = new ArrayList<>();
            for (int child = 0; child < dams * litter; child++) {
                String id = "G" + generation + "-" + (child + 1);
                int dam = child / litter;
                builder.add(
                        id,
                        Parent.of(males.get(dam / damsEach)),
                        Parent.of(females.get(dam)),
                        child % 2 == 0 ? Sex.MALE : Sex.FEMALE);
                (child % 2 == 0 ? sons : daughters).add(id);
            }
            Collections.shuffle(sons, shuffler);
            Collections.shuffle(daughters, shuffler);
            males = sons;
            females = daughters;
        }
        return builder.build();
    }
}
