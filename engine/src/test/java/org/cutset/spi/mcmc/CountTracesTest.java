package org.cutset.spi.mcmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountTracesTest {
    @Test
    void chainsOfUnequalLengthGiveTheSameDrawsAfterThinning() {
        CountTraces traces = new CountTraces(2, 3, 4);
        IntStream.range(0, 24).forEach(draw -> traces.offer(0, () -> new int[] {draw}));
        IntStream.range(0, 30).forEach(draw -> traces.offer(1, () -> new int[] {100 + draw}));
        assertArrayEquals(new int[][] {{0, 12}, {100, 112}}, traces.last(24, 0));
        assertArrayEquals(new int[][] {{12}, {112}}, traces.last(10, 0));
    }

    @Test
    void chainsThatDisagreeAreDoubtedHoweverSteadyEachIs() {
        SplittableRandom random = new SplittableRandom(1);
        int[][] chains = IntStream.range(0, 4)
                .mapToObj(chain -> random.ints(4000, 0, 100).toArray())
                .toArray(int[][]::new);
        assertEquals(
                List.of(), CentralInterval.of(chains).verdict("x", 200, 0.005).doubts());
        Arrays.setAll(chains[0], i -> chains[0][i] + 20);
        assertTrue(CentralInterval.of(chains)
                .verdict("x", 200, 0.005)
                .doubts()
                .get(0)
                .startsWith("R-hat"));
    }
}
