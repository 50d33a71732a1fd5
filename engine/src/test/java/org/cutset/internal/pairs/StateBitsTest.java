package org.cutset.internal.pairs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateBitsTest {
    /** The variable is in its second state for the second quarter of the run, and in its third for the second half. */
    @ParameterizedTest
    @ValueSource(ints = {256, 512, 4096})
    void theDrawsThatAreHeldStandForTheWholeRunEvenly(int draws) {
        StateBits bits = new StateBits(new int[] {0}, new int[] {0, 3}, 1, 4);
        IntStream.range(0, draws).forEach(draw -> bits.offer(() -> new int[] {Math.min(2, 4 * draw / draws)}));
        assertEquals(draws, bits.held() * bits.period());
        int[] counts = new int[3];
        for (int from = 0; from < bits.held(); from += Long.SIZE) {
            for (int state = 0; state < 3; state++) {
                counts[state] += Long.bitCount(bits.word(state, from, Long.SIZE));
            }
        }
        assertArrayEquals(new int[] {64, 64, 128}, counts);
    }
}
