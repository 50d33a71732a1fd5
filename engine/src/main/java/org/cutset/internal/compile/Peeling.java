package org.cutset.internal.compile;

import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.CutsetLimit;

/** Triangulates by least fill-in, as far as a {@link CutsetLimit} allows. Near-linear in the size of the graph. */
public final class Peeling {
    /** Says which variables to condition on, when none can be eliminated. */
    interface Conditioning {
        /** How much is lost by conditioning on a variable; infinite if it must stay free. */
        double loss(int variable);

        /** Hears that a variable is conditioned on, and reports those whose loss that changes. */
        void condition(int variable, IntConsumer changed);
    }

    private final EliminationGraph moral;
    private final boolean[] included;
    private final int mostVariables;
    private final double mostLogEntries;

    public Peeling(MoralGraph graph, CutsetLimit limit) {
        moral = new EliminationGraph(graph, false);
        included = graph.included();
        mostVariables = limit.variables();
        mostLogEntries = Math.log(limit.entries()) + 1e-9;
    }

    /** Eliminates what it can, and leaves the rest as the core. It uses this object up. */
    public Triangulation peel() {
        VertexQueue ready = new VertexQueue(moral.vertices());
        IntConsumer rescore = v -> rescore(moral, ready, v, 0);
        IntStream.range(0, included.length).filter(v -> included[v]).forEach(rescore);
        Triangulation.Builder steps = new Triangulation.Builder();
        while (!ready.isEmpty()) {
            int variable = ready.first();
            ready.remove(variable);
            steps.add(variable, moral.eliminate(variable));
            moral.drainChanged(rescore);
        }
        return steps.build();
    }

    /**
     * Whenever it is stuck, puts in the core the variable that is best connected for its loss, and goes on.
     */
    Triangulation peelConditioning(Conditioning conditioning, RandomGenerator random) {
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
        Triangulation.Builder steps = new Triangulation.Builder();
        while (!hubs.isEmpty()) {
            boolean stuck = ready.isEmpty();
            int variable = stuck ? hubs.first() : ready.first();
            ready.remove(variable);
            hubs.remove(variable);
            if (stuck && Double.isFinite(conditioning.loss(variable))) {
                graph.remove(variable);
                conditioning.condition(variable, rescore);
            } else {
                steps.add(variable, graph.eliminate(variable));
            }
            graph.drainChanged(rescore);
        }
        return steps.build();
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
