package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;

/**
 * A small closed colony, numbered parents first. Few sires make it inbred.
 *
 * @param sires by number; -1 for a founder
 * @param youngest the number of the first animal of the last generation
 * @param twins the earlier animal to which each of some is identical
 */
record Colony(List<Integer> sires, List<Integer> dams, int youngest, Map<Integer, Integer> twins) {
    Colony(List<Integer> sires, List<Integer> dams, int youngest) {
        this(sires, dams, youngest, Map.of());
    }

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

    /** The colony in which about this share are identical to the last animal of their sex, and so get its parents. */
    Colony withTwins(double share, RandomGenerator random) {
        Colony more = new Colony(new ArrayList<>(sires), new ArrayList<>(dams), youngest, new TreeMap<>());
        for (int i = 2; i < size(); i++) {
            if (random.nextDouble() < share) {
                more.twins.put(i, i - 2);
                more.sires.set(i, more.sires.get(i - 2));
                more.dams.set(i, more.dams.get(i - 2));
            }
        }
        return more;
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
        twins.forEach((later, earlier) -> builder.identicalTwins(List.of(id(earlier), id(later))));
        return builder.build();
    }

    /** Each animal's two alleles at a locus, given a source of founders' alleles. On X, a male has his one twice. */
    int[][] drop(IntSupplier founderAllele, boolean isOnX, RandomGenerator random) {
        return drop(founderAllele, IntUnaryOperator.identity(), isOnX, random);
    }

    /** The same, given what a parent's allele arrives as. */
    int[][] drop(IntSupplier founderAllele, IntUnaryOperator mutation, boolean isOnX, RandomGenerator random) {
        int[][] alleles = new int[size()][];
        IntUnaryOperator gamete = parent ->
                parent < 0 ? founderAllele.getAsInt() : mutation.applyAsInt(alleles[parent][random.nextInt(2)]);
        for (int i = 0; i < alleles.length; i++) {
            alleles[i] = twins.containsKey(i)
                    ? alleles[twins.get(i)]
                    : new int[] {gamete.applyAsInt(sires.get(i)), gamete.applyAsInt(dams.get(i))};
            alleles[i][0] = isOnX && isMale(i) ? alleles[i][1] : alleles[i][0];
        }
        return alleles;
    }

    /** Most of the youngest, and in half of all colonies a few of their ancestors. */
    IntStream examined(RandomGenerator random) {
        double ofAncestors = random.nextBoolean() ? 0 : 0.15;
        return IntStream.range(0, size()).filter(i -> random.nextDouble() < (i < youngest ? ofAncestors : 0.9));
    }
}
