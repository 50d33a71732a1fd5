package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.Enumeration;
import org.cutset.internal.chains.CoreKernel;
import org.cutset.internal.chains.NetworkKernel;
import org.cutset.internal.chains.SiteGibbsKernel;
import org.cutset.internal.core.Core;
import org.cutset.internal.moves.Block;
import org.cutset.internal.moves.BlockGibbs;
import org.cutset.internal.moves.BlocksAndEsip;
import org.cutset.internal.moves.Configuration;
import org.cutset.internal.moves.Esip;
import org.cutset.internal.moves.SheehanThomas;
import org.cutset.internal.moves.StartSearch;
import org.cutset.internal.moves.VariableFactors;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.internal.schedule.ProposalChoice;
import org.cutset.network.Model;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.inference.Moves;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The moves on a core, and what they say of themselves. */
class CoreMovesTest {
    private static final CutsetLimit NARROW = CutsetLimit.of(1);

    private final SplittableRandom random = new SplittableRandom(1);

    private static Core core(Model model) {
        NetworkGraph source = NetworkGraph.of(model.network());
        return Core.unpeeled(
                ReducedNetwork.of(
                        source,
                        source.resolve(model.evidence()),
                        ReducedNetwork.queried(model.network(), List.of()),
                        new int[0]),
                1 << 30);
    }

    private static Esip esip(Core core) {
        return new Esip(ProposalChoice.of(core, new IterativePeeling(core, 1e9, () -> false), NARROW, 1 << 30, 1)
                .proposal());
    }

    private static BlockGibbs.Draft blocks(Core core, CutsetLimit limit, double memory) {
        return BlockGibbs.Draft.within(
                core.graph(), limit, new double[core.graph().variables()], memory);
    }

    private Chain chain(Core core, PreparedMove move, int burnIn, int draws) {
        Chain chain = new CoreKernel(core, _random -> new int[core.graph().variables()], move).start(random);
        IntStream.range(-burnIn, draws).forEach(draw -> chain.advance(draw >= 0));
        return chain;
    }

    @Test
    void blocksWithProposalsBetweenThemKeepTheDistribution() {
        Model model = Models.threeAlleles();
        Core core = core(model);
        Esip esip = esip(core);
        BlockGibbs blocks = blocks(core, NARROW, 1e9).build();
        Chain chain = new CoreKernel(
                        core,
                        own -> new StartSearch(core, esip.proposal(), 1e9, () -> false)
                                .find(own)
                                .orElseThrow(),
                        new BlocksAndEsip(blocks, esip))
                .start(random);
        List<int[]> draws = new ArrayList<>();
        for (int move = 0; move < 60_000; move++) {
            chain.advance(true);
            if (move % 20 == 0) {
                int[] states = new int[7];
                chain.configuration(states);
                core.model().restoreStates(states);
                draws.add(states);
            }
        }
        Enumeration truth = new Enumeration(model.network(), model.evidence());
        truth.assertDrawnFrom(draws, 1.3);
        ImportanceWeights weights = chain.weights().orElseThrow();
        assertEquals(Math.log(truth.total()), weights.logMean(), 5 * weights.standardError() + 1e-9);
        assertTrue(chain.rejectionRate() > 0 && chain.rejectionRate() < 0.9);
    }

    @Test
    void movesForFixedNumbersRefuseAChainWhoseNumbersTheyWouldIgnore() {
        Core core = core(Models.grid(3, 1));
        FactorGraph graph = core.graph();
        ChainState plain = ChainState.of(graph, new int[graph.variables()]);
        double[] each = new double[graph.offsets()[graph.variables()]];
        List<ChainState> others = List.of(
                plain.withLikelihoods(each),
                plain.countingIn(each),
                new ChainState(plain.states(), graph.tables(), new int[] {0}, new double[0], new double[0]));
        for (PreparedMove move : List.of(esip(core), new SheehanThomas(graph))) {
            move.start(plain);
            others.forEach(state -> assertThrows(IllegalArgumentException.class, () -> move.start(state)));
        }
    }

    @Test
    void theRejectionRateIsThatOfTheProposalsAloneAndLeavesOutTheBurnIn() {
        Core core = core(Models.grid(9, 60));
        int draws = 8000;
        Chain alone = chain(core, esip(core), 0, draws);
        Chain mixed = chain(core, new BlocksAndEsip(blocks(core, NARROW, 1e9).build(), esip(core)), draws / 2, draws);
        double rate = alone.rejectionRate();
        assertTrue(rate > 0.1 && rate < 0.6, "the rate is " + rate);
        // Rejections come in runs, so allow for only a quarter as many independent trials.
        assertEquals(rate, mixed.rejectionRate(), 4 * Math.sqrt(2 * rate * (1 - rate) * 4 / draws));
    }

