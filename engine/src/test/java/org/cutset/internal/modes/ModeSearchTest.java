package org.cutset.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.schedule.ForcedStates;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.junit.jupiter.api.Test;

class ModeSearchTest {
    /** Cliques of binary variables that strongly prefer to agree, and whose first member slightly prefers state 0. */
    private static Core cliques(int count, int size) {
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < count * size; v++) {
            for (int other = v / size * size; other < v; other++) {
                factors.add(Factor.weights(Table.of(1000, 1, 1, 1000), other, v));
            }
            if (v % size == 0) {
                factors.add(Factor.weights(Table.of(2 + v / size, 1), v));
            }
        }
        Network network = Network.of(
                IntStream.range(0, count * size)
                        .mapToObj(v -> new Variable("v" + v, List.of("0", "1")))
                        .toList(),
                factors);
        return Core.unpeeled(
                ReducedNetwork.of(
                        NetworkGraph.of(network), List.of(), ReducedNetwork.queried(network, List.of()), new int[0]),
                1 << 30);
    }

    private static IterativePeeling first(Core core) {
        return new IterativePeeling(core, 1e9, () -> false);
    }

    @Test
    void theModeThatTheFirstMessagesRuleOutIsFoundWithItsWeight() {
        Core core = cliques(1, 6);
        assertTrue(first(core).beliefs()[1] < 1e-10);
        ModeSearch search = new ModeSearch(core, first(core), 1e9, 1e9, () -> false);
        assertEquals(2, search.modes().size());
        assertEquals(15 * Math.log(1000) + Math.log(2), search.modes().get(0).logWeight(), 1e-6);
        assertEquals(15 * Math.log(1000), search.modes().get(1).logWeight(), 1e-6);
        assertFalse(search.hasOneMode());
        assertEquals(0.5, search.meanBeliefs()[0], 1e-6);
    }

    @Test
    void forcingAStateWeighsItsOwnPartAloneAndLeavesNoTrace() {
        Core core = cliques(30, 4);
        ForcedStates forced = new ForcedStates(first(core));
        double before = forced.work();
        for (int clique : new int[] {3, 20, 3}) {
            assertEquals(-Math.log(2 + clique), forced.logWeight(4 * clique + 1, 1), 1e-3);
        }
        assertTrue(forced.work() - before < first(core).sweepWork(), "three weighings cost less than one sweep");
    }

    @Test
    void theSearchKeepsToItsWorkItsMemoryAndItsSignal() {
        Core core = cliques(8, 4);
        assertTrue(
                new ModeSearch(core, first(core), 1e9, 1e9, () -> false).modes().size() > 8);
        assertEquals(
                1,
                new ModeSearch(core, first(core), 0, 1e9, () -> false).modes().size());
        assertEquals(
                2,
                new ModeSearch(core, first(core), 1e9, 1, () -> false).modes().size());
        assertEquals(
                1,
                new ModeSearch(core, first(core), 1e9, 1e9, () -> true).modes().size());
    }
}
