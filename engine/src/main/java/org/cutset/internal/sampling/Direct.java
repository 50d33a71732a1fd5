package org.cutset.internal.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cutset.internal.chains.Chain;
import org.cutset.internal.problem.Reduced;
import org.cutset.internal.propagation.Drawer;
import org.cutset.internal.propagation.Propagator;

/** Independent, exact draws by random propagation on a whole junction tree. */
public final class Direct implements NetworkKernel {
    private final Reduced model;
    private final Propagator collected;

    /** Shares the messages of a propagator that is collected, and that nothing will change. */
    public Direct(Reduced model, Propagator collected) {
        this.model = model;
        this.collected = collected;
    }

    @Override
    public Reduced model() {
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
        Drawer drawer = collected.newDrawer();
        int[] current = new int[model.graph().variables()];
        double[] conditionals = new double[model.stateCount()];
        return new Chain() {
            @Override
            public void advance(boolean keep) {
                if (keep) {
                    drawer.draw(random, current, conditionals);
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
