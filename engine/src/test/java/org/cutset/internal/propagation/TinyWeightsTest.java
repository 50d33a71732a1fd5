package org.cutset.internal.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.propagation.plan.Plan;
import org.cutset.internal.propagation.plan.PlanDraft;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.junit.jupiter.api.Test;

/** Four exact copies of a coin pull it both ways, so hard that every term is under the smallest double. */
class TinyWeightsTest {
    private static final double TINY = 1e-200;
    private static final double[] COPY = {1, 0, 0, 1};
    private static final double[][] PULLS = {{1, TINY}, {1, TINY}, {TINY, 1}, {TINY, 0.5}};
    private static final double LOG_TOTAL = Math.log(1.5) + 2 * Math.log(TINY);
    private static final int[] COPIES = {0, 1, 2, 3};

    private static Propagator star() {
        FactorGraph graph = new FactorGraph(
                new int[] {2, 2, 2, 2, 2},
                new int[][] {{4, 0}, {4, 1}, {4, 2}, {4, 3}},
                new double[][] {COPY, COPY, COPY, COPY});
        Plan plan = new PlanDraft(CliqueForest.within(MoralGraph.of(graph), CutsetLimit.of(2))).build();
        return new Propagator(plan, new FactorTables(graph.tables()));
    }

    private static double[][] pullingTables() {
        return Arrays.stream(PULLS)
                .map(pull -> new double[] {pull[0], 0, 0, pull[1]})
                .toArray(double[][]::new);
    }

    private static void assertIsSummed(Propagator star) {
        star.collect();
        assertEquals(LOG_TOTAL, star.logTotal(), 1e-9);
        double[] marginals = new double[10];
        star.distribute(marginals);
        assertEquals(2.0 / 3, marginals[8], 1e-12);
    }

    @Test
    void likelihoodsThatAreSetLaterDoNotUnderflow() {
        Propagator star = star();
        star.collect();
        Arrays.stream(COPIES).forEach(v -> star.setLikelihoods(v, PULLS[v], 0));
        assertIsSummed(star);
    }

    @Test
    void tablesThatAreSetLaterDoNotUnderflow() {
        Propagator star = star();
        star.collect();
        Arrays.stream(COPIES).forEach(f -> star.setTable(f, pullingTables()[f]));
        assertIsSummed(star);
    }

    @Test
    void lanesDeclineTablesThatWouldUnderflow() {
        Lanes lanes = new Lanes(star(), COPIES, 2);
        lanes.findings().clear();
        assertTrue(lanes.propagate());
        lanes.refill(COPIES, pullingTables());
        assertFalse(lanes.propagate());
    }

    @Test
    void lanesUseNewTablesWhereNoFindingVaries() {
        Lanes lanes = new Lanes(star(), new int[] {0}, 2);
        lanes.refill(new int[] {1}, new double[][] {COPY, {0.25, 0, 0, 0.5}});
        lanes.findings().clear();
        lanes.findings().observe(1, 0, 1);
        assertTrue(lanes.propagate());
        assertEquals(Math.log(0.75), lanes.logTotal(0), 1e-12);
        assertEquals(Math.log(0.5), lanes.logTotal(1), 1e-12);
    }
}
