package org.cutset.spi.inference;

import java.util.Arrays;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Peeling;
import org.cutset.internal.compile.StateElimination;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.graph.LiveStateGraph;

/** The engine's two eliminations, for a module that needs one of them alone. */
public final class Eliminations {
    private Eliminations() {}

    /** The graph without the states that no configuration supports. Some configuration must be possible. */
    public static LiveStateGraph ofStates(FactorGraph graph) {
        boolean[] live = new boolean[graph.offsets()[graph.variables()]];
        Arrays.fill(live, true);
        new StateElimination(graph).prune(live);
        return LiveStateGraph.of(graph, live);
    }

    /** Those of the included variables that can be eliminated within a limit, in an order of little fill-in. */
    public static int[] ofVariables(FactorScopes graph, boolean[] included, CutsetLimit limit) {
        return new Peeling(new MoralGraph(graph, included), limit).peel().order();
    }
}
