package org.cutset.internal.compile;

import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.IntList;

/** Eliminates by least fill-in, as far as a {@link CutsetLimit} allows. Near-linear in the size of the graph. */
public final class Peeling {
    /** Says which variables to condition on, when none can be eliminated. */
    public interface Conditioning {
        /** How much is lost by conditioning on a variable; infinite if it must stay free. */
        double loss(int variable);

        /** Hears that a variable is conditioned on, and reports those whose loss that changes. */
        void condition(int variable, IntConsumer changed);
    }

    private final EliminationGraph moral;
    private final int mostVariables;
    private final double mostLogEntries;

    public Peeling(int[] sizes, int[][] scopes, CutsetLimit width) {
        moral = new EliminationGraph(sizes, scopes, false);
        mostVariables = width.variables();
        mostLogEntries = Math.log(width.entries()) + 1e-9;
    }

    /** The variables that can be peeled, in order; the rest are the core. It uses this object up. */
    public int[] peel(boolean[] included) {
        VertexQueue ready = new VertexQueue(moral.vertices());
        IntConsumer rescore = v -> rescore(moral, ready, v, 0);
        IntStream.range(0, included.length).filter(v -> included[v]).forEach(rescore);
        IntList order = new IntList();
        while (!ready.isEmpty()) {
            int variable = ready.first();
            ready.remove(variable);
            moral.eliminate(variable);
            order.add(variable);
            moral.drainChanged(rescore);
        }
        return order.toArray();
    }

    /**
     * An order of the variables that stay free, when the best connected for their loss are conditioned on as needed.
     */
    public int[] peelConditioning(boolean[] included, Conditioning conditioning, RandomGenerator random) {
        EliminationGraph graph = new EliminationGraph(moral);
        double[] noise = random.doubles(graph.vertices()).toArray();
        VertexQueue ready = new VertexQueue(graph.vertices());
        VertexQueue hubs = new VertexQueue(graph.vertices());
        IntConsumer rescore = v -> {
            if (included[v] && !graph.isGone(v)) {
                rescore(graph, ready, v, noise[v]);
                hubs.put(v, -(graph.degree(v) + noise[v]) / conditioning.loss(v));
            }
        };
        IntStream.range(0, included.length).forEach(rescore);
        IntList order = new IntList();
        while (!hubs.isEmpty()) {
            boolean stuck = ready.isEmpty();
            int variable = stuck ? hubs.first() : ready.first();
            ready.remove(variable);
            hubs.remove(variable);
            if (stuck && Double.isFinite(conditioning.loss(variable))) {
                graph.remove(variable);
                conditioning.condition(variable, rescore);
            } else {
                graph.eliminate(variable);
                order.add(variable);
            }
            graph.drainChanged(rescore);
        }
        return order.toArray();
    }

    private void rescore(EliminationGraph graph, VertexQueue ready, int variable, double noise) {
        int degree = graph.degree(variable);
        if (degree == 0 || (degree <= mostVariables && graph.logClique(variable) <= mostLogEntries)) {
            ready.put(variable, (double) graph.fill(variable) * (1 + noise / 2) + 1e-3 * graph.logClique(variable));
        } else {
            ready.remove(variable);
        }
    }
}
