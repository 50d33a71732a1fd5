package org.cutset.parameters;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the data say of one parameter.
 *
 * @param estimate the value at the maximum of the likelihood
 * @param standardError from the observed information; empty on a bound, and for a parameter that is not identified
 * @param low where the profile log-likelihood has fallen by 1.9207 below the estimate, which is the lower end of a 95%
 *     interval; or else the bound, which may be infinite
 * @param high the same above the estimate
 * @param onBound whether the estimate lies at an end of its range, or uses up a sum
 * @param identified false if other values fit the data just as well
 * @param sampling the Monte Carlo standard errors of these figures; empty if the likelihood is exact
 * @param profile some points of the profile likelihood, in the order of their values
 */
public record ParameterEstimate(
        double estimate,
        OptionalDouble standardError,
        double low,
        double high,
        boolean onBound,
        boolean identified,
        Optional<SamplingErrors> sampling,
        List<ProfilePoint> profile) {
    /** How much each figure would vary from seed to seed; infinite where that is not known. */
    public record SamplingErrors(double estimate, double standardError, double low, double high) {}

    /**
     * How far the log-likelihood lies below its maximum when the parameter has this value, and the others their best.
     */
    public record ProfilePoint(double value, double drop) {}

    /** Copies the list. */
    public ParameterEstimate {
        profile = List.copyOf(profile);
    }
}
