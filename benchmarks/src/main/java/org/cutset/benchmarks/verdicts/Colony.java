package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;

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

    Pedigree pedigree() {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < size(); i++) {
            builder.add(id(i), sires.get(i) < 0 ? null : id(sires.get(i)), dams.get(i) < 0 ? null : id(dams.get(i)));
        }
        return builder.build();
    }

    /** Each animal's two alleles at a locus, given a source of founders' alleles. */
    int[][] drop(IntSupplier founderAllele, RandomGenerator random) {
        int[][] alleles = new int[size()][];
        for (int i = 0; i < alleles.length; i++) {
            alleles[i] = sires.get(i) < 0
                    ? new int[] {founderAllele.getAsInt(), founderAllele.getAsInt()}
                    : new int[] {alleles[sires.get(i)][random.nextInt(2)], alleles[dams.get(i)][random.nextInt(2)]};
        }
        return alleles;
    }
}
