package org.cutset.spi.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.Enumeration;
import org.cutset.LimitExceededException;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.mcmc.BlockMove;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each move under tables and likelihoods that differ from those for which it was prepared. */
class MovesTest {
    /** Two founders, and then each variable a child of two earlier ones. */
    private static final int[][] SCOPES = {{0}, {1}, {0, 1, 2}, {0, 1, 3}, {2, 3, 4}, {0, 4, 5}, {3, 4, 6}};

    private static final int[] SIZES = {3, 2, 3, 3, 2, 3, 4};

    private final SplittableRandom random = new SplittableRandom(1);
    private final FactorScopes shape = FactorScopes.of(SIZES, SCOPES);
    private final FactorGraph graph = new FactorGraph(
            SIZES,
            SCOPES,
            Arrays.stream(SCOPES)
                    .map(scope -> weights((int) shape.entries(scope)))
                    .toArray(double[][]::new));
    private final int[] offsets = graph.offsets();
    private final ChainState state = changed();

    private double[] weights(int count) {
        return random.doubles(count, 0.1, 1).toArray();
    }

    private ChainState changed() {
        double[][] tables = graph.tables().clone();
        int[] changing = {0, 4, 6};
        Arrays.stream(changing).forEach(f -> tables[f] = weights(tables[f].length));
        return new ChainState(
                new int[SIZES.length],
                tables,
                changing,
                weights(offsets[SIZES.length]),
                new double[offsets[SIZES.length]]);
    }

    private Network network(double[][] tables, double[] likelihoods) {
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < SIZES.length; v++) {
            factors.add(Factor.weights(Table.of(tables[v]), SCOPES[v]));
            if (likelihoods.length > 0) {
                factors.add(Factor.weights(Table.of(Arrays.copyOfRange(likelihoods, offsets[v], offsets[v + 1])), v));
            }
        }
        return Network.of(
                IntStream.range(0, SIZES.length)
                        .mapToObj(v -> new Variable(
                                "v" + v,
                                IntStream.range(0, SIZES[v])
                                        .mapToObj(s -> "s" + s)
                                        .toList()))
                        .toList(),
                factors);
    }

    private Enumeration truth() {
        return new Enumeration(network(state.tables(), state.likelihoods()), Evidence.none());
    }

    private Moves.Spanning spanning(int cutset) {
        return Moves.spanningBlocks(graph, new BitSet(), CutsetLimit.of(cutset), CutsetLimit.of(cutset), 3, 1e9);
    }

    private Move move(String name) {
        Supplier<Model> guide = () -> new Model(network(graph.tables(), new double[0]), Evidence.none());
        return switch (name) {
            case "scalar" -> Moves.scalarGibbs(graph).start(state);
            case "sires" -> Moves.sireBlocks(graph).start(state);
            case "whole" ->
                Moves.wholeBlock(graph, CutsetLimit.of(3), 1e9).orElseThrow().start(state);
            case "covering" ->
                Moves.coveringBlocks(graph, CutsetLimit.of(2), 1e9).start(state);
            case "spanning" -> spanning(1).moves().apply(state);
            default ->
                Moves.esip(graph, new BitSet(), guide, CutsetLimit.of(name.equals("esip") ? 2 : 3), 1 << 30)
                        .start(state);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"scalar", "sires", "whole", "covering", "spanning", "esip", "peeled esip"})
    void everyMoveKeepsTheDistributionOfTheMoment(String name) {
        Move move = move(name);
        move.make(random);
        Arrays.setAll(state.likelihoods(), i -> random.nextDouble(0.1, 1));
        Arrays.setAll(state.tables()[4], i -> random.nextDouble(0.1, 1));
        Arrays.fill(state.conditionals(), 0);
        List<int[]> draws = new ArrayList<>();
        int rejected = 0;
        for (int i = 0; i < 60_000; i++) {
            rejected += move.make(random) ? 0 : 1;
            if (i % 10 == 0) {
                draws.add(state.states().clone());
            }
        }
        assertEquals(name.equals("esip"), rejected > 0);
        assertTrue(rejected < 50_000);
        Enumeration truth = truth();
        truth.assertDrawnFrom(draws, 1.2);
        for (int v = 0; v < SIZES.length; v++) {
            int variable = v;
            double total = Arrays.stream(state.conditionals(), offsets[v], offsets[v + 1])
                    .sum();
            assertEquals(
                    truth.probability(states -> states[variable] == 0),
                    state.conditionals()[offsets[v]] / total,
                    4 * 0.5 / Math.sqrt(draws.size()));
        }
    }

    @Test
    void aCollectGivesTheWeightOfTheConditioningSet() {
        BlockMove whole = spanning(3).moves().apply(state);
        assertEquals(0, spanning(3).mostConditioned());
        assertEquals(Math.log(truth().total()), whole.collect(), 1e-12);
        // With no neighbour allowed, the weights of all states of the set must add up to the same total.
        Moves.Spanning narrow = spanning(0);
        assertEquals(3, narrow.count());
        assertTrue(narrow.mostConditioned() > 0);
        BlockMove block = narrow.moves().apply(state);
        Set<Double> weights = new HashSet<>();
        for (int draw = 0; draw < 20_000; draw++) {
            Arrays.setAll(state.states(), v -> random.nextInt(SIZES[v]));
            weights.add(block.collect());
        }
        assertEquals(truth().total(), weights.stream().mapToDouble(Math::exp).sum(), 1e-12);
    }

    @Test
    void blocksThatDoNotFitAreRefused() {
        assertEquals(Optional.empty(), Moves.wholeBlock(graph, CutsetLimit.of(1), 1e9));
        assertEquals(Optional.empty(), Moves.wholeBlock(graph, CutsetLimit.of(3), 100));
        assertThrows(LimitExceededException.class, () -> Moves.coveringBlocks(graph, CutsetLimit.of(3), 100));
        assertThrows(
                LimitExceededException.class,
                () -> Moves.spanningBlocks(graph, new BitSet(), CutsetLimit.of(3), CutsetLimit.of(3), 3, 100));
    }
}
