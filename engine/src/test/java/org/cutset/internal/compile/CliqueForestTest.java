package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.clique.BronKerboschCliqueFinder;
import org.jgrapht.alg.cycle.ChordalityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** Checks each step of compiling against JGraphT's own algorithms, none of which compiling uses. */
class CliqueForestTest {
    private static MoralGraph random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 40);
        int[][] families = IntStream.range(0, count)
                .mapToObj(v -> IntStream.concat(random.ints(random.nextInt(4), 0, v + 1), IntStream.of(v))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        return MoralGraph.of(FactorScopes.of(random.ints(count, 2, 5).toArray(), families));
    }

    private static CliqueForest searched(MoralGraph moral) {
        return new CliqueForest(moral, GreedySearch.of(moral, 0.01, false).triangulation());
    }

    private static Set<Integer> set(int[] members) {
        return Arrays.stream(members).boxed().collect(Collectors.toSet());
    }

    private static List<Set<Integer>> cliques(CliqueForest forest) {
        return IntStream.range(0, forest.cliques().count())
                .mapToObj(c -> set(forest.cliques().members(c)))
                .toList();
    }

    @Test
    void moralizingMarriesParents() {
        // 0 and 1 are the parents of 2, which is the parent of 3. Variable 4 is left out.
        FactorScopes families = FactorScopes.of(new int[] {2, 2, 2, 2, 2}, new int[][] {{0}, {1}, {0, 1, 2}, {2, 3}});
        Graph<Integer, DefaultEdge> graph =
                new MoralGraph(families, new boolean[] {true, true, true, true, false}).toGraph();
        assertEquals(
                List.of(Set.of(1, 2), Set.of(0, 2), Set.of(0, 1, 3), Set.of(2)),
                graph.vertexSet().stream()
                        .map(v -> Graphs.neighborSetOf(graph, v))
                        .toList());
    }

    @Property(tries = 100, seed = "1")
    void triangulatingLeavesAChordalGraphAndAddsNothingToOne(@ForAll long seed) {
        MoralGraph moral = random(seed);
        Graph<Integer, DefaultEdge> filled = searched(moral).triangulation().toGraph(moral);
        assertTrue(new ChordalityInspector<>(filled).isChordal());
        assertEquals(
                new ChordalityInspector<>(moral.toGraph()).isChordal(),
                filled.edgeSet().size() == moral.toGraph().edgeSet().size());
    }

    @Property(tries = 100, seed = "2")
    void theSelectedCliquesAreTheMaximalOnesAndTheCostIsTheirs(@ForAll long seed) {
        MoralGraph moral = random(seed);
        CliqueForest forest = searched(moral);
        Set<Set<Integer>> maximal = new HashSet<>();
        new BronKerboschCliqueFinder<>(forest.triangulation().toGraph(moral)).forEach(maximal::add);
        assertEquals(maximal, Set.copyOf(cliques(forest)));
        TreeCost cost = new TreeCost();
        forest.addTo(cost);
        assertEquals(maximal.size(), cost.cliques());
        assertEquals(maximal.stream().mapToInt(Set::size).max().orElseThrow() - 1, cost.largestCutset());
        assertEquals(
                maximal.stream()
                        .mapToLong(clique ->
                                clique.stream().mapToLong(v -> moral.sizes()[v]).reduce(1, (a, b) -> a * b))
                        .sum(),
                cost.entries().longValue());
    }

    @Property(tries = 100, seed = "3")
    void theCliquesOfEachVariableAreConnectedAndTheOrderMakesNoOthers(@ForAll long seed, @ForAll boolean whole) {
        MoralGraph moral = random(seed);
        CliqueForest forest = whole ? searched(moral) : CliqueForest.within(moral, new CutsetLimit(2, 1e9));
        List<Set<Integer>> cliques = cliques(forest);
        Graph<Integer, DefaultEdge> trees = forest.toGraph();
        assertTrue(GraphTests.isForest(trees));
        for (int v : forest.order()) {
            Set<Integer> holders = IntStream.range(0, cliques.size())
                    .filter(c -> cliques.get(c).contains(v))
                    .boxed()
                    .collect(Collectors.toSet());
            assertTrue(GraphTests.isTree(new AsSubgraph<>(trees, holders)), "variable " + v);
        }
        Triangulation run = Triangulation.inOrder(moral, forest.order());
        IntStream.range(0, run.size())
                .forEach(step ->
                        assertTrue(cliques.stream().anyMatch(clique -> clique.containsAll(set(run.clique(step))))));
        assertEquals(moral.included().length, set(forest.order()).size() + forest.core().length);
    }

    @Property(tries = 100, seed = "4")
    void peelingStopsOnlyWhereEveryCutsetIsOverTheLimit(@ForAll long seed) {
        MoralGraph moral = random(seed);
        CliqueForest forest = CliqueForest.within(moral, new CutsetLimit(3, 60));
        Predicate<int[]> fits = clique -> clique.length <= 4 && moral.factors().entries(clique) <= 60;
        IntStream.range(0, forest.cliques().count())
                .forEach(c -> assertTrue(fits.test(forest.cliques().members(c))));
        for (int v : forest.core()) {
            Triangulation further = Triangulation.inOrder(
                    moral,
                    IntStream.concat(Arrays.stream(forest.order()), IntStream.of(v))
                            .toArray());
            assertFalse(fits.test(further.clique(further.size() - 1)));
        }
    }

    @Test
    void aTreeHangsFromItsLargestCliqueWhoseLargestVariableGoesFirst() {
        // A ring of five with one large variable, and a leaf.
        FactorScopes ring = FactorScopes.of(
                new int[] {2, 3, 2, 50, 4, 2}, new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {0, 5}});
        CliqueForest forest = searched(MoralGraph.of(ring));
        assertEquals(
                List.of(Set.of(2, 3, 4)),
                IntStream.range(0, forest.cliques().count())
                        .filter(c -> forest.parent(c) < 0)
                        .mapToObj(cliques(forest)::get)
                        .toList());
        assertEquals(5, forest.order()[0]);
        assertArrayEquals(new int[] {3, 4, 2}, Arrays.copyOfRange(forest.order(), 3, 6));
    }

    @Property(tries = 60, seed = "5")
    void everyFactorIsFreeInSomeBlockAndNoBlockIsWiderThanItMustBe(@ForAll long seed) {
        FactorScopes factors = random(seed).factors();
        ConditioningSets sets = ConditioningSets.of(factors, new CutsetLimit(3, 1e9), new double[factors.variables()]);
        for (int[] scope : factors.scopes()) {
            assertTrue(
                    sets.blocks().stream().anyMatch(block -> set(block.order()).containsAll(set(scope))));
        }
        sets.blocks()
                .forEach(block -> Arrays.stream(block.cutsets()).forEach(cutset -> assertTrue(cutset.length <= 3)));
    }
}
