package org.cutset.pedigree.internal.multilocus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class InformativePedigreeTest {
    /** 0 and 1 have the one offspring 3, who with 2 has 4 and 5. Only 4 is typed, and 6 is its offspring. */
    private final Family family = Family.of("- - - 0x1 3x2 3x2 4x-1", 1, 1).call(4, "1");

    private InformativePedigree pruned() {
        return new InformativePedigree(family.window(OptionalDouble.empty()));
    }

    @Test
    void theBarrenAndLinesOfLoneAncestorsAreLeftOut() {
        assertArrayEquals(new int[][] {{4}}, pruned().generations());
        assertArrayEquals(new int[] {8, 9}, pruned().founderGametes());
        assertArrayEquals(new int[] {6, 7, 9, 8}, pruned().loneGametes());
    }

    @Test
    void anUntypedParentOfTwoWhoAreTypedIsKept() {
        family.call(5, "0");
        assertArrayEquals(new int[][] {{2, 3}, {4, 5}}, pruned().generations());
        assertArrayEquals(new int[] {8, 10}, pruned().gametesOf(3));
    }

    @Test
    void aSonHasNoXFromHisSire() {
        family.call(5, "0").onX(0, 3, 4, 5);
        assertEquals(InformativePedigree.ABSENT, pruned().parentOf(8));
        assertArrayEquals(new int[][] {{2}, {4, 5}}, pruned().generations());
    }

    @Test
    void aDetachedGameteComesFromThePopulation() {
        family.call(5, "0");
        InformativePedigree pedigree = pruned();
        pedigree.detach(8);
        assertArrayEquals(new int[] {10}, pedigree.gametesOf(3));
        assertArrayEquals(new int[] {4, 5, 6, 7, 8}, pedigree.founderGametes());
    }
}
