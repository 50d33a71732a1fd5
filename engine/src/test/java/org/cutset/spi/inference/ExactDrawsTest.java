package org.cutset.spi.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.junit.jupiter.api.Test;

class ExactDrawsTest {
    private static final int DRAWS = 4000;

    @Test
    void aWorkspaceDrawsGivenItsLatestLikelihoods() {
        double[] table = {0.1, 0.2, 0.3, 0.4};
        ExactPlan.Workspace workspace = ExactPlan.within(
                        new FactorGraph(new int[] {2, 2}, new int[][] {{0, 1}}, new double[][] {table}),
                        CutsetLimit.ofEntries(16))
                .orElseThrow()
                .newWorkspace();
        SplittableRandom random = new SplittableRandom(1);
        for (double weight : new double[] {1, 0.1}) {
            workspace.setLikelihoods(1, new double[] {1, weight});
            double[] shares = new double[4];
            int[] states = new int[2];
            for (int draw = 0; draw < DRAWS; draw++) {
                workspace.draw(random, states);
                shares[2 * states[0] + states[1]] += 1.0 / DRAWS;
            }
            for (int pair = 0; pair < 4; pair++) {
                double expected = table[pair] * (pair % 2 == 0 ? 1 : weight) / (0.4 + 0.6 * weight);
                assertEquals(expected, shares[pair], 4 * Math.sqrt(expected * (1 - expected) / DRAWS));
            }
        }
    }
}
