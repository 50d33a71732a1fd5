package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cutset.network.Evidence;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class TemperingTest {
    /** Five coins, of which each pair is seen to be alike. No block of cutset 2 holds them all, so none can turn. */
    private static Solver coins(Method method) {
        NetworkBuilder builder = Network.builder();
        Evidence alike = Evidence.none();
        for (int a = 0; a < 5; a++) {
            builder.variable("coin" + a, List.of("heads", "tails")).table("coin" + a, List.of(), 0.55, 0.45);
            for (int b = 0; b < a; b++) {
                String pair = "pair" + a + b;
                builder.variable(pair, List.of("alike", "unlike"))
                        .table(pair, List.of("coin" + a, "coin" + b), 1, 0, 0, 1, 0, 1, 1, 0);
                alike = alike.and(pair, "alike");
            }
        }
        return Solver.of(builder.build())
                .given(alike)
                .method(method)
                .cutset(2)
                .chains(1)
                .draws(20_000);
    }

    @Test
    void onlySwapsCarryTheColdChainBetweenModes() {
        double stuck =
                coins(Method.SCALAR_GIBBS).solve().marginals().marginal("coin0").probability("heads");
        assertEquals(0, stuck * (1 - stuck), 1e-9);
        Solution run = coins(Method.TEMPERED).solve();
        Accuracy.Sampled accuracy = (Accuracy.Sampled) run.accuracy();
        double error = accuracy.standardErrors().marginal("coin0").probability("heads");
        assertEquals(
                1 / (1 + Math.pow(0.45 / 0.55, 5)),
                run.marginals().marginal("coin0").probability("heads"),
                4 * error);
        assertTrue(error < 0.02, "the standard error is " + error);
        assertEquals(0.5, accuracy.diagnostics().rejectionRate(), 0.45);
    }
}
