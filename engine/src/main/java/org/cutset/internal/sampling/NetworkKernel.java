package org.cutset.internal.sampling;

import org.cutset.internal.chains.Kernel;
import org.cutset.internal.problem.ReducedNetwork;

/** A kernel whose quantities are the probabilities of a model's live states. */
public interface NetworkKernel extends Kernel {
    ReducedNetwork model();

    @Override
    default int quantities() {
        return model().stateCount();
    }
}
