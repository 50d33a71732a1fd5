package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.cutset.Enumeration;
import org.cutset.InvalidInputException;
import org.cutset.RandomNetworks;
import org.cutset.exact.Explainer;
import org.cutset.exact.Joint;
import org.cutset.exact.JunctionTree;
import org.cutset.network.Evidence;
import org.cutset.network.Marginals;
import org.cutset.network.Network;
import org.junit.jupiter.api.Test;

/** Results as text and as maps. */
class PlainResultsTest {
    private static final Network RAIN = Network.builder()
            .variable("rain", "yes", "no")
            .variable("wet", "yes", "no")
            .table("rain", List.of(), 0.2, 0.8)
            .table("wet", List.of("rain"), 0.9, 0.1, 0.1, 0.9)
            .build();
    private static final Evidence WET = Evidence.of("wet", "yes");

    @Test
    void exactResultsPrintTheirNumbers() {
        JunctionTree tree = JunctionTree.compile(RAIN);
        String posterior = "rain: yes 0.6923, no 0.3077\nwet: yes 1, no 0\nexact; log-likelihood -1.347074";
        assertEquals(posterior, tree.infer(WET).toString());
        assertEquals(posterior, Solver.of(RAIN).given(WET).solve().toString());
        assertEquals(
                "1. rain = yes, wet = yes; log-probability -1.714798\n"
                        + "2. rain = no, wet = yes; log-probability -2.525729",
                Explainer.of(RAIN).given(WET).best(2).toString());
        assertEquals(
                "rain, wet\nyes, yes: 0.18\nyes, no: 0.02\nno, yes: 0.08\nno, no: 0.72",
                tree.joint(Evidence.none(), "rain", "wet").toString());
        assertEquals("wet = yes, rain = no", WET.and("rain", "no").toString());
    }

    @Test
    void aSolutionThatIsNotExactSaysSo() {
        String sampled =
                Solver.of(RAIN).method(Method.SCALAR_GIBBS).draws(8).solve().toString();
        assertTrue(sampled.contains("scalar-gibbs: NOT CONVERGED after 8 draws"), sampled);
        Network loops = RandomNetworks.network(new SplittableRandom(1), 40, 4, 0);
        String peeled = Solver.of(loops)
                .method(Method.ITERATIVE_PEELING)
                .cutset(1)
                .solve()
                .toString();
        assertTrue(peeled.contains("\n... and 30 more\niterative-peeling: APPROXIMATE"), peeled);
        assertEquals(12, peeled.lines().count());
    }

    @Test
    void mapsHoldWhatWasAskedForInOrder() {
        Marginals marginals =
                Solver.of(RAIN).given(WET).query(List.of("rain")).solve().marginals();
        assertEquals(Set.of("rain"), marginals.toMap().keySet());
        assertEquals(
                List.of("yes", "no"), List.copyOf(marginals.toMap().get("rain").keySet()));
        assertEquals(0.08 / 0.26, marginals.toMap().get("rain").get("no"), 1e-12);
        assertEquals("rain: yes 0.6923, no 0.3077", marginals.toString());
        Joint joint = JunctionTree.compile(RAIN).joint(Evidence.none(), "rain", "wet");
        assertEquals(0.08, joint.toMap().get(List.of("no", "yes")), 1e-12);
        Draw draw = new Draw(RAIN, new int[] {1, -1});
        assertEquals(Evidence.of("rain", "no"), Evidence.of(draw.toMap()));
        assertEquals("rain = no", draw.toString());
    }

    @Test
    void evidenceSaysTheSameAfterItHasBeenAMap() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 100; trial++) {
            Network network = RandomNetworks.network(random, 3, 2, 0);
            Evidence evidence = RandomNetworks.evidence(random, network, random.nextInt(6));
            evidence = trial % 4 == 0 ? evidence.and(evidence) : evidence;
            assertEquals(
                    new Enumeration(network, evidence).total(),
                    new Enumeration(network, Evidence.of(evidence.toMap())).total(),
                    1e-12);
        }
    }

    @Test
    void aValueThatIsNoFindingIsRefusedByItsVariable() {
        for (Object value : Arrays.asList(null, 1, List.of(true), Map.of("yes", "much"))) {
            Map<String, Object> findings = Collections.singletonMap("wet", value);
            String message = assertThrows(InvalidInputException.class, () -> Evidence.of(findings))
                    .getMessage();
            assertTrue(message.contains("'wet'"), message);
        }
    }
}
