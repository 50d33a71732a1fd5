package org.cutset.pedigree.internal.multilocus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrossoversTest {
    private final Crossovers crossovers = new Crossovers(2);

    /** Each letter is a marker: surely the paternal copy, surely the maternal, or in doubt. */
    private void find(int gamete, String copies) {
        MeiosisRows meiosis = new MeiosisRows(copies.length());
        Arrays.fill(meiosis.left(), 1);
        Arrays.fill(meiosis.right(), 1);
        for (int m = 0; m < copies.length(); m++) {
            meiosis.ratio()[m] = copies.charAt(m) == 'p' ? 20 : copies.charAt(m) == 'm' ? 0.05f : 18;
        }
        crossovers.find(gamete, meiosis, copies.length());
    }

    @Test
    void crossoversThatSibsShareAreTakenForASwitchOfPhase() {
        find(0, "pp..mmmmp");
        find(1, "mmmppppp.");
        find(2, "ppppp.mmm");
        assertArrayEquals(new int[] {1, 4, 7, 8}, crossovers.of(0));
        crossovers.dropShared(new int[] {0, 1, 2}, 9);
        assertArrayEquals(
                new int[][] {{7, 8}, {}, {4, 6}},
                IntStream.range(0, 3).mapToObj(crossovers::of).toArray());
    }
}
