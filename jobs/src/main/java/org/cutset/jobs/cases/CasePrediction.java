package org.cutset.jobs.cases;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.exact.Outcome;
import org.cutset.exact.Posterior;
import org.cutset.network.Marginal;
import org.cutset.network.Variable;

/**
 * What the findings of one case say of the variable that is predicted.
 *
 * @param likeliest its likeliest state; several, in their declared order, if they tie
 */
record CasePrediction(Marginal marginal, List<String> likeliest) {
    /** Probabilities that differ by less than this share are equal but for rounding. */
    private static final double TIE = 1e-12;

    /** The prediction, unless the case is impossible. */
    static Optional<CasePrediction> of(Outcome outcome, Variable variable) {
        if (!(outcome instanceof Posterior posterior)) {
            return Optional.empty();
        }
        Marginal marginal = posterior.marginal(variable.name());
        double least = Collections.max(marginal.probabilities()) * (1 - TIE);
        List<String> likeliest = IntStream.range(0, variable.size())
                .filter(state -> marginal.probabilities().get(state) >= least)
                .mapToObj(variable.states()::get)
                .toList();
        return Optional.of(new CasePrediction(marginal, likeliest));
    }

    String state() {
        return likeliest.get(0);
    }

    boolean isTied() {
        return likeliest.size() > 1;
    }

    /** The chance of being right if a tie is broken at random, so that the order of the states decides nothing. */
    double credit(String truth) {
        return likeliest.contains(truth) ? 1.0 / likeliest.size() : 0;
    }
}
