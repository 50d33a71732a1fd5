package org.cutset.internal.compile;

import java.util.stream.IntStream;
import org.cutset.spi.graph.CutsetLimit;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * What compiling makes, and every plan is lowered from: junction trees of cliques, with the results of the steps that
 * led to them. The variables that no clique eliminates are the <em>core</em>. Without a core the forest gives exact
 * answers. With one, its roots hang from the core, on which the approximate methods work. Immutable.
 */
public final class CliqueForest {
    private final MoralGraph moral;
    private final CliqueSelection cliques;
    private final int[] parents;
    private final int[] order;

    /** Selects and joins the cliques of a triangulation. */
    public CliqueForest(MoralGraph moral, Triangulation triangulation) {
        this.moral = moral;
        cliques = new CliqueSelection(triangulation, moral.factors().variables());
        CliqueJoining joined = new CliqueJoining(cliques, moral.factors());
        parents = joined.parents;
        order = joined.order;
    }

    /** The forest that peeling makes within a limit. */
    public static CliqueForest within(MoralGraph moral, CutsetLimit limit) {
        return new CliqueForest(moral, new Peeling(moral, limit).peel());
    }

    public MoralGraph moralGraph() {
        return moral;
    }

    public Triangulation triangulation() {
        return cliques.triangulation;
    }

    public CliqueSelection cliques() {
        return cliques;
    }

    /** A clique's neighbour toward its root, or -1. */
    public int parent(int clique) {
        return parents[clique];
    }

    /** The variables in the order in which a collect sums them out. The caller must not write it. */
    public int[] order() {
        return order;
    }

    /** The variables that are left. */
    public int[] core() {
        return IntStream.range(0, cliques.stepOf.length)
                .filter(v -> moral.included()[v] && cliques.stepOf[v] == order.length)
                .toArray();
    }

    /** Adds the maximal cliques and the messages to a cost. */
    public void addTo(TreeCost cost) {
        Triangulation steps = cliques.triangulation;
        for (int step = 0; step < order.length; step++) {
            cost.addStep(moral.sizes(), steps.order()[step], steps.cutsets()[step], cliques.isMaximal(step));
        }
    }

    /** The trees for JGraphT's algorithms and exporters, with a vertex for each clique. */
    public Graph<Integer, DefaultEdge> toGraph() {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, parents.length).forEach(graph::addVertex);
        IntStream.range(0, parents.length).filter(c -> parents[c] >= 0).forEach(c -> graph.addEdge(c, parents[c]));
        return graph;
    }
}
