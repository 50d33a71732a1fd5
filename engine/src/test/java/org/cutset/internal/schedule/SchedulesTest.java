package org.cutset.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutset.Enumeration;
import org.cutset.exact.JunctionTree;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulesTest {
    private static final int[][] GRID = {{0, 1}, {1, 2}, {3, 4}, {4, 5}, {0, 3}, {1, 4}, {2, 5}};
    private static final int[] SIZES = {2, 3, 2, 3, 4, 2};

    private static Network network(int[] sizes, int[][] scopes, IntFunction<double[]> tables) {
        return Network.of(
                IntStream.range(0, sizes.length)
                        .mapToObj(v -> new Variable(
                                "v" + v,
                                IntStream.range(0, sizes[v])
                                        .mapToObj(s -> "s" + s)
                                        .toList()))
                        .toList(),
                IntStream.range(0, scopes.length)
                        .mapToObj(f -> Factor.weights(Table.of(tables.apply(f)), scopes[f]))
                        .toList());
    }

    /** Entries that are spread evenly over so many powers of e. */
    private static Network random(int[] sizes, int[][] scopes, double spread) {
        SplittableRandom random = new SplittableRandom(4);
        return network(
                sizes,
                scopes,
                f -> random.doubles((long) FactorScopes.of(sizes, scopes).entries(scopes[f]))
                        .map(u -> Math.exp(spread * u))
                        .toArray());
    }

    private static Core core(Network network) {
        return Core.unpeeled(
                ReducedNetwork.of(
                        NetworkGraph.of(network), List.of(), ReducedNetwork.queried(network, List.of()), new int[0]),
                1 << 30);
    }

    private static IterativePeeling settled(Core core) {
        return new IterativePeeling(core, 1e9, () -> false);
    }

    private static EsipProposal proposal(Network network, CutsetLimit limit) {
        Core core = core(network);
        return new EsipProposal(
                core,
                settled(core),
                DrawOrder.ofAll(IntStream.range(0, core.members().length).toArray()),
                limit);
    }

    private static List<int[]> configurations() {
        return IntStream.range(0, 288)
                .mapToObj(number -> new int[] {
                    number % 2, number / 2 % 3, number / 6 % 2, number / 12 % 3, number / 36 % 4, number / 144
                })
                .toList();
    }

    /** The chance that the proposal draws each configuration, as its weights imply. */
    private static double[] chances(Network network, EsipProposal proposal) {
        EsipProposal.Walker walker = proposal.newWalker();
        return configurations().stream()
                .mapToDouble(states ->
                        Enumeration.weight(network, Evidence.none(), states) / Math.exp(walker.logWeight(states)))
                .toArray();
    }

    private static double distanceFromTarget(Network network, CutsetLimit limit) {
        double[] chances = chances(network, proposal(network, limit));
        double total = new Enumeration(network, Evidence.none()).total();
        List<int[]> all = configurations();
        assertEquals(1, Arrays.stream(chances).sum(), 1e-9);
        return IntStream.range(0, 288)
                        .mapToDouble(i ->
                                Math.abs(chances[i] - Enumeration.weight(network, Evidence.none(), all.get(i)) / total))
                        .sum()
                / 2;
    }

    @Test
    void aProposalIsExactJustWhenItsBucketsFitTheLimit() {
        Network grid = random(SIZES, GRID, 3);
        assertEquals(0, distanceFromTarget(grid, new CutsetLimit(3, 72)), 1e-12);
        assertTrue(distanceFromTarget(grid, new CutsetLimit(2, 72)) > 1e-4);
        assertTrue(distanceFromTarget(grid, new CutsetLimit(3, 40)) > 1e-4);
    }

    /** Where a loop was never there, the messages make up for every table that is split off. */
    @Test
    void messagesMakeSplitBucketsNearlyExactOnATree() {
        Network star = random(SIZES, new int[][] {{0, 5}, {1, 2}, {2, 3}, {3, 4}, {4, 5}}, 3);
        Core core = core(star);
        EsipProposal.Walker walker = proposal(star, CutsetLimit.of(1)).newWalker();
        SplittableRandom random = new SplittableRandom(1);
        int[] states = new int[6];
        double first = 0;
        for (int draw = 0; draw < 10_000; draw++) {
            walker.draw(random, states);
            first += states[0] == 0 ? 1e-4 : 0;
        }
        assertEquals(settled(core).beliefs()[0], first, 4 * 0.005);
        assertEquals(
                1,
                Arrays.stream(chances(star, proposal(star, CutsetLimit.of(1)))).sum(),
                1e-9);
    }

    @Test
    void drawsFollowTheirWeightsAndThePilotKnowsTheirAcceptance() {
        Network grid = random(SIZES, GRID, 7);
        Core core = core(grid);
        ProposalChoice choice = ProposalChoice.of(core, settled(core), CutsetLimit.of(0), 1 << 30, 1);
        double[] chances = chances(grid, choice.proposal());
        EsipProposal.Walker walker = choice.proposal().newWalker();
        double[] weights = configurations().stream()
                .mapToDouble(states -> Math.exp(walker.logWeight(states)))
                .toArray();
        double accepted = 0;
        for (int a = 0; a < 288; a++) {
            for (int b = 0; b < 288; b++) {
                accepted += chances[a] * chances[b] * Math.min(weights[a], weights[b]);
            }
        }
        assertEquals(
                accepted / new Enumeration(grid, Evidence.none()).total(),
                choice.acceptance(),
                4 * 0.5 / Math.sqrt(2000));
        assertTrue(choice.acceptance() >= 1 - 2 * distanceFromTarget(grid, CutsetLimit.of(0)));
    }

    @ParameterizedTest
    @CsvSource({"2,3", "3,3", "2,150", "3,150"})
    void weightsStayInRangeOnALongRing(int size, double spread) {
        int[] sizes = IntStream.generate(() -> size).limit(400).toArray();
        Network ring = random(
                sizes,
                IntStream.range(0, 400)
                        .mapToObj(v -> new int[] {v, (v + 1) % 400})
                        .toArray(int[][]::new),
                spread);
        assertEquals(
                JunctionTree.compile(ring).infer(Evidence.none()).logLikelihood(),
                proposal(ring, CutsetLimit.of(2)).newWalker().draw(new SplittableRandom(1), new int[400]),
                spread > 100 ? 1e-5 : 1e-8);
    }

    @Test
    void aHubOfThousandsHasWeightsBeyondADouble() {
        int[] sizes = IntStream.generate(() -> 2).limit(1500).toArray();
        Network star = network(
                sizes,
                IntStream.range(0, 1499).mapToObj(v -> new int[] {v, 1499}).toArray(int[][]::new),
                _f -> new double[] {3, 1, 1, 3});
        EsipProposal.Walker walker = proposal(star, CutsetLimit.of(1)).newWalker();
        // All leaves agree, so the proposal draws each with 1 / 2, and then the hub is all but certain.
        assertEquals(1499 * Math.log(6), walker.logWeight(new int[1500]), 1e-6);
    }

    @Test
    void aDeadEndHasNoWeightButCanBeGuessedPast() {
        int[][] triangle = {{0, 1}, {1, 2}, {0, 2}, {2, 3}};
        Network odd = network(new int[] {2, 2, 2, 2}, triangle, _f -> new double[] {0, 1, 1, 0});
        EsipProposal.Walker walker = proposal(odd, CutsetLimit.of(0)).newWalker();
        int[] states = {0, 0, 0, 9};
        assertEquals(Double.NEGATIVE_INFINITY, walker.draw(new SplittableRandom(1), states));
        assertEquals(9, states[3]);
        assertEquals(Double.NEGATIVE_INFINITY, walker.drawToTheEnd(new SplittableRandom(1), states));
        assertEquals(1 - states[2], states[3]);
    }

    /** Pearl's messages on pairs, all renewed at once. */
    private static double[] plainBeliefs(Network grid, int variable) {
        double[][][] to = new double[GRID.length][2][];
        for (int round = 0; round < 200; round++) {
            double[][][] next = new double[GRID.length][2][];
            for (int f = 0; f < GRID.length; f++) {
                double[] first = product(to, GRID[f][0], f);
                double[] second = product(to, GRID[f][1], f);
                next[f] = new double[][] {new double[first.length], new double[second.length]};
                for (int i = 0; i < first.length * second.length; i++) {
                    next[f][0][i / second.length] +=
                            grid.factors().get(f).table().get(i) * second[i % second.length];
                    next[f][1][i % second.length] +=
                            grid.factors().get(f).table().get(i) * first[i / second.length];
                }
            }
            to = next;
        }
        return product(to, variable, -1);
    }

    private static double[] product(double[][][] to, int variable, int except) {
        double[] product = DoubleStream.generate(() -> 1).limit(SIZES[variable]).toArray();
        for (int end = 0; end < 2 * GRID.length; end++) {
            double[] message = to[end / 2][end % 2];
            if (end / 2 != except && GRID[end / 2][end % 2] == variable && message != null) {
                Arrays.setAll(product, s -> product[s] * message[s]);
            }
        }
        double total = Arrays.stream(product).sum();
        return Arrays.stream(product).map(p -> p / total).toArray();
    }

    @Test
    void iterativePeelingSettlesWherePlainMessagesDo() {
        Network grid = random(SIZES, GRID, 3);
        IterativePeeling messages = settled(core(grid));
        assertTrue(messages.isSettled() && messages.residual() > 0 && messages.sweeps() > 2 && messages.sweeps() < 20);
        assertArrayEquals(
                IntStream.range(0, 6)
                        .boxed()
                        .flatMapToDouble(v -> Arrays.stream(plainBeliefs(grid, v)))
                        .toArray(),
                messages.beliefs(),
                1e-5);
    }

    @Test
    void sweepsEndWhenToldOrWhenTheWorkIsDone() {
        Core core = core(random(SIZES, GRID, 3));
        IterativePeeling stopped = new IterativePeeling(core, 1e9, () -> true);
        assertEquals(1, stopped.sweeps());
        assertFalse(stopped.isSettled());
        assertEquals(Arrays.stream(stopped.beliefs()).max().orElseThrow(), stopped.residual());
        // A sweep counts 4 for each of the 54 entries, and 40 for each of the 39 numbers in messages.
        assertEquals(3, new IterativePeeling(core, 2 * (4 * 54 + 40 * 39) + 1, () -> false).sweeps());
        assertEquals(2, new IterativePeeling(core, 2 * (4 * 54 + 40 * 39), () -> false).sweeps());
    }

    @Test
    void mutualInformationHasItsTextbookValues() {
        assertEquals(Math.log(2), DrawOrders.mutualInformation(new double[] {0.5, 0, 0, 0, 0.25, 0.25}, 3), 1e-12);
        assertEquals(0, DrawOrders.mutualInformation(new double[] {0.02, 0.08, 0.1, 0.08, 0.32, 0.4}, 3), 1e-12);
    }

    /**
     * Drawn in their own order, the variables of this chain would each be guessed with no regard to their neighbours.
     */
    @Test
    void aPoorOrderIsReplacedByAnInformedOne() {
        int[] path =
                IntStream.range(0, 12).map(i -> i % 2 == 0 ? i / 2 : 6 + i / 2).toArray();
        Network chain = network(
                IntStream.generate(() -> 2).limit(12).toArray(),
                IntStream.range(1, 12)
                        .mapToObj(i -> new int[] {path[i - 1], path[i]})
                        .toArray(int[][]::new),
                _f -> new double[] {30, 1, 1, 30});
        Core core = core(chain);
        EsipProposal.Walker plain = proposal(chain, CutsetLimit.of(1)).newWalker();
        assertTrue(plain.logWeight(new int[12])
                > JunctionTree.compile(chain).infer(Evidence.none()).logLikelihood() + 2);
        assertEquals(
                1,
                ProposalChoice.of(core, settled(core), CutsetLimit.of(1), 1 << 30, 1)
                        .acceptance(),
                1e-9);
    }

    @Test
    void aProposalsTablesShrinkWithTheMemory() {
        Core core = core(random(SIZES, GRID, 3));
        IterativePeeling messages = settled(core);
        // An eighth of the memory is shared by the seven factors and one more, and the widest bucket needs 72 entries.
        assertEquals(
                1,
                ProposalChoice.of(core, messages, CutsetLimit.of(3), 8 * 8 * 8 * 72, 1)
                        .acceptance(),
                1e-9);
        assertTrue(ProposalChoice.of(core, messages, CutsetLimit.of(3), 8 * 8 * 8 * 12, 1)
                        .acceptance()
                < 0.999);
    }

    @Test
    void seniorityAndFactorsDecideWhoIsDrawnFirst() {
        Core core = core(network(new int[] {2, 2, 2, 2, 2}, new int[][] {{0, 4}, {1, 4}, {2, 4}, {3, 4}}, f ->
                new double[] {2 + 4 * f * f, 1, 1, 2 + 4 * f * f}));
        DrawOrders orders = new DrawOrders(core, settled(core));
        for (int seed = 0; seed < 10; seed++) {
            assertArrayEquals(new int[] {0, 4, 1, 2, 3}, orders.informedFirst(1, 30, new SplittableRandom(seed)));
            assertArrayEquals(new int[] {4, 3, 2, 1, 0}, orders.informedFirst(4, 0, new SplittableRandom(seed)));
        }
    }

    @Test
    void theBestInformedVariableIsDrawnNext() { // A ring on which 0, 3, 1 and 2 are tied ever more loosely, and 2
        // hardly to 0.
        double[] ties = {100, 20, 5, 1.01};
        Core core = core(network(new int[] {2, 2, 2, 2}, new int[][] {{0, 3}, {1, 3}, {1, 2}, {0, 2}}, f ->
                new double[] {ties[f], 1, 1, ties[f]}));
        assertArrayEquals(
                new int[] {0, 3, 1, 2},
                new DrawOrders(core, settled(core)).informedFirst(1, 2, new SplittableRandom(1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 60})
    void aGivenHubKeepsTheWeightOfAStateThatItsLeavesAllButRuleOut(int leaves) {
        Core core = core(network(
                IntStream.generate(() -> 2).limit(leaves + 1).toArray(),
                IntStream.rangeClosed(1, leaves).mapToObj(v -> new int[] {0, v}).toArray(int[][]::new),
                _f -> new double[] {1, 1, 1e-3, 2e-3}));
        DrawOrder order = new DrawOrder(IntStream.rangeClosed(0, leaves).toArray(), 1, new double[0]);
        EsipProposal.Walker walker = new EsipProposal(core, settled(core), order, CutsetLimit.of(2)).newWalker();
        int[] states = new int[leaves + 1];
        assertEquals(leaves * Math.log(2), walker.draw(new SplittableRandom(1), states), 1e-9);
        states[0] = 1;
        assertEquals(leaves * Math.log(3e-3), walker.draw(new SplittableRandom(1), states), 1e-9);
        assertEquals(1, states[0]);
    }

    @Test
    void aProposalKnowsWhenItsRestrictionCannotBeMet() {
        Core core = core(random(SIZES, GRID, 3));
        int[] all = IntStream.range(0, SIZES.length).toArray();
        for (double last : new double[] {0, 1}) {
            DrawOrder order = new DrawOrder(all, 0, new double[] {0, last});
            assertEquals(last == 0, new EsipProposal(core, settled(core), order, CutsetLimit.of(3)).isImpossible());
        }
    }
}
