package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutset.spi.graph.IntList;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * An elimination order for a whole factor graph, with the cost of its junction tree. Simplicial variables go first,
 * which is all of a graph without loops; each connected part of the remaining moral graph is then searched on its own.
 *
 * @param order the variables in the order of elimination; empty if the graph is hopeless for exact work
 */
public record Triangulation(Optional<int[]> order, TreeCost cost) {
    /** Beyond this many variables in loops, JGraphT's boxed graph costs more than splitting it can save. */
    private static final int LARGEST_SPLIT = 50_000;

    // On a graph with more variables than these, a proof that it is hopeless is sought before any order.
    private static final int LARGEST_TRIED = 5_000;
    private static final int LARGEST_MEASURED = 50_000;

    /**
     * Triangulates the moral graph.
     *
     * @param scopes the factors' scopes, without variables that are known when the tree is used
     * @param included the variables to eliminate; no others may be in a scope
     * @param effort scales the time spent on the search
     * @param thorough whether to measure a hopeless graph to the end
     */
    public static Triangulation of(int[] sizes, int[][] scopes, boolean[] included, double effort, boolean thorough) {
        int least =
                sizes.length > (thorough ? LARGEST_MEASURED : LARGEST_TRIED) ? WidthBound.of(sizes.length, scopes) : 0;
        if (least >= OrderSearch.HOPELESS_WIDTH) {
            return hopeless(least, sizes);
        }
        EliminationGraph moral = new EliminationGraph(sizes, scopes, false);
        Elimination.Builder steps = new Elimination.Builder();
        IntList order = takeSimplicial(moral, included, steps);
        TreeCost cost = new TreeCost();
        boolean solvable = true;
        int[] local = new int[sizes.length];
        for (int[] members : components(moral, included)) {
            int[] partSizes = Arrays.stream(members).map(v -> sizes[v]).toArray();
            OrderSearch search = new OrderSearch(partSizes, edges(moral, members, local), effort);
            Elimination part = search.elimination();
            steps.addAll(part, members);
            if (part.order().length < members.length) {
                solvable = false;
                DenseRemainder.measure(search.remainder(), cost, thorough);
            } else if (solvable) {
                int[] partOrder =
                        members.length > LARGEST_SPLIT ? part.order() : new CliqueTree(part, partSizes).order();
                Arrays.stream(partOrder).forEach(v -> order.add(members[v]));
            }
        }
        steps.build().addTo(cost, sizes);
        return new Triangulation(solvable ? Optional.of(order.toArray()) : Optional.empty(), cost);
    }

    private static Triangulation hopeless(int width, int[] sizes) {
        int smallest = Arrays.stream(sizes).filter(size -> size > 1).min().orElse(1);
        TreeCost cost = new TreeCost();
        cost.addHugeStep(width, width * Math.log10(smallest), smallest, true);
        cost.markIncomplete();
        return new Triangulation(Optional.empty(), cost);
    }

    private static IntList takeSimplicial(EliminationGraph moral, boolean[] included, Elimination.Builder steps) {
        IntList order = new IntList();
        IntList waiting = new IntList();
        IntConsumer enqueue = waiting::add;
        // Networks list parents first, and summing children out before them leaves messages that findings never touch.
        for (int start = included.length - 1; start >= 0; start--) {
            waiting.add(start);
            while (!waiting.isEmpty()) {
                int v = waiting.removeLast();
                if (v >= start && included[v] && !moral.isGone(v) && moral.fill(v) == 0) {
                    steps.add(v, moral.eliminate(v));
                    order.add(v);
                    moral.drainChanged(enqueue);
                }
            }
        }
        return order;
    }

    private static List<int[]> components(EliminationGraph moral, boolean[] included) {
        int[] looped = IntStream.range(0, included.length)
                .filter(v -> included[v] && !moral.isGone(v))
                .toArray();
        if (looped.length == 0 || looped.length > LARGEST_SPLIT) {
            return looped.length == 0 ? List.of() : List.of(looped);
        }
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (int v : looped) {
            graph.addVertex(v);
            for (int neighbour : moral.neighbours(v)) {
                if (neighbour < v) {
                    graph.addEdge(neighbour, v);
                }
            }
        }
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .map(set -> set.stream()
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .toArray())
                        .toList();
    }

    private static int[][] edges(EliminationGraph moral, int[] members, int[] local) {
        List<int[]> edges = new ArrayList<>();
        for (int i = 0; i < members.length; i++) {
            local[members[i]] = i;
            for (int neighbour : moral.neighbours(members[i])) {
                if (neighbour < members[i]) {
                    edges.add(new int[] {local[neighbour], i});
                }
            }
        }
        return edges.toArray(int[][]::new);
    }
}
