package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.propagation.RandomPropagation;
import org.cutset.spi.mcmc.Chain;

/** Stands in for a sampler where a junction tree has given the marginals. It draws only when asked for states. */
public final class ExactMarginals implements NetworkKernel {
    private final ReducedNetwork model;
    private final Propagator collected;
    private final double[] marginals;

    /** Distributes a propagator that is collected, and that nothing will change. */
    public ExactMarginals(ReducedNetwork model, Propagator collected) {
        this.model = model;
        this.collected = collected;
        marginals = new double[model.stateCount()];
        collected.distribute(marginals);
    }

    @Override
    public ReducedNetwork model() {
        return model;
    }

    @Override
    public boolean isExactAt(int variable) {
        return true;
    }

    @Override
    public double drawCost() {
        return 1;
    }

    @Override
    public double flushCost() {
        return model.stateCount();
    }

    @Override
    public Chain start(SplittableRandom random) {
        RandomPropagation randomPropagation = collected.newRandomPropagation();
        return new Chain() {
            private long kept;

            @Override
            public void advance(boolean keep) {
                kept += keep ? 1 : 0;
            }

            @Override
            public void flush(double[] sums) {
                Arrays.setAll(sums, i -> (double) kept * marginals[i]);
                kept = 0;
            }

            @Override
            public void configuration(int[] states) {
                randomPropagation.draw(random, states, null);
            }
        };
    }
}
