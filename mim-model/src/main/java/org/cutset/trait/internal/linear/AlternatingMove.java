package org.cutset.trait.internal.linear;

import org.cutset.spi.mcmc.SavedState;

/** Sweeps as a rule, and makes the costlier joint move in a share of its turns. */
public record AlternatingMove(SweepMove sweep, JointMove joint, double share) implements LinearMove {
    @Override
    public void draw(Unknowns state, Variates variates, boolean learns) {
        (variates.random().nextDouble() < share ? joint : sweep).draw(state, variates, learns);
    }

    @Override
    public void saveOrRestore(SavedState saved) {
        joint.saveOrRestore(saved);
    }
}
