package org.cutset.solve;

import org.cutset.network.Marginals;

/** What is known of a solution's error. */
public sealed interface Accuracy {
    /** There is none but rounding. */
    record Exact() implements Accuracy {}

    /** Each probability has a Monte Carlo standard error. */
    record Sampled(Marginals standardErrors, Diagnostics diagnostics) implements Accuracy {}
}
