package org.cutset.internal.moves;

import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Kernel;

/** A kernel whose quantities are the probabilities of a model's live states. */
public interface NetworkKernel extends Kernel {
    ReducedNetwork model();

    @Override
    default int quantities() {
        return model().stateCount();
    }
}
