package org.cutset.internal.propagation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void onePlanRunsOnAnyTablesOfItsScopes() {
        FactorScopes pair = FactorScopes.of(new int[] {2, 2}, new int[][] {{0}, {0, 1}});
        Plan plan = new Plan.Draft(CliqueForest.within(MoralGraph.of(pair), new CutsetLimit(1, 4))).build();
        for (double scale : new double[] {1, 1e-300, 1e200}) {
            Propagator propagator = new Propagator(
                    plan, new FactorTables(new double[][] {{scale, 3 * scale}, {scale, scale, 0, 2 * scale}}));
            propagator.collect();
            assertEquals(Math.log(8) + 2 * Math.log(scale), propagator.logTotal(), 1e-9);
            double[] marginals = new double[4];
            propagator.distribute(marginals);
            assertArrayEquals(new double[] {0.25, 0.75, 0.125, 0.875}, marginals, 1e-12);
        }
    }
}
