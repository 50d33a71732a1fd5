package org.cutset.pedigree.format;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A simulated herdbook with a recessive disease. Animals are numbered from 0, and -1 is an unknown parent. */
record Herdbook(List<Animal> animals) {
    record Animal(int sire, int dam, boolean isMale, int generation, int copies, boolean isExamined) {}

    static Herdbook simulate(RandomGenerator random) {
        List<Animal> animals = new ArrayList<>();
        int size = random.nextInt(3) == 0 ? random.nextInt(30, 80) : random.nextInt(6, 12);
        for (int generation = 0, generations = random.nextInt(3, 6); generation < generations; generation++) {
            int start = animals.size();
            for (int i = 0; i < size; i++) {
                // Parents come from the last generation, whose even members are male, and a few sires serve all.
                int sire = generation == 0 || random.nextInt(15) == 0
                        ? -1
                        : start - size + 2 * random.nextInt(Math.max(2, size / 8));
                int dam = generation == 0 ? -1 : start - size + 1 + 2 * random.nextInt(size / 2);
                int copies = gamete(animals, sire, random) + gamete(animals, dam, random);
                animals.add(new Animal(sire, dam, i % 2 == 0, generation, copies, random.nextInt(3) > 0));
            }
        }
        return new Herdbook(animals);
    }

    private static int gamete(List<Animal> animals, int parent, RandomGenerator random) {
        return random.nextDouble() < (parent < 0 ? 0.45 : animals.get(parent).copies() / 2.0) ? 1 : 0;
    }
}
