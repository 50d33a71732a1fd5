package org.cutset.spi.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * A directed graph sorted with parents first, or the cycles that prevent it.
 *
 * @param order every vertex that does not descend from a cycle, each after its parents
 * @param cycles the members of each strongly connected set, in ascending order
 */
public record Ancestry(int[] order, List<int[]> cycles) {
    /** Sorts in linear time, without recursion. */
    public static Ancestry of(int[][] parents) {
        int[][] children = Incidence.invert(parents, parents.length);
        int[] waiting = new int[parents.length];
        int[] order = new int[parents.length];
        int placed = 0;
        for (int v = 0; v < parents.length; v++) {
            waiting[v] = parents[v].length;
            if (waiting[v] == 0) {
                order[placed++] = v;
            }
        }
        for (int next = 0; next < placed; next++) {
            for (int child : children[order[next]]) {
                if (--waiting[child] == 0) {
                    order[placed++] = child;
                }
            }
        }
        return placed == parents.length
                ? new Ancestry(order, List.of())
                : new Ancestry(Arrays.copyOf(order, placed), cycles(parents, waiting));
    }

    private static List<int[]> cycles(int[][] parents, int[] waiting) {
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, parents.length).filter(v -> waiting[v] > 0).forEach(graph::addVertex);
        for (int child : graph.vertexSet()) {
            Arrays.stream(parents[child]).filter(p -> waiting[p] > 0).forEach(p -> graph.addEdge(p, child));
        }
        return new KosarajuStrongConnectivityInspector<>(graph)
                .stronglyConnectedSets().stream()
                        .map(set -> set.stream()
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .toArray())
                        .filter(set -> set.length > 1 || graph.containsEdge(set[0], set[0]))
                        .sorted(Comparator.comparingInt(set -> set[0]))
                        .toList();
    }
}
