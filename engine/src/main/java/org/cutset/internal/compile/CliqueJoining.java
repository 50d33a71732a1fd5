package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cutset.spi.graph.FactorScopes;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.DepthFirstIterator;

/**
 * Step 4 of compiling. A spanning tree of the cliques is a junction tree just when its separators are the largest
 * (Jensen and Jensen 1994, UAI 10:360-366). JGraphT finds that tree, and hangs it from its largest clique, whose
 * neighbours' messages then wait for nothing else. A clique whose steps are fixed has no choice: it hangs from the
 * clique that holds its cutset.
 */
final class CliqueJoining {
    /** For each clique, its neighbour toward the root, or -1. */
    final int[] parents;
    /** The variables in the order in which a collect sums them out. */
    final int[] order;

    private final CliqueSelection cliques;
    private final Triangulation steps;
    private final FactorScopes factors;
    /** The cliques that are free to move, each with its variables that are not fixed. */
    private final Map<Integer, int[]> movable = new LinkedHashMap<>();

    CliqueJoining(CliqueSelection cliques, FactorScopes factors) {
        this.cliques = cliques;
        this.factors = factors;
        steps = cliques.triangulation;
        order = steps.order().clone();
        parents = new int[cliques.count()];
        for (int step = 0; step < steps.fixedSteps(); step++) {
            // A clique's last step has the last word.
            int next = cliques.nextStep[step];
            parents[cliques.cliqueOf[step]] = next < 0 ? -1 : cliques.cliqueOf[next];
        }
        for (int step = steps.fixedSteps(); step < steps.size(); step++) {
            movable.putIfAbsent(cliques.cliqueOf[step], steps.clique(step));
        }
        if (!movable.isEmpty()) {
            hang(spanningTrees(candidates()));
        }
    }

    /** All pairs would be too many. It is enough to offer each clique those in which its variables are eliminated. */
    private Graph<Integer, DefaultWeightedEdge> candidates() {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        movable.keySet().forEach(graph::addVertex);
        int[] holder = new int[factors.variables()];
        Arrays.fill(holder, -1);
        int[] offeredTo = new int[cliques.count()];
        Arrays.fill(offeredTo, -1);
        movable.forEach((clique, members) -> {
            for (int v : members) {
                holder[v] = clique;
            }
            for (int v : members) {
                int other = cliques.cliqueOf[cliques.stepOf[v]];
                if (other != clique && offeredTo[other] != clique) {
                    offeredTo[other] = clique;
                    int shared = 0;
                    for (int member : membersOf(other)) {
                        shared += holder[member] == clique ? 1 : 0;
                    }
                    DefaultWeightedEdge edge = graph.addEdge(clique, other);
                    if (edge != null) {
                        graph.setEdgeWeight(edge, -shared);
                    }
                }
            }
        });
        return graph;
    }

    private static Graph<Integer, DefaultWeightedEdge> spanningTrees(Graph<Integer, DefaultWeightedEdge> candidates) {
        Set<DefaultWeightedEdge> kept =
                new KruskalMinimumSpanningTree<>(candidates).getSpanningTree().getEdges();
        Graph<Integer, DefaultWeightedEdge> trees = new SimpleGraph<>(DefaultWeightedEdge.class);
        candidates.vertexSet().forEach(trees::addVertex);
        // The set's own order is by identity, which would differ from run to run.
        for (DefaultWeightedEdge edge : candidates.edgeSet()) {
            if (kept.contains(edge)) {
                trees.addEdge(candidates.getEdgeSource(edge), candidates.getEdgeTarget(edge));
            }
        }
        return trees;
    }

    /** Walks each tree down from its largest clique, and fills the order from its end. */
    private void hang(Graph<Integer, DefaultWeightedEdge> trees) {
        List<Integer> largestFirst = new ArrayList<>(movable.keySet());
        double[] entries = new double[cliques.count()];
        movable.forEach((clique, members) -> entries[clique] = factors.entries(members));
        largestFirst.sort(Comparator.comparingDouble(clique -> -entries[clique]));
        boolean[] placed = new boolean[factors.variables()];
        int end = order.length;
        Set<Integer> reached = new HashSet<>();
        // Depth first, a message is used soon after it is made, while it is still in the cache.
        for (Iterator<Integer> walk = new DepthFirstIterator<>(trees, largestFirst); walk.hasNext(); ) {
            int clique = walk.next();
            parents[clique] = -1;
            for (int neighbour : Graphs.neighborListOf(trees, clique)) {
                parents[clique] = reached.contains(neighbour) ? neighbour : parents[clique];
            }
            reached.add(clique);
            end = place(membersOf(clique), placed, end);
        }
    }

    /** Within a clique the variables with most states go first, which keeps the messages small. */
    private int place(int[] members, boolean[] placed, int end) {
        int[] sizes = factors.sizes();
        int next = end;
        for (int v : members) {
            if (!placed[v]) {
                placed[v] = true;
                int slot = --next;
                for (; slot + 1 < end && sizes[order[slot + 1]] > sizes[v]; slot++) {
                    order[slot] = order[slot + 1];
                }
                order[slot] = v;
            }
        }
        return next;
    }

    private int[] membersOf(int clique) {
        return Objects.requireNonNull(movable.get(clique));
    }
}