    @Test
    void blocksBetweenProposalsTakeNoMoreWorkThanThoseDo() {
        Core core = core(Models.grid(8, 3));
        BlockGibbs blocks = blocks(core, CutsetLimit.of(7), 1e9).build();
        Esip esip = esip(core);
        assertTrue(blocks.cost() > 2 * esip.cost());
        assertEquals(1.75, new BlocksAndEsip(blocks, esip).cost() / esip.cost(), 0.25);
    }

    /** One variable has one legal state, and the others weigh 0.02 each, so every sweep is an independent trial. */
    @ParameterizedTest
    @ValueSource(ints = {26, 2001})
    void relaxedSweepsAreIllegalAsOftenAsTheRelaxedModelSays(int size) {
        double[] table = new double[size];
        table[3] = 1;
        FactorGraph graph = new FactorGraph(new int[] {size}, new int[][] {{0}}, new double[][] {table});
        int[] states = {3};
        Move move = new SheehanThomas(graph).start(ChainState.of(graph, states));
        int moves = 400;
        double undone = 0;
        for (int i = 0; i < moves; i++) {
            undone += move.make(random) ? 0 : 1;
            assertEquals(3, states[0]);
        }
        double legal = 1 / (1 + 0.02 * (size - 1));
        double lost = Math.pow(1 - legal, 100);
        assertEquals(1 - legal, move.rejectionRate(0), 4 * legal / Math.sqrt(moves));
        assertEquals(lost, undone / moves, 4 * Math.sqrt(lost / moves));
    }

    @Test
    void aWeightBelowTheRangeOfADoubleKeepsItsLogarithm() {
        int count = 1000;
        FactorGraph graph = new FactorGraph(
                new int[] {2},
                Collections.nCopies(count, new int[] {0}).toArray(int[][]::new),
                Collections.nCopies(count, new double[] {1, 0.01}).toArray(double[][]::new));
        assertEquals(
                count * Math.log(0.01), new Configuration(new VariableFactors(graph), new int[] {1}).logWeight(), 1e-9);
    }

    @Test
    void blocksAreNarrowedOnlyAsFarAsTheMemoryDemands() {
        Core core = core(Models.grid(9, 1));
        ToDoubleFunction<BlockGibbs.Draft> bytes =
                draft -> draft.blocks().stream().mapToDouble(Block.Draft::bytes).sum();
        ToIntFunction<BlockGibbs.Draft> width = draft -> draft.blocks().stream()
                .mapToInt(Block.Draft::largestCutset)
                .max()
                .orElseThrow();
        CutsetLimit limit = CutsetLimit.of(8);
        BlockGibbs.Draft widest = blocks(core, limit, 1e9);
        double all = bytes.applyAsDouble(widest);
        assertEquals(
                List.of(8, 8, 7),
                Stream.of(widest, blocks(core, limit, all), blocks(core, limit, all - 1))
                        .map(width::applyAsInt)
                        .toList());
    }

    /** Batches are sized by these costs, so they must grow with the model: here by about four times. */
    @ParameterizedTest
    @ValueSource(strings = {"esip", "guided esip", "blocks", "relaxed", "sweeps"})
    void costsGrowInProportionToTheModel(String move) {
        NetworkKernel small = kernel(Models.grid(8, 1), move);
        NetworkKernel large = kernel(Models.grid(16, 1), move);
        assertEquals(4.5, large.drawCost() / small.drawCost(), 1.5);
        assertEquals(4.5, large.flushCost() / small.flushCost(), 1.5);
        assertTrue(
                small.drawCost() >= kernel(Models.grid(8, 1), "sweeps").drawCost(), "each draw is counted by a sweep");
    }

    private static NetworkKernel kernel(Model model, String name) {
        Core core = core(model);
        Function<SplittableRandom, int[]> starts =
                _random -> new int[core.graph().variables()];
        if (name.equals("sweeps")) {
            return new SiteGibbsKernel(core, false, starts);
        }
        PreparedMove move = switch (name) {
            case "esip" -> esip(core);
            case "guided esip" -> Moves.esip(core.graph(), new BitSet(), () -> model, CutsetLimit.of(2), 1 << 30);
            case "blocks" -> blocks(core, NARROW, 1e9).build();
            default -> new SheehanThomas(core.graph());
        };
        assertTrue(move.cost() > core.graph().variables(), "a move visits every variable");
        return new CoreKernel(core, starts, move);
    }
}
