package org.cutset.pedigree.internal.linkage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.Kernel;

/** A sampler of one segment's descent graphs, with something that counts each kept state. */
final class DescentKernel<T extends DescentKernel.Tally> implements Kernel {
    /** Counts something of one chain's states. */
    interface Tally {
        /** Hears of each sweep after the start, and counts its state if that is kept. */
        void swept(boolean keep);

        /** As {@link Chain#flush}. */
        void flush(double[] sums);
    }

    /**
     * What is counted.
     *
     * @param cost about how many operations one count takes
     */
    record Counting<T>(
            int quantities, boolean hasSquares, double cost, BiFunction<Descent, RandomGenerator, T> tallies) {}

    private final FamilyChromosome segment;
    private final DescentMoves moves;
    private final Counting<T> counting;
    private final Allowance allowance;
    private final AnnealedStart annealing;

    DescentKernel(FamilyChromosome segment, DescentMoves moves, Counting<T> counting, Allowance allowance) {
        this.allowance = allowance;
        this.segment = segment;
        this.moves = moves;
        this.counting = counting;
        annealing = new AnnealedStart(segment, moves.hasPopularParent(), moves.cost());
    }

    @Override
    public int quantities() {
        return counting.quantities();
    }

    @Override
    public boolean hasSquares() {
        return counting.hasSquares();
    }

    @Override
    public DescentChain start(SplittableRandom random) {
        return new DescentChain(random);
    }

    @Override
    public double drawCost() {
        return moves.cost() + counting.cost();
    }

    @Override
    public double flushCost() {
        return 10.0 * quantities();
    }

    /** The tallies of chains that this kernel started. */
    @SuppressWarnings("unchecked")
    List<T> tallies(List<Chain> chains) {
        return chains.stream().map(chain -> ((DescentChain) chain).tally).toList();
    }

    final class DescentChain implements Chain {
        final T tally;
        private final DescentMoves.Sweeper sweeper;

        DescentChain(RandomGenerator random) {
            Descent descent = new Descent(segment.family(), segment.typings(), segment.drawStart(random));
            sweeper = moves.new Sweeper(descent, random, allowance::isOver);
            annealing.anneal(descent, this::annealingSweep, allowance.annealingClock(), random);
            tally = counting.tallies().apply(descent, random);
        }

        private void annealingSweep() {
            sweeper.moveLoci(annealing.isThorough() ? 8 : 0);
            sweeper.sweep(false);
        }

        @Override
        public void advance(boolean keep) {
            sweeper.sweep(keep);
            tally.swept(keep);
        }

        @Override
        public void flush(double[] sums) {
            tally.flush(sums);
        }

        @Override
        public double rejectionRate() {
            return sweeper.rejectionRate();
        }
    }
}
