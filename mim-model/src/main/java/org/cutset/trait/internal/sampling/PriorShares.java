package org.cutset.trait.internal.sampling;

import org.cutset.trait.Prior;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.Term;
import org.cutset.trait.internal.linear.Variates;

/** Draws the gene's share of all variance from the priors alone. */
public record PriorShares(Design design, Variates variates) {
    public double next() {
        Prior.Beta frequency = (Prior.Beta) design.prior("frequency");
        double gene = new TraitLocus(
                        variates.beta(frequency.alpha(), frequency.beta()), Math.abs(effect("a")), effect("d"))
                .variance();
        double total = gene + variance("residualVariance");
        for (Term term : design.random) {
            total += variance(term.name());
        }
        return gene / total;
    }

    private double effect(String name) {
        return design.estimates(name)
                ? ((Prior.Normal) design.prior(name)).sd() * variates.random().nextGaussian()
                : 0;
    }

    private double variance(String name) {
        Prior.InverseGamma prior = (Prior.InverseGamma) design.prior(name);
        return variates.inverseGamma(prior.shape(), prior.scale());
    }
}
