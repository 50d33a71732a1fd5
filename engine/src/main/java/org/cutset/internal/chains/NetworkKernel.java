package org.cutset.internal.chains;

import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.Kernel;

/** A kernel whose quantities are the probabilities of a model's live states. */
public interface NetworkKernel extends Kernel {
    ReducedNetwork model();

    /** A chain's draw in the network's own states, with -1 for a variable that is not included. */
    default int[] originalStates(Chain chain) {
        int[] states = new int[model().graph().variables()];
        chain.configuration(states);
        model().restoreStates(states);
        return states;
    }

    /** Whether a variable's marginal is known exactly. */
    default boolean isExactAt(int variable) {
        return model().graph().sizes()[variable] == 1 || !model().included()[variable];
    }

    @Override
    default boolean isExact(int quantity) {
        return quantity < model().stateCount() && isExactAt(FactorScopes.variableAt(model().offsets(), quantity));
    }

    @Override
    default int quantities() {
        return model().stateCount();
    }
}
