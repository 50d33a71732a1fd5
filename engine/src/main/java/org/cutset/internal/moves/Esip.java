package org.cutset.internal.moves;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/** ESIP (Fernández et al. 2001, 2002): the whole core is proposed at once, and accepted by Metropolis and Hastings. */
public record Esip(EsipProposal proposal) implements PreparedMove {
    @Override
    public double cost() {
        return proposal.cost();
    }

    @Override
    public Proposer start(ChainState state) {
        return new Proposer(proposal, state.statesUnderFixedNumbers(), _states -> 0);
    }

    /** One chain's move on the states of a core. */
    static final class Proposer implements Move {
        private final EsipProposal.Walker walker;
        private final int[] states;
        private final int[] proposed;
        private final ToDoubleFunction<int[]> logCorrection;
        private final ImportanceWeights weights = new ImportanceWeights();
        private double logWeight;
        private boolean isStale = true;

        /**
         * Moves these states.
         *
         * @param logCorrection the logarithm of the target over the model for which the proposal was made
         */
        Proposer(EsipProposal proposal, int[] states, ToDoubleFunction<int[]> logCorrection) {
            this.states = states;
            this.logCorrection = logCorrection;
            walker = proposal.newWalker();
            proposed = new int[states.length];
        }

        @Override
        public void resume() {
            isStale = true;
        }

        @Override
        public boolean make(RandomGenerator random) {
            if (isStale) {
                logWeight = walker.logWeight(states) + logCorrection.applyAsDouble(states);
                isStale = false;
            }
            double proposedWeight = walker.draw(random, proposed);
            if (proposedWeight > Double.NEGATIVE_INFINITY) {
                proposedWeight += logCorrection.applyAsDouble(proposed);
            }
            weights.add(proposedWeight);
            weights.addHeld(logWeight);
            if (!(random.nextDouble() < Math.exp(proposedWeight - logWeight))) {
                return false;
            }
            logWeight = proposedWeight;
            System.arraycopy(proposed, 0, states, 0, states.length);
            return true;
        }

        @Override
        public Optional<ImportanceWeights> weights() {
            return Optional.of(weights);
        }
    }
}
