package org.cutset.solve;

import org.cutset.network.Marginals;
import org.cutset.sampling.Diagnostics;

/** What is known of a solution's error. */
public sealed interface Accuracy {
    /** There is none but rounding. */
    record Exact() implements Accuracy {}

    /** Each probability has a Monte Carlo standard error. */
    record Sampled(Marginals standardErrors, Diagnostics diagnostics) implements Accuracy {}

    /**
     * The solution is an approximation, and nothing bounds its error.
     *
     * @param residual the largest change of a probability in the last sweep
     * @param settled whether the sweeps ended because nothing changed any more
     */
    record Approximate(int sweeps, double residual, boolean settled) implements Accuracy {}
}
