package org.cutset.solve;

import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Marginals;
import org.cutset.network.Network;

/** A number for each live state of a model, seen by original states. */
record StateValues(ReducedNetwork model, double[] values) implements Marginals {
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
        return Math.min(1, model.valueOf(values, variable, state));
    }
}
