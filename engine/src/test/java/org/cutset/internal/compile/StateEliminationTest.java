package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.spi.graph.FactorGraph;

class StateEliminationTest {
    /**
     * Two parents with three children, of which the last has a child by a sixth variable. Only full sibs make loops.
     */
    private static final int[][] SCOPES = {{0}, {1}, {0, 1, 2}, {0, 1, 3}, {0, 1, 4}, {5}, {4, 5, 6}};

    private static final int[] SIZES = {3, 3, 3, 3, 3, 3, 3};

    private static boolean[] supported(FactorGraph graph, boolean[] allowed) {
        boolean[] supported = new boolean[allowed.length];
        int[] states = new int[7];
        for (int number = 0; number < 2187; number++) {
            for (int v = 0, rest = number; v < 7; v++, rest /= 3) {
                states[v] = rest % 3;
            }
            if (IntStream.range(0, 7)
                    .allMatch(
                            v -> allowed[3 * v + states[v]] && graph.tables()[v][graph.entry(SCOPES[v], states)] > 0)) {
                IntStream.range(0, 7).forEach(v -> supported[3 * v + states[v]] = true);
            }
        }
        return supported;
    }

    /** Lange and Goradia prove that on such a pedigree just the impossible states are dropped. */
    @Property(tries = 60, seed = "1")
    void withoutLoopsJustTheImpossibleStatesGo(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FactorGraph graph = new FactorGraph(
                SIZES,
                SCOPES,
                Arrays.stream(SCOPES)
                        .map(scope -> random.doubles(scope.length == 1 ? 3 : 27)
                                .map(u -> u < (scope.length == 1 ? 0.15 : 0.6) ? 0 : u)
                                .toArray())
                        .toArray(double[][]::new));
        boolean[] live = new boolean[21];
        IntStream.range(0, 21).forEach(i -> live[i] = random.nextInt(8) > 0);
        boolean[] expected = supported(graph, live);
        StateElimination elimination = new StateElimination(graph);
        boolean isPossible = elimination.prune(live) < 0;
        assertEquals(expected[0] || expected[1] || expected[2], isPossible);
        if (isPossible) {
            assertArrayEquals(expected, live);
            StateElimination.Run run = elimination.resume(live);
            int mark = run.mark();
            boolean[] narrower = expected.clone();
            narrower[18] = false;
            narrower[19] = false;
            assertEquals(expected[20], run.restrict(6, new double[] {0, 0, 1}));
            if (expected[20]) {
                assertEquals(-1, run.settle());
                assertArrayEquals(supported(graph, narrower), live);
            }
            run.undo(mark);
            assertArrayEquals(expected, live);
        }
    }
}
