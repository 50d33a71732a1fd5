package org.cutset.internal.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.graph.FactorGraph;
import org.junit.jupiter.api.Test;

class AnnealedBlocksTest {
    private static final int SIZE = 6;

    /** Each pair must differ by a given amount, so that no variable can change alone once its neighbours agree. */
    private static FactorGraph differences(int count, int pairs, boolean isSoluble) {
        SplittableRandom random = new SplittableRandom(1);
        int[] hidden = random.ints(count, 0, SIZE).toArray();
        int[] sizes = new int[count];
        Arrays.fill(sizes, SIZE);
        int[][] scopes = Stream.generate(
                        () -> random.ints(0, count).distinct().limit(2).toArray())
                .limit(pairs)
                .toArray(int[][]::new);
        return new FactorGraph(
                sizes,
                scopes,
                Arrays.stream(scopes)
                        .map(ends -> {
                            int difference = isSoluble ? hidden[ends[0]] - hidden[ends[1]] : random.nextInt(SIZE);
                            return IntStream.range(0, SIZE * SIZE)
                                    .mapToDouble(entry ->
                                            Math.floorMod(entry / SIZE - entry % SIZE - difference, SIZE) == 0 ? 1 : 0)
                                    .toArray();
                        })
                        .toArray(double[][]::new));
    }

    private static boolean anneal(FactorGraph graph, int[] states, boolean stop) {
        return new AnnealedBlocks(graph, 1e9).anneal(states, 20, new SplittableRandom(1), () -> stop);
    }

    @Test
    void aLegalConfigurationIsFoundFromAnyStates() {
        FactorGraph graph = differences(80, 170, true);
        int[] states = new int[80];
        assertTrue(anneal(graph, states, false));
        assertEquals(0, new Configuration(new VariableFactors(graph), states).logWeight());
    }

    @Test
    void noneIsClaimedWhereThereIsNoneOrNoTime() {
        assertFalse(anneal(differences(12, 30, false), new int[12], false));
        assertFalse(anneal(differences(80, 170, true), new int[80], true));
    }
}
