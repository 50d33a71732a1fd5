package org.cutset.pedigree.spi.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.internal.calls.Calls;
import org.junit.jupiter.api.Test;

class TwoChipsTest {
    private static final int OFFSPRING = 2000;

    private static Pedigree halfSibs() {
        PedigreeBuilder builder = Pedigree.builder().add("S", null, null);
        IntStream.range(0, OFFSPRING).forEach(k -> builder.add("K" + k, "S", null));
        return builder.build();
    }

    private final DroppedHaplotypes truth = new DroppedHaplotypes(halfSibs(), 60, 1, new SplittableRandom(1));

    @Test
    void aSiresAllelesRecombineByHaldanesMap() {
        int[] heterozygous =
                IntStream.range(0, 60).filter(m -> truth.genotypes(m)[0] == 1).toArray();
        int first = heterozygous[0];
        for (int m : heterozygous) {
            long recombinants = IntStream.rangeClosed(1, OFFSPRING)
                    .filter(i -> hasPaternalCopy(i, first) != hasPaternalCopy(i, m))
                    .count();
            double chance = (1 - Math.exp((first - m) / 50.0)) / 2;
            assertEquals(chance * OFFSPRING, recombinants, 4 * Math.sqrt(OFFSPRING * chance * (1 - chance)));
        }
        assertTrue(heterozygous[heterozygous.length - 1] - first > 40);
    }

    private boolean hasPaternalCopy(int offspring, int marker) {
        return truth.isPaternal(offspring, marker) == truth.isPaternal(0, marker);
    }

    @Test
    void theSparseChipHasEveryTenthMarkerAndErrsAtTheGivenRate() {
        BitSet dense = new BitSet();
        dense.set(0);
        TwoChips chips = new TwoChips(truth, dense, 0.1, 1);
        assertEquals(
                OFFSPRING,
                Arrays.stream(chips.calls(11))
                        .filter(call -> call == Calls.MISSING)
                        .count());
        int[] calls = chips.calls(10);
        int[] genotypes = truth.genotypes(10);
        long wrong = IntStream.range(0, calls.length)
                .filter(i -> calls[i] != genotypes[i])
                .count();
        assertEquals(200, wrong, 4 * Math.sqrt(2000 * 0.09));
    }
}
