package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.internal.moves.SiteGibbs;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;

/** Chains that sweep a whole model with nothing peeled, and average the distributions from which they draw. */
public final class SiteGibbsKernel implements NetworkKernel {
    private final Core whole;
    private final Function<SplittableRandom, int[]> starts;
    private final SiteGibbs sweep;

    public SiteGibbsKernel(Core whole, boolean sireBlocks, Function<SplittableRandom, int[]> starts) {
        this.whole = whole;
        this.starts = starts;
        sweep = sireBlocks ? new SiteGibbs(whole.graph(), sires(whole)) : SiteGibbs.scalar(whole.graph());
    }

    /** A core's factors no longer say who is whose parent, so the network is asked. */
    private static IntUnaryOperator sires(Core whole) {
        int[] parents = SiteGibbs.firstParents(whole.model().source().graph());
        int[] numberOf = new int[parents.length + 1];
        Arrays.fill(numberOf, -1);
        IntStream.range(0, whole.members().length).forEach(v -> numberOf[whole.members()[v] + 1] = v);
        return v -> numberOf[parents[whole.members()[v]] + 1];
    }

    @Override
    public ReducedNetwork model() {
        return whole.model();
    }

    @Override
    public double drawCost() {
        return sweep.cost();
    }

    @Override
    public double flushCost() {
        return whole.spreadCost();
    }

    @Override
    public Chain start(SplittableRandom random) {
        int[] states = whole.within(starts.apply(random));
        double[] conditionals = new double[whole.offsets()[states.length]];
        Move move = sweep.start(ChainState.of(whole.graph(), states).countingIn(conditionals));
        return new Chain() {
            private long kept;

            @Override
            public void advance(boolean keep) {
                if (keep && kept++ == 0) {
                    Arrays.fill(conditionals, 0);
                }
                move.make(random);
            }

            @Override
            public void flush(double[] sums) {
                whole.spread(
                        conditionals,
                        _factor -> {
                            throw new IllegalStateException("nothing hangs from an unpeeled core");
                        },
                        (double) kept,
                        sums);
                kept = 0;
            }

            @Override
            public void configuration(int[] all) {
                whole.extend(states, random, all);
            }
        };
    }
}
