package org.cutset.pedigree.weigh;

import java.util.List;
import java.util.function.Supplier;

/**
 * The natural logarithm of a probability, with the variance of its estimate. Different ones are estimated
 * independently.
 *
 * @param conflict if the probability is 0, some individuals or variables whose data prove that
 */
record LogChance(double value, double variance, List<String> conflict) {
    static final LogChance CERTAIN = new LogChance(0, 0, List.of());

    static LogChance impossible(List<String> conflict) {
        return new LogChance(Double.NEGATIVE_INFINITY, 0, conflict);
    }

    boolean isPossible() {
        return value > Double.NEGATIVE_INFINITY;
    }

    LogChance times(LogChance other) {
        if (isPossible() && other.isPossible()) {
            return new LogChance(value + other.value, variance + other.variance, List.of());
        }
        return isPossible() ? other : this;
    }

    /** The chance of these data, given a part of them. */
    LogChance given(Supplier<LogChance> part) {
        if (!isPossible()) {
            return this;
        }
        LogChance condition = part.get();
        return new LogChance(value - condition.value, variance + condition.variance, List.of());
    }

    Hypothesis.Value toValue() {
        return new Hypothesis.Value(value, Math.sqrt(variance));
    }

    Hypothesis.Value log10RatioTo(LogChance other) {
        double log = value - other.value;
        double error = Double.isFinite(log) ? Math.sqrt(variance + other.variance) : 0;
        return new Hypothesis.Value(log / Math.log(10), error / Math.log(10));
    }

    /** Its ratio to itself, which has no error. */
    Hypothesis.Value log10RatioToItself() {
        return new Hypothesis.Value(isPossible() ? 0 : Double.NaN, 0);
    }
}
