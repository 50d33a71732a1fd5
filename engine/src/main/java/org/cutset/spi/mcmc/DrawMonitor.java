package org.cutset.spi.mcmc;

import java.util.Optional;
import java.util.function.Supplier;
import org.cutset.sampling.Monitor;

/**
 * A monitor that also takes a run's joint draws as they are made, so that none need be kept. A solver that has one
 * never answers without draws.
 */
public interface DrawMonitor extends Monitor {
    /**
     * Hears, on a chain's own thread, that it has kept a draw. A run to a precision discards its first draws afterward.
     *
     * @param configuration makes the draw whole: the state of each variable, or -1 if a query dropped it
     */
    void kept(int chain, Supplier<int[]> configuration);

    /** Why a run that has so many draws, in all its chains, must go on. */
    Optional<String> doubt(long draws);
}
