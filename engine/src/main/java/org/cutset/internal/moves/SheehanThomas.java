package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * The sampler of Sheehan and Thomas (1993), Biometrics 49:163-175: scalar Gibbs on a model whose zeros are relaxed, of
 * which only the legal configurations count. Its rejection rate is the share of sweeps that end on an illegal one.
 */
public final class SheehanThomas implements PreparedMove {
    private static final double MOST_RELAXATION = 0.02;

    /** A longer stay among illegal states is undone. Sweeps run either way, so that leaves the chain reversible. */
    private static final int MOST_SWEEPS = 100;

    private final FactorGraph strict;
    private final FactorGraph relaxed;
    private final SiteGibbs sites;

    /** The more factors there are to break, the less each is relaxed, so that legal configurations stay common. */
    public SheehanThomas(FactorGraph strict) {
        this.strict = strict;
        double constant = Math.min(MOST_RELAXATION, 0.1 / Math.max(1, strict.factors()));
        relaxed = new FactorGraph(
                strict.sizes(),
                strict.scopes(),
                Arrays.stream(strict.tables())
                        .map(table -> Arrays.stream(table)
                                .map(value -> value == 0 ? constant : value)
                                .toArray())
                        .toArray(double[][]::new));
        sites = SiteGibbs.scalar(relaxed);
    }

    @Override
    public double cost() {
        return 3 * sites.cost();
    }

    @Override
    public Move start(ChainState state) {
        return new RelaxedSweeps(state.statesUnderFixedNumbers());
    }

    private final class RelaxedSweeps implements Move {
        private final int[] legal;
        private final int[] current;
        private final SiteGibbs.Sweep draws;
        private long sweeps;
        private long illegal;

        RelaxedSweeps(int[] legal) {
            this.legal = legal;
            current = legal.clone();
            draws = sites.start(ChainState.of(relaxed, current));
        }

        @Override
        public boolean make(RandomGenerator random) {
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                boolean forward = random.nextBoolean();
                for (int i = 0; i < current.length; i++) {
                    draws.redraw(forward ? i : current.length - 1 - i, random);
                }
                sweeps++;
                if (isLegal()) {
                    System.arraycopy(current, 0, legal, 0, legal.length);
                    return true;
                }
                illegal++;
            }
            System.arraycopy(legal, 0, current, 0, legal.length);
            draws.catchUp();
            return false;
        }

        @Override
        public double rejectionRate(double unchanged) {
            return (double) illegal / (double) Math.max(1, sweeps);
        }

        private boolean isLegal() {
            for (int f = 0; f < strict.factors(); f++) {
                if (strict.tables()[f][draws.entry(f)] == 0) {
                    return false;
                }
            }
            return true;
        }
    }
}
