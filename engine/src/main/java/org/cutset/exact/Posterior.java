package org.cutset.exact;

import org.cutset.internal.problem.MarginalsText;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Marginals;
import org.cutset.network.Network;
import org.cutset.spi.text.Brief;

/** Exact marginals, and the likelihood of the data. Immutable. */
public final class Posterior implements Marginals, Outcome {
    private final ReducedNetwork model;
    private final double[] probabilities;
    private final double logLikelihood;

    Posterior(ReducedNetwork model, double[] probabilities, double logLikelihood) {
        this.model = model;
        this.probabilities = probabilities;
        this.logLikelihood = logLikelihood;
    }

    /** ln P(data); for a network of weights, the logarithm of their sum with the findings held. */
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public Network network() {
        return model.network();
    }

    @Override
    public boolean covers(int variable) {
        return model.reported()[variable];
    }

    @Override
    public double probability(int variable, int state) {
        double probability = model.valueOf(probabilities, variable, state);
        return probability > 1 ? 1 : probability;
    }

    @Override
    public String toString() {
        return MarginalsText.of(this) + "\nexact; log-likelihood " + Brief.logarithm(logLikelihood);
    }
}
