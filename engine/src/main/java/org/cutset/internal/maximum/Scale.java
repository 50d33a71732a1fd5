package org.cutset.internal.maximum;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.cutset.parameters.Parameter;

/**
 * Maps the whole line onto one parameter's range. A probability is the square of a sine, and not a logistic function:
 * a bound is then an ordinary peak at a finite place, which a search reaches in a few steps, and a count carries the
 * same information at every frequency.
 */
record Scale(Parameter parameter) {
    /** A probability stays so far inside its range, where no table has a zero that it has not everywhere. */
    private static final double MARGIN = 1e-12;

    /** A search that follows a spike is stopped by rounding a little before the end. */
    private static final double RUNNING_OFF = 1;

    private static final double LEAST_MIRRORED = 0.1;
    private static final double FARTHEST_REAL = 8;
    private static final double FARTHEST_SIZE = 4;
    private static final double FARTHEST_LOGARITHM = 12;

    /** The value at a place; for a probability, its share of the room that it has. */
    double value(double place) {
        double at = folded(place);
        return switch (parameter.range()) {
            case PROBABILITY -> MARGIN + (1 - 2 * MARGIN) * Math.sin(at) * Math.sin(at);
            case REAL -> parameter.guess() + parameter.scale() * Math.sinh(at);
            case NON_NEGATIVE -> parameter.guess() * (MARGIN + Math.sinh(at) * Math.sinh(at));
            case POSITIVE -> parameter.guess() * Math.exp(at);
        };
    }

    /** The inverse of {@link #value}. */
    double place(double value) {
        double at = switch (parameter.range()) {
            case PROBABILITY -> Math.asin(Math.sqrt(clamp((value - MARGIN) / (1 - 2 * MARGIN), 0, 1)));
            case REAL -> FastMath.asinh((value - parameter.guess()) / parameter.scale());
            case NON_NEGATIVE -> FastMath.asinh(Math.sqrt(Math.max(0, value / parameter.guess() - MARGIN)));
            case POSITIVE -> Math.log(value / parameter.guess());
        };
        return clamp(at, end(-1), end(1));
    }

    /** The place between the two ends that has the same value. */
    double folded(double place) {
        return switch (parameter.range()) {
            case PROBABILITY -> Math.abs(Math.IEEEremainder(place, Math.PI));
            case NON_NEGATIVE -> Math.min(Math.abs(place), end(1));
            case REAL, POSITIVE -> clamp(place, end(-1), end(1));
        };
    }

    /** The last place that is searched below (-1) or above (1). */
    double end(int side) {
        return switch (parameter.range()) {
            case PROBABILITY -> side < 0 ? 0 : Math.PI / 2;
            case REAL -> side * FARTHEST_REAL;
            case NON_NEGATIVE -> side < 0 ? 0 : FARTHEST_SIZE;
            case POSITIVE -> side * FARTHEST_LOGARITHM;
        };
    }

    /** The bound of the range for which an {@link #end} stands. */
    double bound(int side) {
        if (side < 0) {
            return parameter.range() == Parameter.Range.REAL ? Double.NEGATIVE_INFINITY : 0;
        }
        return parameter.range() == Parameter.Range.PROBABILITY ? 1 : Double.POSITIVE_INFINITY;
    }

    /** Whether the parameter can take that bound as its value. */
    boolean reaches(int side) {
        return parameter.range() != Parameter.Range.POSITIVE && Double.isFinite(bound(side));
    }

    /** Whether a place is next to an end whose bound the parameter cannot take. */
    boolean runsOff(double place) {
        return distanceToEnd(place) < RUNNING_OFF && !reaches(nearerSide(place));
    }

    /** The shortest step of the place that rounding leaves visible in the value. */
    double leastStep() {
        return parameter.range() == Parameter.Range.REAL ? 1e6 * Math.ulp(parameter.guess()) / parameter.scale() : 0;
    }

    /** The side of the nearer end. */
    int nearerSide(double place) {
        return folded(place) < (end(-1) + end(1)) / 2 ? -1 : 1;
    }

    double distanceToEnd(double place) {
        return Math.abs(folded(place) - end(nearerSide(place)));
    }

    /** A place for a search to start, at so many standard deviations from the guess. */
    double start(double deviate) {
        double guess = parameter.guess();
        return place(
                switch (parameter.range()) {
                    case PROBABILITY -> guess / (guess + (1 - guess) * Math.exp(-1.5 * deviate));
                    case REAL -> guess + parameter.scale() * deviate;
                    case NON_NEGATIVE, POSITIVE -> guess * Math.exp(deviate / 2);
                });
    }

    /** The guess seen from the other end, if it is a probability that is no mere rate: two alleles may change roles. */
    double mirroredStart() {
        boolean mirrors = parameter.range() == Parameter.Range.PROBABILITY && parameter.guess() >= LEAST_MIRRORED;
        return mirrors ? end(1) - start(0) : start(0);
    }

    /** A start at this share of a probability's range; for other ranges, at this quantile of those near the guess. */
    double startAnywhere(double share) {
        return parameter.range() == Parameter.Range.PROBABILITY
                ? share * end(1)
                : start(Math.sqrt(2) * Erf.erfInv(2 * share - 1));
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
