package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.propagation.RandomPropagation;
import org.cutset.spi.mcmc.Chain;

/** Independent, exact draws by random propagation on a whole junction tree. */
public final class DirectSampling implements NetworkKernel {
    private final ReducedNetwork model;
    private final Propagator collected;

    /** Shares the messages of a propagator that is collected, and that nothing will change. */
    public DirectSampling(ReducedNetwork model, Propagator collected) {
        this.model = model;
        this.collected = collected;
    }

    @Override
    public ReducedNetwork model() {
        return model;
    }

    @Override
    public double drawCost() {
        return 10.0 * model.stateCount();
    }

    @Override
    public double flushCost() {
        return model.stateCount();
    }

    @Override
    public Chain start(SplittableRandom random) {
        RandomPropagation randomPropagation = collected.newRandomPropagation();
        int[] current = new int[model.graph().variables()];
        double[] conditionals = new double[model.stateCount()];
        return new Chain() {
            @Override
            public void advance(boolean keep) {
                if (keep) {
                    randomPropagation.draw(random, current, conditionals);
                }
            }

            @Override
            public void flush(double[] sums) {
                System.arraycopy(conditionals, 0, sums, 0, sums.length);
                Arrays.fill(conditionals, 0);
            }

            @Override
            public void configuration(int[] states) {
                System.arraycopy(current, 0, states, 0, states.length);
            }
        };
    }
}
