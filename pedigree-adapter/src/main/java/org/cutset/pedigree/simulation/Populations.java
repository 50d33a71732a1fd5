package org.cutset.pedigree.simulation;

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
import org.cutset.spi.text.Limits;

/** Random pedigrees of known shapes. Parents come before their offspring, and the time is linear in the size. */
public final class Populations {
    private static final int STUDS = 9;
    private static final int BROODS = 28;
    private static final int RECENT_PUPS = 120;

    private final RandomGenerator random;
    private final String prefix;
    private final PedigreeBuilder builder = Pedigree.builder();
    private final List<Sex> sexes = new ArrayList<>();

    private Populations(String prefix, RandomGenerator random) {
        this.prefix = prefix;
        this.random = random;
    }

    /**
     * A breeding colony like the dogs of Fernández et al. (2001), Genet. Sel. Evol. 33:337-367: a few stud dogs at a
     * time, bitches with about three litters each, and some newcomers. At the paper's 3,223 dogs it has about 780
     * loops.
     */
    public static Pedigree kennel(int size, RandomGenerator random) {
        return new Populations("D", random).breedKennel(size);
    }

    /** Discrete generations of equal size, in which each sire has about 50 offspring and each dam about two. */
    public static Pedigree livestock(int size, int generations, RandomGenerator random) {
        if (generations < 1 || size < 2L * generations) {
            throw new InvalidInputException("a population needs at least one generation, and two animals in each");
        }
        return new Populations("L", random).breedLivestock(size, generations);
    }

    /**
     * Generations of equal size, as in Lee, van der Werf and Tier (2005), Genetics 171:2063-2072. Each female has two
     * offspring by one of so many sires; with as many sires as females, each has a mate of her own.
     */
    public static Pedigree closed(int perGeneration, int generations, int sires, RandomGenerator random) {
        if (generations < 1 || perGeneration % 2 != 0 || sires < 1 || sires > perGeneration / 2) {
            throw new InvalidInputException("a closed population needs at least one generation, "
                    + "of an even size that is at least twice its sires");
        }
        Limits.checkRows((int) Math.min(Integer.MAX_VALUE, (long) perGeneration * generations), "the population");
        return new Populations("", random).breedClosed(perGeneration / 2, generations, sires);
    }

    private Pedigree breedClosed(int couples, int generations, int sires) {
        List<Integer> males = new ArrayList<>(Collections.nCopies(couples, -1));
        List<Integer> females = new ArrayList<>(males);
        for (int generation = 0; generation < generations; generation++) {
            Collections.shuffle(males, new Random(random.nextLong()));
            List<Integer> chosen = List.copyOf(males.subList(0, sires));
            for (int c = 0; c < couples; c++) {
                males.set(c, add(chosen.get(c % sires), females.get(c), Sex.MALE));
                females.set(c, add(chosen.get(c % sires), females.get(c), Sex.FEMALE));
            }
        }
        return builder.build();
    }

    private Pedigree breedKennel(int size) {
        if (size < 2 * (STUDS + BROODS)) {
            throw new InvalidInputException("a kennel needs at least " + 2 * (STUDS + BROODS) + " dogs");
        }
        int[] studs = IntStream.range(0, STUDS).map(_i -> add(-1, -1, Sex.MALE)).toArray();
        int[] broods =
                IntStream.range(0, BROODS).map(_i -> add(-1, -1, Sex.FEMALE)).toArray();
        for (int litter = 1; sexes.size() < size; litter++) {
            int sire = studs[random.nextInt(STUDS)];
            int dam = broods[litter % BROODS];
            for (int pups = 1 + random.nextInt(5); pups > 0 && sexes.size() < size; pups--) {
                add(sire, dam, anySex());
            }
            if (sexes.size() < size && random.nextInt(3) == 0) {
                broods[litter % BROODS] = successor(Sex.FEMALE);
            }
            if (sexes.size() < size && litter % 11 == 0) {
                studs[litter / 11 % STUDS] = successor(Sex.MALE);
            }
        }
        return builder.build();
    }

    /** A young dog of the colony, or one time in five a newcomer. */
    private int successor(Sex sex) {
        int[] young = IntStream.range(Math.max(0, sexes.size() - RECENT_PUPS), sexes.size())
                .filter(i -> sexes.get(i) == sex)
                .toArray();
        return young.length == 0 || random.nextInt(5) == 0 ? add(-1, -1, sex) : young[random.nextInt(young.length)];
    }

    private Pedigree breedLivestock(int size, int generations) {
        int[] sires = {-1};
        int[] dams = {-1};
        for (int generation = 1; generation <= generations; generation++) {
            int first = sexes.size();
            int end = (int) ((long) size * generation / generations);
            for (int i = first; i < end; i++) {
                add(
                        sires[random.nextInt(sires.length)],
                        dams[random.nextInt(dams.length)],
                        (i - first) % 2 == 0 ? Sex.MALE : Sex.FEMALE);
            }
            sires = IntStream.range(first, end)
                    .filter(i -> sexes.get(i) == Sex.MALE)
                    .limit(Math.max(2, (end - first) / 50))
                    .toArray();
            dams = IntStream.range(first, end)
                    .filter(i -> sexes.get(i) == Sex.FEMALE)
                    .toArray();
        }
        return builder.build();
    }

    private Sex anySex() {
        return random.nextBoolean() ? Sex.MALE : Sex.FEMALE;
    }

    private int add(int sire, int dam, Sex sex) {
        builder.add(id(sexes.size()), parent(sire), parent(dam), sex);
        sexes.add(sex);
        return sexes.size() - 1;
    }

    private Parent parent(int position) {
        return position < 0 ? Parent.UNKNOWN : Parent.of(id(position));
    }

    private String id(int position) {
        return prefix + (position + 1);
    }
}
