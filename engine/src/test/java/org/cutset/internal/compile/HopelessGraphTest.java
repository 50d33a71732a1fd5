package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.graph.FactorScopes;
import org.junit.jupiter.api.Test;

/** The sizes that a refusal states, on graphs whose junction trees are known. */
class HopelessGraphTest {
    /** Three cliques of 70, 75 and 80 binary variables, which all share the first 60. */
    private static final int[][] PETALS = {petal(60, 70), petal(70, 85), petal(85, 105)};

    private static int[] petal(int from, int to) {
        return IntStream.concat(IntStream.range(0, 60), IntStream.range(from, to))
                .toArray();
    }

    private static MoralGraph graph(int variables, int size, int[]... scopes) {
        return MoralGraph.of(
                FactorScopes.of(IntStream.generate(() -> size).limit(variables).toArray(), scopes));
    }

    private static TreeCost measured(boolean thorough) {
        TreeCost cost = new TreeCost();
        DenseRemainder.measure(new EliminationGraph(graph(105, 2, PETALS), false), cost, thorough);
        return cost;
    }

    @Test
    void aDenseGraphIsMeasuredToTheEnd() {
        TreeCost cost = measured(true);
        assertTrue(cost.isComplete());
        assertEquals(3, cost.cliques());
        assertEquals(79, cost.largestCutset());
        assertEquals(1, cost.entries().doubleValue() / (0x1p70 + 0x1p75 + 0x1p80), 1e-9);
        assertEquals(1, cost.messageEntries().doubleValue() / (0x1p70 + 0x1p75 + 0x1p80 - 0x1p61), 1e-9);
    }

    @Test
    void aQuickLookGivesTheSmallestCliqueAsALowerBound() {
        TreeCost cost = measured(false);
        assertFalse(cost.isComplete());
        assertEquals(1, cost.entries().doubleValue() / 0x1p70, 1e-9);
    }

    @Test
    void aCostPassesFromExactToHugeFigures() {
        MoralGraph moral = graph(105, 3, PETALS[0], new int[] {70, 71});
        TreeCost cost = new TreeCost();
        new CliqueForest(moral, Triangulation.inOrder(moral, new int[] {70, 71})).addTo(cost);
        assertEquals(9, cost.entries().intValue());
        assertEquals(4, cost.messageEntries().intValue());
        new CliqueForest(moral, Triangulation.inOrder(moral, PETALS[0])).addTo(cost);
        assertEquals(1, cost.entries().doubleValue() / Math.pow(3, 70), 1e-9);
    }

    @Test
    void theBoundOnWidthIsNeverAboveTheTreewidth() {
        int[][] path =
                IntStream.range(1, 3000).mapToObj(v -> new int[] {v - 1, v}).toArray(int[][]::new);
        assertEquals(1, WidthBound.of(3000, path));
        // A band joins each variable to the next 20, and a random graph has no narrow tree.
        int band = WidthBound.of(
                600,
                IntStream.range(20, 600)
                        .mapToObj(v -> IntStream.rangeClosed(v - 20, v).toArray())
                        .toArray(int[][]::new));
        assertTrue(band >= 15 && band <= 20, "the bound is " + band);
        SplittableRandom random = new SplittableRandom(1);
        GreedySearch search = GreedySearch.of(
                graph(
                        6000,
                        3,
                        Stream.generate(() -> random.ints(3, 0, 6000).distinct().toArray())
                                .limit(12_000)
                                .toArray(int[][]::new)),
                1,
                false);
        TreeCost cost = search.coreCost();
        assertEquals(0, search.triangulation().size());
        assertFalse(cost.isComplete());
        assertTrue(cost.largestCutset() >= OrderSearch.HOPELESS_WIDTH);
        assertEquals(
                (cost.largestCutset() + 1) * Math.log(3),
                Math.log(cost.entries().doubleValue()),
                1e-6);
    }
}
