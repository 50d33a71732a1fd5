package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.junit.jupiter.api.Test;

class StrategiesTest {
    private static FactorScopes binary(int variables, int[]... scopes) {
        return FactorScopes.of(IntStream.generate(() -> 2).limit(variables).toArray(), scopes);
    }

    /** A ring of 0 to 5, and a hub 6 that is joined to all of it. */
    private static final FactorScopes WHEEL = binary(
            7,
            IntStream.range(0, 12)
                    .mapToObj(e -> new int[] {e % 6, e < 6 ? (e + 1) % 6 : 6})
                    .toArray(int[][]::new));

    private static List<Integer> conditioned(Triangulation block, int variables) {
        return IntStream.range(0, variables)
                .filter(v -> Arrays.stream(block.order()).noneMatch(free -> free == v))
                .boxed()
                .toList();
    }

    @Test
    void aGraphWithoutLoopsIsPeeledChildrenFirstWithNoSearch() {
        Triangulation steps = GreedySearch.of(
                        MoralGraph.of(binary(
                                6,
                                new int[] {0, 1},
                                new int[] {0, 2},
                                new int[] {1, 2, 3},
                                new int[] {0, 4},
                                new int[] {5, 4})),
                        1,
                        false)
                .triangulation();
        assertEquals(6, steps.fixedSteps());
        assertArrayEquals(new int[] {5, 4, 3, 2, 1, 0}, steps.order());
        // A parent that is listed last waits for its child, and then goes at once.
        assertArrayEquals(
                new int[] {3, 1, 2, 0},
                GreedySearch.of(MoralGraph.of(binary(4, new int[] {2, 1}, new int[] {2, 0}, new int[] {3})), 1, false)
                        .triangulation()
                        .order());
    }

    @Test
    void onlyLoopsAreSearchedAndEachPartHasItsOwnTree() {
        int[][] rings = IntStream.range(0, 9)
                .mapToObj(v -> new int[] {v, v == 8 ? 0 : v / 4 * 4 + (v + 1) % 4})
                .toArray(int[][]::new);
        MoralGraph moral = MoralGraph.of(binary(9, rings));
        Triangulation steps = GreedySearch.of(moral, 1, false).triangulation();
        assertEquals(List.of(1, 8), List.of(steps.fixedSteps(), steps.order()[0]));
        CliqueForest forest = new CliqueForest(moral, steps);
        assertEquals(
                2,
                IntStream.range(0, forest.cliques().count())
                        .filter(c -> forest.parent(c) < 0)
                        .count());
    }

    @Property(tries = 30, seed = "1")
    void peelingAlwaysTakesTheLeastFillAndThenTheSmallestClique(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MoralGraph moral = MoralGraph.of(FactorScopes.of(
                random.ints(15, 2, 6).toArray(),
                Stream.generate(() -> random.ints(2, 0, 15).distinct().toArray())
                        .limit(30)
                        .toArray(int[][]::new)));
        EliminationGraph replay = new EliminationGraph(moral, false);
        for (int v : new Peeling(moral, CutsetLimit.of(15)).peel().order()) {
            IntStream.range(0, 15)
                    .filter(other -> !replay.isGone(other))
                    .forEach(other -> assertTrue(replay.fill(v) < replay.fill(other)
                            || (replay.fill(v) == replay.fill(other)
                                    && replay.logClique(v) < replay.logClique(other) + 1e-9)));
            replay.eliminate(v);
        }
    }

    @Test
    void blocksConditionOnAHubUntilItHasWaitedLongEnough() {
        List<Triangulation> blocks = ConditioningSets.spanning(WHEEL, CutsetLimit.of(2), 4);
        assertEquals(4, blocks.size());
        assertEquals(List.of(6), conditioned(blocks.get(0), 7));
        assertFalse(conditioned(blocks.get(1), 7).contains(6));
        assertEquals(1, ConditioningSets.spanning(WHEEL, CutsetLimit.of(3), 4).size());
    }

    @Test
    void aVariableThatIsAllButCertainIsConditionedOnFirstAndMostOften() {
        double[] uncertainties = ConditioningSets.uncertainties(
                WHEEL.offsets(), new double[] {.5, .5, .5, .5, 1, 0, .5, .5, .5, .5, .5, .5, .8, .2});
        assertArrayEquals(new double[] {.5, .5, 0, .5, .5, .5, .32}, uncertainties, 1e-12);
        ConditioningSets sets = ConditioningSets.of(WHEEL, CutsetLimit.of(2), uncertainties);
        List<List<Integer>> large = sets.blocks().subList(0, sets.large()).stream()
                .map(block -> conditioned(block, 7))
                .toList();
        assertEquals(Collections.nCopies(3, List.of(2)), large.subList(0, 3));
        assertEquals(8, large.size());
        assertTrue(large.contains(List.of(6)));
    }

    @Test
    void smallBlocksFreeWhatIsLeftInFewTurns() {
        FactorScopes complete = binary(
                12,
                IntStream.range(0, 144)
                        .filter(e -> e / 12 < e % 12)
                        .mapToObj(e -> new int[] {e / 12, e % 12})
                        .toArray(int[][]::new));
        // A block of four frees at most 6 of the 66 pairs, so 11 is the least, and one block for each pair the worst.
        int blocks = ConditioningSets.of(complete, CutsetLimit.of(3), new double[12])
                .blocks()
                .size();
        assertTrue(blocks >= 11 && blocks <= 20, blocks + " blocks");
    }
}
