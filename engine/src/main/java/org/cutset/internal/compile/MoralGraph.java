package org.cutset.internal.compile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.spi.graph.FactorScopes;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Step 1 of compiling. Moralizing joins the parents of each variable and drops the arrows, so that the variables of
 * every factor are all neighbours (Lauritzen and Spiegelhalter 1988, J. R. Stat. Soc. B 50:157-224).
 *
 * @param included the variables that are to be eliminated
 */
public record MoralGraph(FactorScopes factors, boolean[] included) {
    /** Hears of the edges of a graph. */
    interface EdgeListener {
        void join(int a, int b);
    }

    /** The moral graph of all the variables. */
    public static MoralGraph of(FactorScopes factors) {
        boolean[] all = new boolean[factors.variables()];
        Arrays.fill(all, true);
        return new MoralGraph(factors, all);
    }

    int[] sizes() {
        return factors.sizes();
    }

    /** Gives each edge once for every factor that holds it. */
    void forEachEdge(EdgeListener listener) {
        for (int[] scope : factors.scopes()) {
            for (int i = 1; i < scope.length; i++) {
                for (int j = 0; j < i; j++) {
                    listener.join(scope[i], scope[j]);
                }
            }
        }
    }

    /** A copy for JGraphT's algorithms and exporters. */
    public Graph<Integer, DefaultEdge> toGraph() {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, included.length).filter(v -> included[v]).forEach(graph::addVertex);
        forEachEdge(graph::addEdge);
        return graph;
    }
}
