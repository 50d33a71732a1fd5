package org.cutset.internal.chains;

import org.cutset.internal.problem.ReducedNetwork;

/**
 * A count over a model's live states.
 *
 * @param added for each of the variables, what each of its original states adds
 */
public record StateCounts(int[] variables, int[][] added, int outOf) {
    /** The count in a configuration of original states. */
    public int in(int[] configuration) {
        int count = 0;
        for (int i = 0; i < variables.length; i++) {
            count += added[i][configuration[variables[i]]];
        }
        return count;
    }

    /** The share of the total that follows from a weight for each live state of a model. */
    double share(ReducedNetwork model, double[] weights) {
        double sum = 0;
        for (int i = 0; i < variables.length; i++) {
            int[] live = model.states()[variables[i]];
            for (int state = 0; state < live.length; state++) {
                sum += added[i][live[state]] * weights[model.offsets()[variables[i]] + state];
            }
        }
        return sum / outOf;
    }
}
