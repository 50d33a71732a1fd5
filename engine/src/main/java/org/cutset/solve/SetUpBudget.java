package org.cutset.solve;

import java.util.function.BooleanSupplier;
import org.cutset.sampling.Effort;

/**
 * What the preparation of a sampled run may spend. Each part gets a number of operations in proportion to the time
 * limit, so that its result repeats; the clock ends it early only on a machine that is far too slow for that.
 *
 * @param scale from 0 to 1, the share of the full work that the time limit allows
 * @param isOver says when the time is up, or the run is cancelled
 */
record SetUpBudget(double scale, BooleanSupplier isOver) {
    /** A longer run prepares no more thoroughly than one of so many seconds. */
    private static final double THOROUGH_SECONDS = 60;

    static SetUpBudget of(Effort effort, long started) {
        return new SetUpBudget(Math.min(1, effort.seconds() / THOROUGH_SECONDS), () -> effort.isOver(started));
    }

    /** The operations of iterative peeling: at most a few seconds of sweeps. */
    double forMessages() {
        return 3e9 * scale;
    }

    /** The operations of the search for modes. */
    double forModes() {
        return 4e9 * scale;
    }
}
