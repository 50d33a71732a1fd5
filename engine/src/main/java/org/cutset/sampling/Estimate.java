package org.cutset.sampling;

/**
 * The posterior of one number, with the diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), Bayesian
 * Anal. 16:667-718.
 *
 * @param mcse the Monte Carlo standard error of the mean
 * @param ess the bulk effective sample size, on ranks
 * @param tailEss the lesser effective sample size of the 5% and 95% quantiles
 * @param rhat split R-hat on ranks, or on the ranks of distances from the median if that is larger
 * @param low the start of the shortest interval that holds 95% of the draws
 * @param high its end
 */
public record Estimate(
        double mean, double sd, double mcse, double ess, double tailEss, double rhat, double low, double high) {}
