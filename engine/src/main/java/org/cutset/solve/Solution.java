package org.cutset.solve;

import java.time.Duration;
import java.util.List;
import org.cutset.internal.problem.MarginalsText;
import org.cutset.network.Marginals;
import org.cutset.sampling.Diagnostics;
import org.cutset.spi.text.Brief;

/**
 * Marginals, with how they were found and how good they are.
 *
 * @param method what really ran; never {@link Method#AUTO}
 * @param reason why {@link Method#AUTO} passed over the whole tree, and what it chose; else empty
 * @param draws the joint draws, if they were asked for
 * @param slices the number of slices of {@link Method#SLICED}; 1 for any other method
 */
public record Solution(
        Method method,
        String reason,
        Marginals marginals,
        Accuracy accuracy,
        LogLikelihood logLikelihood,
        List<Draw> draws,
        Duration compileTime,
        Duration solveTime,
        long slices) {
    /** Copies the list. */
    public Solution {
        draws = List.copyOf(draws);
    }

    /** A solution that is not sliced. */
    public Solution(
            Method method,
            String reason,
            Marginals marginals,
            Accuracy accuracy,
            LogLikelihood logLikelihood,
            List<Draw> draws,
            Duration compileTime,
            Duration solveTime) {
        this(method, reason, marginals, accuracy, logLikelihood, draws, compileTime, solveTime, 1);
    }

    /** The first marginals, and a last line that says how far they can be trusted. */
    @Override
    public String toString() {
        return MarginalsText.of(marginals) + "\n" + quality() + "; log-likelihood "
                + (logLikelihood.exact() ? "" : "about ") + Brief.logarithm(logLikelihood.value());
    }

    private String quality() {
        if (accuracy instanceof Accuracy.Sampled sampled) {
            Diagnostics run = sampled.diagnostics();
            return method.label() + ": " + (run.converged() ? "converged" : "NOT CONVERGED") + " after " + run.draws()
                    + " draws; largest standard error " + Brief.number(run.maxMcse());
        }
        return accuracy instanceof Accuracy.Exact
                ? "exact"
                : method.label() + ": APPROXIMATE, with no bound on the error";
    }
}
