package org.cutset.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cutset.Enumeration;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.RandomNetworks;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;
import org.cutset.spi.inference.CaseExplainer;
import org.cutset.spi.inference.ExplainedCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
    /** The list must hold the largest weights in order, each with a different configuration that has that weight. */
    private static void assertBest(Map<String, Double> weights, int count, List<Explanation> found) {
        List<Double> largest = weights.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(count)
                .toList();
        assertEquals(
                largest.size(),
                found.stream().map(Explanation::configuration).distinct().count());
        assertEquals(largest.size(), found.size());
        for (int rank = 0; rank < largest.size(); rank++) {
            assertEquals(Math.log(largest.get(rank)), found.get(rank).logProbability(), 1e-10);
            assertEquals(
                    Math.log(weights.get(new TreeMap<>(found.get(rank).configuration()).toString())),
                    found.get(rank).logProbability(),
                    1e-10);
        }
    }

    private static List<String> names(Network network) {
        return network.variables().stream().map(Variable::name).toList();
    }

    @Test
    void theBestConfigurationsOfAnyVariablesAreThoseOfEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            Network network = RandomNetworks.network(random, random.nextInt(1, 11), 5, 0.2);
            Evidence evidence = RandomNetworks.evidence(random, network, random.nextInt(4));
            List<String> over = names(network).stream()
                    .filter(_name -> random.nextBoolean())
                    .toList();
            Enumeration truth = new Enumeration(network, evidence);
            Explainer explainer = Explainer.of(network).given(evidence).over(trial % 3 == 0 ? List.of() : over);
            int count = random.nextInt(1, 30);
            if (truth.total() == 0) {
                assertThrows(ImpossibleDataException.class, () -> explainer.best(count));
                continue;
            }
            List<String> sought = trial % 3 == 0 || over.isEmpty() ? names(network) : over;
            assertBest(truth.weightsOver(sought), count, explainer.best(count).best());
        }
    }

    /** Sixteen binary variables, some pairs of which are joined by random weights. */
    private static Network tangled(SplittableRandom random, BiPredicate<Integer, Integer> joined) {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, 16).forEach(v -> builder.variable("v" + v, "0", "1"));
        for (int a = 1; a < 16; a++) {
            for (int b = 0; b < a; b++) {
                if (joined.test(a, b)) {
                    builder.factor(
                            List.of("v" + a, "v" + b), random.doubles(4, 0.1, 3).toArray());
                }
            }
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 12})
    void slicesGiveTheSameList(int sought) {
        Network network = tangled(new SplittableRandom(sought), (_a, _b) -> true);
        List<String> over = names(network).subList(0, sought);
        Explainer explainer = Explainer.of(network).over(over).memory(60_000);
        Explanations found = explainer.threads(3).best(20);
        assertTrue(found.slices() > 1);
        assertBest(new Enumeration(network, Evidence.none()).weightsOver(over), 20, found.best());
        assertEquals(found.best(), explainer.threads(1).best(20).best());
        assertThrows(
                LimitExceededException.class,
                () -> explainer.slicesUpTo(Duration.ZERO).best(1));
    }

    /** The best of each slice's sum is not the best of the whole sum. */
    @Test
    void aVariableThatIsSummedOutIsNeverSliced() {
        Network network = tangled(new SplittableRandom(3), (a, b) -> a < 15 || b == 0);
        Explainer explainer = Explainer.of(network).over(List.of("v15")).memory(60_000);
        assertThrows(LimitExceededException.class, () -> explainer.best(1));
    }

    /** To sum the two hubs out first would join all their neighbours. */
    @Test
    void aSearchWithBoundsTakesOverWhereNoTreeSumsFirst() {
        SplittableRandom random = new SplittableRandom(2);
        for (int count : new int[] {1, 7, 50}) {
            Network network = tangled(random, (_a, b) -> b < 2);
            List<String> over = names(network).subList(2, 16);
            Explanations found = Explainer.of(network)
                    .over(over)
                    .slicesUpTo(Duration.ZERO)
                    .memory(20_000)
                    .best(count);
            assertBest(new Enumeration(network, Evidence.none()).weightsOver(over), count, found.best());
        }
    }

    @Test
    void aConfigurationFarBelowTheBestIsStillPossible() {
        Network network = Network.builder()
                .variable("coin", "heads", "tails")
                .table("coin", List.of(), 0.5, 0.5)
                .build();
        Finding finding = new Finding.Likelihood("coin", Map.of("heads", 1.0, "tails", 1e-100));
        List<Explanation> best = Explainer.of(network)
                .given(new Evidence(Collections.nCopies(10, finding)))
                .best(5)
                .best();
        assertEquals(2, best.size());
        assertEquals(Math.log(0.5) - 1000 * Math.log(10), best.get(1).logProbability(), 1e-9);
    }

    /** Some variables are observed in every case, and so are cut out of the tree. */
    private static List<Evidence> cases(SplittableRandom random, Network network) {
        List<Variable> always = network.variables().stream()
                .filter(_variable -> random.nextInt(4) == 0)
                .toList();
        List<Evidence> cases = new ArrayList<>();
        while (cases.size() < 6) {
            Evidence evidence = RandomNetworks.evidence(random, network, random.nextInt(3));
            for (Variable variable : always) {
                evidence = evidence.and(variable.name(), variable.states().get(random.nextInt(variable.size())));
            }
            cases.add(evidence);
        }
        return cases;
    }

    @Test
    void casesOnOneTreeHaveTheBestConfigurationsOfEnumeration() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 200; trial++) {
            Network network = RandomNetworks.network(random, random.nextInt(1, 9), 5, 0.1);
            Evidence shared = RandomNetworks.evidence(random, network, random.nextInt(2));
            if (new Enumeration(network, shared).total() == 0) {
                continue;
            }
            int rarity = random.nextInt(1, 4);
            List<String> over = names(network).stream()
                    .filter(_name -> random.nextInt(rarity) == 0)
                    .toList();
            List<Evidence> cases = cases(random, network);
            int count = random.nextInt(1, 8);
            List<ExplainedCase> explained = CaseExplainer.compile(new Model(network, shared), over, cases, 1 << 28)
                    .orElseThrow()
                    .best(count, 1 + trial % 2);
            for (int c = 0; c < cases.size(); c++) {
                Enumeration truth = new Enumeration(network, shared.and(cases.get(c)));
                assertEquals(truth.total() == 0, explained.get(c) instanceof ExplainedCase.Impossible);
                if (explained.get(c) instanceof ExplainedCase.Best best) {
                    assertBest(truth.weightsOver(over.isEmpty() ? names(network) : over), count, best.configurations());
                }
            }
        }
    }
}
