package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;

/**
 * A small closed colony, numbered parents first. Few sires make it inbred.
 *
 * @param sires by number; -1 for a founder
 * @param youngest the number of the first animal of the last generation
 */
record Colony(List<Integer> sires, List<Integer> dams, int youngest) {
    /** Even numbers are males. Each generation has so many litters, and those of the last have the given size. */
    static Colony breed(int generations, int litters, int lastLitter, RandomGenerator random) {
        List<Integer> sires = new ArrayList<>(Collections.nCopies(2 * random.nextInt(1, litters + 2), -1));
        List<Integer> dams = new ArrayList<>(sires);
        int first = 0;
        for (int generation = 1; generation <= generations; generation++) {
            int end = sires.size();
            int from = random.nextInt(4) == 0 ? 0 : first;
            int[] studs = random.ints(random.nextInt(1, litters + 1), from / 2, end / 2)
                    .toArray();
            for (int litter = 0; litter < litters; litter++) {
                int size = generation == generations ? lastLitter : 2;
                sires.addAll(Collections.nCopies(size, 2 * studs[litter % studs.length]));
                dams.addAll(Collections.nCopies(size, 2 * random.nextInt(first / 2, end / 2) + 1));
            }
            first = end;
        }
        return new Colony(sires, dams, first);
    }

    int size() {
        return sires.size();
    }

    static String id(int number) {
        return "A" + number;
    }

    static boolean isMale(int number) {
        return number % 2 == 0;
    }

    private static Parent parent(int number) {
        return number < 0 ? Parent.UNKNOWN : Parent.of(id(number));
    }

    Pedigree pedigree() {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < size(); i++) {
            builder.add(id(i), parent(sires.get(i)), parent(dams.get(i)), isMale(i) ? Sex.MALE : Sex.FEMALE);
        }
        return builder.build();
    }

    /** Each animal's two alleles at a locus, given a source of founders' alleles. On X, a male has his one twice. */
    int[][] drop(IntSupplier founderAllele, boolean isOnX, RandomGenerator random) {
        int[][] alleles = new int[size()][];
        for (int i = 0; i < alleles.length; i++) {
            alleles[i] = sires.get(i) < 0
                    ? new int[] {founderAllele.getAsInt(), founderAllele.getAsInt()}
                    : new int[] {alleles[sires.get(i)][random.nextInt(2)], alleles[dams.get(i)][random.nextInt(2)]};
            alleles[i][0] = isOnX && isMale(i) ? alleles[i][1] : alleles[i][0];
        }
        return alleles;
    }
}
