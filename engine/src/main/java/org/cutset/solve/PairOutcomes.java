package org.cutset.solve;

import java.util.Objects;
import org.cutset.internal.pairs.PairValues;

/** The chance of each outcome for each pair of variables; see {@link Solver#outcomesOfPairs}. Immutable. */
public final class PairOutcomes {
    private final PairValues found;
    private final int outcomes;
    private final Solution solution;

    PairOutcomes(PairValues found, int outcomes, Solution solution) {
        this.found = found;
        this.outcomes = outcomes;
        this.solution = solution;
    }

    /** The chance of an outcome for the variables at these places of the two lists. */
    public double probability(int first, int second, int outcome) {
        return Math.min(1, found.values()[first][place(second, outcome)]);
    }

    /** Its Monte Carlo standard error; 0 if it is exact. */
    public double standardError(int first, int second, int outcome) {
        return found.errors()[first][place(second, outcome)];
    }

    /** The marginals of both lists' variables. Its method, times and diagnostics are those of the whole work. */
    public Solution solution() {
        return solution;
    }

    private int place(int second, int outcome) {
        return second * outcomes + Objects.checkIndex(outcome, outcomes);
    }
}
