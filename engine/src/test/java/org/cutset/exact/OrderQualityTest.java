package org.cutset.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.junit.jupiter.api.Test;

class OrderQualityTest {
    private static Structure structure(int[] sizes, List<int[]> edges) {
        List<Variable> variables = IntStream.range(0, sizes.length)
                .mapToObj(v -> new Variable(
                        "v" + v,
                        IntStream.range(0, sizes[v]).mapToObj(s -> "s" + s).toList()))
                .toList();
        List<Factor> factors = edges.stream()
                .map(edge -> Factor.weights(
                        Table.of(DoubleStream.generate(() -> 1)
                                .limit((long) sizes[edge[0]] * sizes[edge[1]])
                                .toArray()),
                        edge))
                .toList();
        return JunctionTree.compiler(Network.of(variables, factors)).structure();
    }

    /** The entries of the cheapest junction tree, by trying every order of the vertices that are left. */
    private static double cheapest(int[] sizes, int[] neighbours, int left, List<Integer> cliques) {
        double least = left == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int v = 0; v < sizes.length; v++) {
            if ((left >> v & 1) == 1) {
                int clique = neighbours[v] & left | 1 << v;
                int[] filled = neighbours.clone();
                double entries = cliques.stream().anyMatch(earlier -> (clique & ~earlier) == 0) ? 0 : 1;
                for (int member = 0; member < sizes.length; member++) {
                    filled[member] |= (clique >> member & 1) * clique;
                    entries *= (clique >> member & 1) == 1 ? sizes[member] : 1;
                }
                cliques.add(clique);
                least = Math.min(least, entries + cheapest(sizes, filled, left & ~(1 << v), cliques));
                cliques.remove(cliques.size() - 1);
            }
        }
        return least;
    }

    @Test
    void smallGraphsGetTheBestOfAllOrders() {
        SplittableRandom random = new SplittableRandom(1);
        int best = 0;
        for (int graph = 0; graph < 20; graph++) {
            int[] sizes = random.ints(8, 3, 16).toArray();
            int[] neighbours = new int[sizes.length];
            List<int[]> edges = new ArrayList<>();
            for (int a = 1; a < sizes.length; a++) {
                for (int b = 0; b < a; b++) {
                    if (b == a - 1 || random.nextInt(5) < 2) {
                        edges.add(new int[] {a, b});
                        neighbours[a] |= 1 << b;
                        neighbours[b] |= 1 << a;
                    }
                }
            }
            double ratio = structure(sizes, edges).tableEntries().doubleValue()
                    / cheapest(sizes, neighbours, 255, new ArrayList<>());
            assertTrue(ratio >= 1 && ratio < 1.1, "graph " + graph + " costs " + ratio + " times the least");
            best += ratio == 1 ? 1 : 0;
        }
        assertTrue(best >= 18, best + " of 20 are the best");
    }

    @Test
    void restartsBringAGridNearItsTreewidth() {
        int side = 11;
        List<int[]> edges = new ArrayList<>();
        for (int a = 0; a < side; a++) {
            for (int b = 1; b < side; b++) {
                edges.add(new int[] {a * side + b - 1, a * side + b});
                edges.add(new int[] {(b - 1) * side + a, b * side + a});
            }
        }
        int width = structure(IntStream.generate(() -> 2).limit(side * side).toArray(), edges)
                .largestCutset();
        assertTrue(width >= side && width <= side + 2, "cutsets of " + width);
    }
}
