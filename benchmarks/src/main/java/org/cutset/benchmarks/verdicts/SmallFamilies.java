package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;

/** Pedigrees that trap samplers of descent, and yet have few enough bits for Lander and Green's algorithm. */
enum SmallFamilies {
    HALF_SIBS,
    ONE_LITTER,
    LITTERS_OF_A_SIRE,
    CROSSED_LITTERS,
    COUSINS,
    INBRED;

    private static final int SPARE_BITS = 4;

    /** Draws pedigrees until one has so many bits, or a few less. Parents come before their offspring. */
    Pedigree draw(int mostBits, RandomGenerator random) {
        while (true) {
            Pedigree pedigree = new Draft(random).of(this);
            int bits = bits(pedigree);
            if (bits >= mostBits - SPARE_BITS && bits <= mostBits) {
                return pedigree;
            }
        }
    }

    /** A sire, and then each offspring after its own dam. */
    static Pedigree halfSibs(int offspring) {
        PedigreeBuilder builder = Pedigree.builder().add("sire", null, null);
        IntStream.range(0, offspring)
                .forEach(i -> builder.add("dam" + i, null, null).add("calf" + i, "sire", "dam" + i));
        return builder.build();
    }

    private static int bits(Pedigree pedigree) {
        return IntStream.range(0, pedigree.size())
                .map(i -> pedigree.sireOf(i) < 0 ? -1 : 2)
                .sum();
    }

    /** A pedigree as it grows. */
    private static final class Draft {
        private final PedigreeBuilder builder = Pedigree.builder();
        private final RandomGenerator random;
        private int size;

        Draft(RandomGenerator random) {
            this.random = random;
        }

        Pedigree of(SmallFamilies shape) {
            String sire = founder();
            switch (shape) {
                case HALF_SIBS -> mate(sire, random.nextInt(9, 18), 1);
                case ONE_LITTER -> litter(sire, founder(), random.nextInt(5, 10));
                case LITTERS_OF_A_SIRE -> mate(sire, random.nextInt(2, 6), 4);
                case CROSSED_LITTERS -> cross(List.of(sire, founder()), List.of(founder(), founder()));
                case COUSINS ->
                    litter(sire, founder(), random.nextInt(2, 4)).forEach(son -> mate(son, random.nextInt(1, 3), 3));
                case INBRED -> inbreed(sire, founder());
            }
            return builder.build();
        }

        private void mate(String sire, int dams, int largestLitter) {
            for (int dam = 0; dam < dams; dam++) {
                litter(sire, founder(), 1 + random.nextInt(largestLitter));
            }
        }

        private void cross(List<String> sires, List<String> dams) {
            sires.forEach(sire -> dams.forEach(dam -> litter(sire, dam, random.nextInt(1, 4))));
        }

        /** Each generation mates two sibs, or a sire to his daughter. */
        private void inbreed(String firstSire, String firstDam) {
            String sire = firstSire;
            String dam = firstDam;
            for (int generation = random.nextInt(1, 4); generation > 0; generation--) {
                List<String> young = litter(sire, dam, random.nextInt(1, 4));
                sire = young.size() > 1 ? young.get(1) : sire;
                dam = young.get(0);
            }
            litter(sire, dam, random.nextInt(2, 6));
        }

        private String founder() {
            String id = "i" + size++;
            builder.add(id, null, null);
            return id;
        }

        private List<String> litter(String sire, String dam, int count) {
            List<String> young = new ArrayList<>();
            while (young.size() < count) {
                String id = "i" + size++;
                builder.add(id, sire, dam);
                young.add(id);
            }
            return young;
        }
    }
}
