package org.cutset.trait.spi;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.cutset.trait.Prior;

/** The densities of a mixed model's priors, with the constants that {@link Prior#logDensity} leaves out. */
public final class PriorDensity {
    private PriorDensity() {}

    /** The density of a parameter's prior, at a value that the parameter can take. */
    public static double of(String parameter, Prior prior, double value) {
        return (parameter.equals("a") ? 2 : 1) * Math.exp(prior.logDensity(value) - logIntegral(prior));
    }

    private static double logIntegral(Prior prior) {
        if (prior instanceof Prior.InverseGamma variance) {
            return Gamma.logGamma(variance.shape()) - variance.shape() * Math.log(variance.scale());
        }
        if (prior instanceof Prior.Beta frequency) {
            return Beta.logBeta(frequency.alpha(), frequency.beta());
        }
        return Math.log(((Prior.Normal) prior).sd() * Math.sqrt(2 * Math.PI));
    }
}
