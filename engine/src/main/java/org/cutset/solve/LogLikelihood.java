package org.cutset.solve;

import java.util.OptionalDouble;

/**
 * ln P(data), or an estimate of it.
 *
 * @param standardError of an estimate by sampling; empty if the value is exact, or an approximation with no bound
 */
public record LogLikelihood(double value, boolean exact, OptionalDouble standardError) {
    static LogLikelihood exactly(double value) {
        return new LogLikelihood(value, true, OptionalDouble.empty());
    }
}
