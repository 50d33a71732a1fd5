package org.cutset.trait.solve;

/**
 * A number that was found from random draws.
 *
 * @param standardError its Monte Carlo standard error
 */
public record SampledValue(double value, double standardError) {}
