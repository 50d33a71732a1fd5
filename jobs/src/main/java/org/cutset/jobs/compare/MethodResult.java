package org.cutset.jobs.compare;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.LogLikelihood;

/**
 * One method's answer.
 *
 * @param logLikelihood of all the data, where the method gives one
 */
record MethodResult(
        String method,
        Quantities quantities,
        boolean exact,
        Optional<Diagnostics> diagnostics,
        Optional<LogLikelihood> logLikelihood,
        Duration time) {
    /** What is compared, which may be too much to hold with its names. */
    interface Quantities {
        /** Gives each in turn, in an order that all methods share. */
        void forEach(Consumer<Quantity> reader);
    }
}
