package org.cutset.spi.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.cutset.network.Evidence;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.jgrapht.GraphTests;
import org.junit.jupiter.api.Test;

/** The steps of compiling, as other modules see them. */
class CompileStepsTest {
    @Test
    void aRingOfFiveGetsTwoChordsAndThreeCliques() {
        NetworkBuilder builder = Network.builder();
        List<String> names = List.of("a", "b", "c", "d", "e");
        names.forEach(name -> builder.variable(name, "y", "n"));
        for (int v = 0; v < 5; v++) {
            builder.factor(List.of(names.get(v), names.get((v + 1) % 5)), 2, 1, 1, 2);
        }
        CompileSteps steps = new CompileSteps(builder.build(), Evidence.none(), List.of());
        assertEquals(5, steps.moralGraph().edgeSet().size());
        assertFalse(GraphTests.isChordal(steps.moralGraph()));
        assertEquals(7, steps.triangulatedGraph().edgeSet().size());
        assertTrue(GraphTests.isChordal(steps.triangulatedGraph()));
        assertTrue(GraphTests.isTree(steps.junctionTree()));
        assertEquals(
                List.of(3, 3, 3),
                steps.junctionTree().vertexSet().stream()
                        .map(clique -> steps.clique(clique).length)
                        .toList());
    }

    @Test
    void onlyTheTailOfATriangleGoesWithinCutsetsOfOne() {
        FactorScopes graph = FactorScopes.of(new int[] {2, 2, 2, 2, 2}, new int[][] {{0, 1, 2}, {2, 3}, {3, 4}});
        boolean[] all = new boolean[5];
        Arrays.fill(all, true);
        assertArrayEquals(new int[] {4, 3}, Eliminations.ofVariables(graph, all, CutsetLimit.of(1)));
    }

    @Test
    void aStateThatOnlyAnImpossibleOneSupportsIsDropped() {
        FactorGraph graph = new FactorGraph(
                new int[] {2, 3}, new int[][] {{0}, {0, 1}}, new double[][] {{0, 1}, {1, 0, 0, 0, 0.5, 0.5}});
        assertArrayEquals(
                new int[][] {{1}, {1, 2}}, Eliminations.ofStates(graph).states());
    }
}
