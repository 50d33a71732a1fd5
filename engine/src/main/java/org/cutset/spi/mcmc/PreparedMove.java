package org.cutset.spi.mcmc;

/** A kind of move on one factor graph, prepared once and shared by its chains. */
public interface PreparedMove {
    /** The move of one chain, with a workspace of its own. */
    Move start(ChainState state);

    /** About how many operations a move takes. */
    double cost();
}
