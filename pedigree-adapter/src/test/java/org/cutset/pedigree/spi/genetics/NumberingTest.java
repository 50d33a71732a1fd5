package org.cutset.pedigree.spi.genetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class NumberingTest {
    /** 0 is the child of 3 and 1, 1 is the child of 3, 4 is the child of 0, and 2 is unrelated. */
    private static final int[] SIRES = {3, 3, -1, -1, -1};

    private static final int[] DAMS = {1, -1, -1, -1, 0};
    private static final Parentage PARENTAGE = new Parentage(new int[] {3, 2, 1, 0, 4}, i -> SIRES[i], i -> DAMS[i]);

    @Test
    void ancestorsAndGenerationsFollowEveryLine() {
        BitSet one = new BitSet();
        one.set(0);
        assertArrayEquals(
                new int[] {0, 1, 3}, PARENTAGE.withAncestors(one).stream().toArray());
        assertArrayEquals(new int[] {3, 2, 1, 1, 4}, PARENTAGE.generations());
    }

    @Test
    void parentsTakeTheirNewNumbers() {
        Numbering whole = PARENTAGE.numbered(new int[] {2, 3, 1, 0, 4});
        assertArrayEquals(new int[] {3, 2, 0, 1, 4}, whole.numbers());
        assertArrayEquals(new int[] {-1, -1, -1, 2, 3}, whole.dams());
        assertArrayEquals(
                new int[] {-1, 0, 0}, PARENTAGE.numbered(new int[] {3, 1, 0}).sires());
    }
}
