package org.cutset.internal.compile;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.DepthFirstIterator;

/**
 * Joins the maximal cliques of a connected, triangulated graph into a junction tree: the spanning tree with the
 * largest separators (Jensen and Jensen 1994, UAI 10:360-366).
 */
final class CliqueTree {
    private final int[] sizes;
    private final Map<Integer, int[]> cliques = new LinkedHashMap<>();
    private final Graph<Integer, DefaultWeightedEdge> tree;

    CliqueTree(Elimination elimination, int[] sizes) {
        this.sizes = sizes;
        int[] holders = elimination.holders(sizes.length);
        int[] parents = elimination.parents(sizes.length);
        Graph<Integer, DefaultWeightedEdge> candidates = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int step = 0; step < holders.length; step++) {
            if (holders[step] == step) {
                cliques.put(step, elimination.clique(step));
                candidates.addVertex(step);
            }
        }
        for (int step = 0; step < holders.length; step++) {
            if (parents[step] >= 0 && holders[step] != holders[parents[step]]) {
                DefaultWeightedEdge edge = candidates.addEdge(holders[step], holders[parents[step]]);
                candidates.setEdgeWeight(edge, -elimination.cutsets()[step].length);
            }
        }
        tree = new AsSubgraph<>(
                candidates,
                null,
                new KruskalMinimumSpanningTree<>(candidates).getSpanningTree().getEdges());
    }

    /**
     * The order that collects to the largest clique, whose neighbours' messages then wait for nothing else. Within a
     * clique the variables with most states go first, which keeps the messages small.
     */
    int[] order() {
        int root = Collections.max(cliques.entrySet(), Comparator.comparingDouble(clique -> entries(clique.getValue())))
                .getKey();
        int[] order = new int[sizes.length];
        boolean[] placed = new boolean[sizes.length];
        int next = order.length;
        for (Iterator<Integer> walk = new DepthFirstIterator<>(tree, root); walk.hasNext(); ) {
            int end = next;
            for (int v : Objects.requireNonNull(cliques.get(walk.next()))) {
                if (!placed[v]) {
                    placed[v] = true;
                    int slot = --next;
                    for (; slot + 1 < end && sizes[order[slot + 1]] > sizes[v]; slot++) {
                        order[slot] = order[slot + 1];
                    }
                    order[slot] = v;
                }
            }
        }
        return order;
    }

    private double entries(int[] clique) {
        double entries = 1;
        for (int v : clique) {
            entries *= sizes[v];
        }
        return entries;
    }
}
