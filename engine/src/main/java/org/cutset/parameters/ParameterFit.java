package org.cutset.parameters;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutset.InvalidInputException;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Method;
import org.cutset.spi.text.Brief;
import org.cutset.spi.text.Spelling;

/**
 * The maximum-likelihood estimates of a model's unknowns.
 *
 * @param values the values at which to use the model. They are the estimates, but for one on a bound at which the model
 *     itself is impossible, which is moved inside by about 1e-12
 * @param logLikelihood the maximum, given the probands; empty if the model was sampled
 * @param method {@link Method#EXACT}, or the sampler that gave the draws
 * @param diagnostics of all the runs together; empty if the likelihood is exact
 * @param doubts each reason why the fit has not converged, in words
 * @param otherPeaks the values at each separate peak that fits about as well as the best
 */
public record ParameterFit(
        Map<String, ParameterEstimate> parameters,
        Map<String, Double> values,
        OptionalDouble logLikelihood,
        Method method,
        Optional<Diagnostics> diagnostics,
        List<String> doubts,
        List<Map<String, Double>> otherPeaks,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the collections, in their order. */
    public ParameterFit {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        doubts = List.copyOf(doubts);
        otherPeaks = List.copyOf(otherPeaks);
    }

    /**
     * One parameter.
     *
     * @throws InvalidInputException if there is none of this name, naming the nearest
     */
    public ParameterEstimate parameter(String name) {
        ParameterEstimate found = parameters.get(name);
        if (found == null) {
            throw new InvalidInputException(
                    "there is no parameter '" + name + "'" + Spelling.suggest(name, parameters.keySet()));
        }
        return found;
    }

    /** Whether there is no doubt. */
    public boolean converged() {
        return doubts.isEmpty();
    }

    /** The names of the parameters that the data cannot separate. */
    public List<String> unidentified() {
        return parameters.keySet().stream()
                .filter(name -> !parameter(name).identified())
                .toList();
    }

    /** Each estimate with its interval, and a last line that says how far they can be trusted. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        parameters.forEach((name, one) -> text.append(name + ": " + Brief.number(one.estimate()) + " ("
                + Brief.number(one.low()) + " to " + Brief.number(one.high()) + ")"
                + (one.identified() ? one.onBound() ? ", on a bound" : "" : ", NOT IDENTIFIED") + "\n"));
        return text + method.label() + (converged() ? ": converged" : ": NOT CONVERGED");
    }
}
