package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.spi.graph.FactorScopes;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** Holds the scores that are kept up to date to those counted afresh in a plain graph. */
class EliminationGraphTest {
    @Property(tries = 20, seed = "1")
    void scoresFollowEveryEliminationAndRemoval(@ForAll long seed, @ForAll boolean weighted, @ForAll boolean hashed) {
        SplittableRandom random = new SplittableRandom(seed);
        // So many vertices, nearly all isolated, put the edges in a hash table.
        int[] sizes = random.ints(hashed ? 9000 : 70, 2, 6).toArray();
        List<Integer> left = new ArrayList<>(
                random.ints(0, sizes.length).distinct().limit(20).boxed().toList());
        int[][] scopes = Stream.generate(
                        () -> random.ints(3, 0, 20).distinct().map(left::get).toArray())
                .limit(18)
                .toArray(int[][]::new);
        MoralGraph moral = MoralGraph.of(FactorScopes.of(sizes, scopes));
        Graph<Integer, DefaultEdge> plain = moral.toGraph();
        EliminationGraph graph = new EliminationGraph(new EliminationGraph(moral, weighted));
        while (!left.isEmpty()) {
            int vertex = left.remove(left.size() - 1);
            Set<Integer> neighbours = Graphs.neighborSetOf(plain, vertex);
            if (random.nextInt(4) == 0) {
                graph.remove(vertex);
            } else {
                assertEquals(
                        neighbours,
                        Arrays.stream(graph.eliminate(vertex)).boxed().collect(Collectors.toSet()));
                neighbours.forEach(a -> neighbours.stream().filter(b -> b < a).forEach(b -> plain.addEdge(a, b)));
            }
            plain.removeVertex(vertex);
            Set<Integer> changed = new HashSet<>();
            graph.drainChanged(changed::add);
            assertTrue(graph.isGone(vertex) && changed.containsAll(neighbours) && !changed.contains(vertex));
            left.forEach(v -> assertScores(graph, plain, v, u -> weighted ? sizes[u] : 1));
        }
    }

    private static void assertScores(
            EliminationGraph graph, Graph<Integer, DefaultEdge> plain, int vertex, IntUnaryOperator weight) {
        Set<Integer> neighbours = Graphs.neighborSetOf(plain, vertex);
        long fill = 0;
        for (int a : neighbours) {
            for (int b : neighbours) {
                fill += b < a && !plain.containsEdge(a, b) ? weight.applyAsInt(a) * weight.applyAsInt(b) : 0;
            }
        }
        assertEquals(fill, graph.fill(vertex));
        assertEquals(neighbours.size(), graph.degree(vertex));
        assertEquals(neighbours.stream().mapToInt(weight::applyAsInt).sum(), graph.neighbourWeight(vertex));
        assertEquals(
                Math.log(graph.size(vertex))
                        + neighbours.stream()
                                .mapToDouble(v -> Math.log(graph.size(v)))
                                .sum(),
                graph.logClique(vertex),
                1e-9);
    }

    @Test
    void aHashedSetOfEdgesGrows() {
        EdgeSet edges = new EdgeSet(10_000);
        IntStream.range(0, 40_000).forEach(i -> edges.add(i / 8, 5000 + i % 8 * 2));
        IntStream.range(0, 80_000).forEach(i -> assertEquals(i % 2 == 0, edges.contains(5000 + i % 16, i / 16)));
    }
}
