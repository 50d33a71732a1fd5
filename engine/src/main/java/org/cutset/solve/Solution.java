package org.cutset.solve;

import java.time.Duration;
import java.util.List;
import org.cutset.network.Marginals;

/**
 * Marginals, with how they were found and how good they are.
 *
 * @param method what really ran; never {@link Method#AUTO}
 * @param reason why {@link Method#AUTO} passed over the exact method, and what it chose; else empty
 * @param draws the joint draws, if they were asked for
 */
public record Solution(
        Method method,
        String reason,
        Marginals marginals,
        Accuracy accuracy,
        LogLikelihood logLikelihood,
        List<Draw> draws,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the list. */
    public Solution {
        draws = List.copyOf(draws);
    }
}
