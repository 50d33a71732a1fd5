package org.cutset.trait.internal.linear;

import org.cutset.spi.mcmc.SavedState;

/** Draws all effects and variances given the genotypes. It belongs to one chain. */
public interface LinearMove {
    /**
     * Makes the move.
     *
     * @param learns whether proposals may adapt, as they do in the burn-in
     */
    void draw(Unknowns state, Variates variates, boolean learns);

    /** Saves or restores what it has learnt. */
    default void saveOrRestore(SavedState saved) {}
}
