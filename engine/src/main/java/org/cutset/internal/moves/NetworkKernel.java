package org.cutset.internal.moves;

import java.util.Arrays;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Kernel;

/** A kernel whose quantities are the probabilities of a model's live states. */
public interface NetworkKernel extends Kernel {
    ReducedNetwork model();

    /** Whether a variable's marginal is known exactly. */
    default boolean isExactAt(int variable) {
        return model().graph().sizes()[variable] == 1 || !model().included()[variable];
    }

    @Override
    default boolean isExact(int quantity) {
        int found = Arrays.binarySearch(model().offsets(), quantity);
        return isExactAt(found < 0 ? -found - 2 : found);
    }

    @Override
    default int quantities() {
        return model().stateCount();
    }
}
