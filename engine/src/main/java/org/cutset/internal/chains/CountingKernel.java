package org.cutset.internal.chains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.ImportanceWeights;

/**
 * A kernel with one more quantity for each of some counts, so that their means get standard errors of their own. These
 * stand just after the states, since the other kernel's further quantities are sought at the end.
 */
public final class CountingKernel implements NetworkKernel {
    private final NetworkKernel plain;
    private final List<StateCounts> counts;
    private final double addedCost;
    private final int states;

    /**
     * Adds the counts to a kernel.
     *
     * @param addedCost the operations that the caller spends on counting, for each draw
     */
    public CountingKernel(NetworkKernel plain, List<StateCounts> counts, double addedCost) {
        this.plain = plain;
        this.counts = counts;
        this.addedCost = addedCost;
        states = plain.model().stateCount();
    }

    @Override
    public ReducedNetwork model() {
        return plain.model();
    }

    @Override
    public int quantities() {
        return plain.quantities() + counts.size();
    }

    @Override
    public boolean isExactAt(int variable) {
        return plain.isExactAt(variable);
    }

    @Override
    public boolean isExact(int quantity) {
        return (quantity >= states && quantity < states + counts.size())
                ? Arrays.stream(counts.get(quantity - states).variables()).allMatch(plain::isExactAt)
                : NetworkKernel.super.isExact(quantity);
    }

    @Override
    public double drawCost() {
        return plain.drawCost() + addedCost;
    }

    @Override
    public double flushCost() {
        return plain.flushCost();
    }

    @Override
    public Chain start(SplittableRandom random) {
        Chain chain = plain.start(random);
        return new Chain() {
            @Override
            public void advance(boolean keep) {
                chain.advance(keep);
            }

            @Override
            public void flush(double[] sums) {
                double[] own = new double[plain.quantities()];
                chain.flush(own);
                System.arraycopy(own, 0, sums, 0, states);
                for (int c = 0; c < counts.size(); c++) {
                    sums[states + c] = counts.get(c).share(model(), own);
                }
                System.arraycopy(own, states, sums, states + counts.size(), own.length - states);
            }

            @Override
            public void configuration(int[] whole) {
                chain.configuration(whole);
            }

            @Override
            public double rejectionRate() {
                return chain.rejectionRate();
            }

            @Override
            public Optional<ImportanceWeights> weights() {
                return chain.weights();
            }
        };
    }
}
