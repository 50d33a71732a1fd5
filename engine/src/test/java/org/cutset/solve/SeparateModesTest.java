package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.Enumeration;
import org.cutset.internal.chains.CoreKernel;
import org.cutset.internal.core.Core;
import org.cutset.internal.modes.CooledStates;
import org.cutset.internal.modes.ModeJumps;
import org.cutset.internal.modes.ModeSearch;
import org.cutset.internal.modes.UnreachedStates;
import org.cutset.internal.moves.CoupledChains;
import org.cutset.internal.moves.HeatedTables;
import org.cutset.internal.moves.SiteGibbs;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.sampling.Diagnostics;
import org.cutset.spi.mcmc.Kernel;
import org.cutset.spi.mcmc.Run;
import org.cutset.spi.mcmc.convergence.Estimands;
import org.cutset.spi.mcmc.convergence.SecondOpinion;
import org.cutset.spi.mcmc.convergence.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Posteriors whose modes no block can cross, and of which iterative peeling sees one. */
class SeparateModesTest {
    private static final int SIZE = 6;

    /** Groups of coins that must all fall alike. In group g, heads have the odds g + 2. A ring ties the groups. */
    private static Network coins(int groups, double tie) {
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < groups * SIZE; v++) {
            for (int other = v / SIZE * SIZE; other < v; other++) {
                factors.add(Factor.weights(Table.of(1, 0, 0, 1), other, v));
            }
            if (v % SIZE == 0) {
                factors.add(Factor.weights(Table.of(2 + v / SIZE, 1), v));
                factors.add(Factor.weights(Table.of(tie, 1, 1, tie), v, (v + SIZE + 1) % (groups * SIZE)));
            }
        }
        return Network.of(
                IntStream.range(0, groups * SIZE)
                        .mapToObj(v -> new Variable("c" + v, List.of("heads", "tails")))
                        .toList(),
                factors);
    }

    @ParameterizedTest
    @EnumSource(names = {"ESIP", "BLOCKS"})
    void chainsJumpBetweenTwoModesAndReportTheirWeights(Method method) {
        Solution run = Solver.of(coins(1, 1)).method(method).cutset(1).solve();
        Diagnostics diagnostics = Models.diagnostics(run);
        assertTrue(diagnostics.converged(), diagnostics.doubts().toString());
        assertEquals(2, diagnostics.modes().size());
        Diagnostics.Mode lighter = diagnostics.modes().get(1);
        assertEquals(1.0 / 3, lighter.weight(), 4 * lighter.standardError());
        assertEquals(1, lighter.weight() + diagnostics.modes().get(0).weight(), 1e-6);
        assertEquals(List.of("tails"), List.copyOf(lighter.states().values()));
        assertEquals(lighter.weight(), run.marginals().probability(3, 1), 1e-6);
        assertEquals(Math.log(3), run.logLikelihood().value(), 4 * lighter.standardError() / (2.0 / 3));
    }

    @ParameterizedTest
    @EnumSource(names = {"ESIP", "BLOCKS"})
    void modesOfDifferentPartsCombine(Method method) {
        Network network = coins(4, 1.5);
        Solution exact = Solver.of(network).solve();
        Solution run = Solver.of(network).method(method).cutset(1).solve();
        assertTrue(
                Models.diagnostics(run).converged(),
                Models.diagnostics(run).doubts().toString());
        Models.assertWithinErrors(exact.marginals(), run);
        assertTrue(run.logLikelihood().standardError().isEmpty(), "the proposals have weighed one mode alone");
    }

    /** The proposal's weights depend on the variables that it is given, so a slip there would show in the joint. */
    @Property(tries = 8, seed = "1")
    void jumpsKeepTheJointDistribution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < 12; v++) {
            for (int other = v < 5 ? 0 : v - 2; other < v; other++) {
                double agree = v < 5 ? 30 : 1;
                factors.add(Factor.weights(
                        Table.of(
                                agree * random.nextDouble(1, 2),
                                random.nextDouble(1, 2),
                                random.nextDouble(1, 2),
                                agree * random.nextDouble(1, 2)),
                        other,
                        v));
            }
        }
        Network network = network(12, 2, factors);
        Solution run =
                Solver.of(network).method(Method.ESIP).cutset(0).draws(40_000).sample();
        assertFalse(Models.diagnostics(run).modes().isEmpty());
        new Enumeration(network, Evidence.none()).assertDrawnFrom(Models.thinned(run, 10), 1.3);
    }

    /** A chain that jumped every time would alternate, and whoever looks at every other draw would see one mode. */
    @Test
    void chainsDoNotAlternateBetweenEqualModes() {
        List<Factor> factors = new ArrayList<>(coins(1, 1).factors());
        factors.add(Factor.weights(Table.of(1, 2), 0));
        List<int[]> draws = Models.thinned(
                Solver.of(Network.of(coins(1, 1).variables(), factors))
                        .method(Method.ESIP)
                        .cutset(1)
                        .chains(1)
                        .draws(4000)
                        .sample(),
                1);
        double changes = IntStream.range(1, 4000)
                        .filter(i -> draws.get(i)[0] != draws.get(i - 1)[0])
                        .count()
                / 3999.0;
        assertEquals(0.5, changes, 4 * 0.5 / Math.sqrt(3999));
    }

    private static Network spinGlass(long seed) {
        return spinGlass(seed, 2);
    }

    /** Two layers of nine spins, with strong couplings of either sign between them, and one spin with these odds. */
    private static Network spinGlass(long seed, double odds) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Factor> factors = new ArrayList<>();
        for (int pair = 0; pair < 81; pair++) {
            double alike = Math.exp(random.nextDouble(-10, 10));
            factors.add(Factor.weights(Table.of(alike, 1, 1, alike), pair / 9, 9 + pair % 9));
        }
        factors.add(Factor.weights(Table.of(1, odds), 0));
        return network(18, 2, factors);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 7, 9})
    void heatedChainsFindTheModesThatNoMessagesDo(long seed) {
        Solution run = Solver.of(spinGlass(seed))
                .method(Method.ESIP)
                .cutset(2)
                .draws(30_000)
                .solve();
        Models.assertWithinErrors(Solver.of(spinGlass(seed)).solve().marginals(), run);
        assertTrue(Models.diagnostics(run).maxMcse() < 0.05);
    }

    /** The proposals' weights are nearly equal, yet their means are too low by 1.1 and by 0.45. */
    @ParameterizedTest
    @ValueSource(longs = {9, 32})
    void aLikelihoodThatProposalsLargelyMissHasNoStandardError(long seed) {
        LogLikelihood sampled = logLikelihoodByEsip(spinGlass(seed));
        assertTrue(sampled.standardError().isEmpty(), sampled.toString());
        assertEquals(Solver.of(spinGlass(seed)).solve().logLikelihood().value(), sampled.value(), 0.25);
    }

    /** The weights' own spread is a ninth of the error. */
    @Test
    void theErrorOfALikelihoodIncludesTheLittleThatProposalsMiss() {
        LogLikelihood sampled = logLikelihoodByEsip(spinGlass(33, 30));
        assertEquals(
                Solver.of(spinGlass(33, 30)).solve().logLikelihood().value(),
                sampled.value(),
                2 * sampled.standardError().orElseThrow());
    }

    private static LogLikelihood logLikelihoodByEsip(Network network) {
        return Solver.of(network)
                .method(Method.ESIP)
                .cutset(2)
                .draws(8000)
                .solve()
                .logLikelihood();
    }

    @Test
    void heatedChainsAreDoubtedUntilManyStatesHaveComeDown() {
        Core core = Models.core(spinGlass(1));
        CoupledChains heated = HeatedTables.of(core.graph(), 1e9, () -> false).orElseThrow();
        Run run = new Run(
                new CoreKernel(core, _random -> new int[18], heated),
                Estimands.all(core.offsets(), v -> "v" + v),
                Models.effort(40),
                () -> false);
        SecondOpinion opinion = new CooledStates(heated);
        Summary summary = run.sample();
        assertTrue(opinion.lastDoubt(summary).orElseThrow().startsWith("the couplings are strong"));
        IntStream.range(0, 6000).forEach(_move -> run.chains().get(0).advance(false));
        assertEquals(Optional.empty(), opinion.lastDoubt(summary));
        assertEquals(
                Optional.empty(),
                HeatedTables.of(Models.core(Models.grid(5, 1).network()).graph(), 1e9, () -> false));
    }

    @Test
    void aMethodThatCannotJumpIsDoubtedWhateverTheQuery() {
        List<Factor> factors = new ArrayList<>(coins(1, 1).factors());
        factors.add(Factor.weights(Table.of(1, 1, 1, 1), 0, SIZE));
        List<Variable> variables = new ArrayList<>(coins(1, 1).variables());
        variables.add(new Variable("apart", List.of("yes", "no")));
        Solution run = Solver.of(Network.of(variables, factors))
                .method(Method.SCALAR_GIBBS)
                .cutset(1)
                .query(List.of("apart"))
                .chains(1)
                .draws(4000)
                .solve();
        assertTrue(Models.diagnostics(run).doubts().get(0).startsWith("the chains look stuck: c"));
        assertEquals(
                1.0 / 4000, ((Accuracy.Sampled) run.accuracy()).standardErrors().probability(SIZE, 0));
    }

    /** Each of 59 states has under 1% of the weight, and together they have 37%. */
    @Test
    void lightStatesThatWereMissedAddUp() {
        int size = 60;
        Table equal = Table.of(IntStream.range(0, size * size)
                .mapToDouble(i -> i / size == i % size ? 1 : 0)
                .toArray());
        List<Factor> factors = clique(4, equal);
        factors.add(Factor.weights(
                Table.of(IntStream.range(0, size)
                        .mapToDouble(state -> state == 0 ? 1 : 0.01)
                        .toArray()),
                0));
        assertLooksStuck(network(4, size, factors));
    }

    /** A chain in the heavier mode sees each spin turned in 2% of its draws, and the whole would have 22%. */
    @Test
    void aModeIsMissedEvenIfEachOfItsStatesIsReached() {
        double coupling = Math.exp(4.0 / 29);
        List<Factor> factors = clique(30, Table.of(coupling, 1, 1, coupling));
        IntStream.range(0, 30).forEach(v -> factors.add(Factor.weights(Table.of(Math.pow(4, 1.0 / 30), 1), v)));
        assertLooksStuck(network(30, 2, factors));
    }

    @Test
    void strongCouplingsAreDoubtedWhereHeatedChainsDoNotFit() {
        Solution run = Solver.of(spinGlass(9))
                .method(Method.ESIP)
                .cutset(2)
                .memory(100_000)
                .draws(20_000)
                .solve();
        assertTrue(
                Models.diagnostics(run).doubts().get(0).startsWith("the couplings are so strong"),
                Models.diagnostics(run).toString());
    }

    private static void assertLooksStuck(Network network) {
        Diagnostics run = Models.diagnostics(Solver.of(network)
                .method(Method.SCALAR_GIBBS)
                .cutset(1)
                .chains(1)
                .draws(4000)
                .precision(0.05)
                .solve());
        assertTrue(run.doubts().toString().contains("the chains look stuck"), run.toString());
    }

    private static List<Factor> clique(int size, Table table) {
        List<Factor> factors = new ArrayList<>();
        IntStream.range(0, size)
                .forEach(v -> IntStream.range(0, v).forEach(other -> factors.add(Factor.weights(table, other, v))));
        return factors;
    }

    private static Network network(int variables, int states, List<Factor> factors) {
        List<String> names =
                IntStream.range(0, states).mapToObj(Integer::toString).toList();
        return Network.of(
                IntStream.range(0, variables)
                        .mapToObj(v -> new Variable("v" + v, names))
                        .toList(),
                factors);
    }

    @Test
    void aStateThatNoSearchHadTimeForIsWeighedBeforeTheVerdict() {
        Core core = Models.core(coins(1, 1));
        ModeSearch idle = new ModeSearch(core, new IterativePeeling(core, 1e9, () -> false), 0, 1e9, () -> false);
        Kernel heads = new CoreKernel(core, _random -> new int[SIZE], SiteGibbs.scalar(core.graph()));
        for (boolean isOver : new boolean[] {false, true}) {
            Run run = new Run(heads, Estimands.all(core.offsets(), v -> "c" + v), Models.effort(4000), () -> false);
            run.consult(new UnreachedStates(idle, ModeJumps.NONE, core.model(), false, () -> isOver));
            assertEquals(
                    List.of(
                            isOver
                                    ? "there was no time to weigh all the states that no chain reached"
                                    : "the chains look stuck: c0 and 5 more never reached a state that "
                                            + "iterative peeling finds likely"),
                    run.diagnostics(run.sample()).doubts());
        }
    }
}
