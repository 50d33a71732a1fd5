package org.cutset.internal.moves;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * Spends as much work on ESIP proposals as on blocks. Proposals cross the whole distribution in one move, and blocks
 * free a chain from a state that the proposal underrates.
 */
public record BlocksAndEsip(BlockGibbs blocks, Esip esip) implements PreparedMove {
    @Override
    public double cost() {
        return esip.cost() + blocks.cost() / period();
    }

    /** One move in so many draws blocks. */
    private int period() {
        return 2 + (int) (blocks.cost() / esip.cost());
    }

    @Override
    public Move start(ChainState state) {
        Move gibbs = blocks.start(state);
        Esip.Proposer proposer = esip.start(state);
        int period = period();
        return new Move() {
            private long moves;

            @Override
            public boolean make(RandomGenerator random) {
                if (moves++ % period != 0) {
                    return proposer.make(random);
                }
                proposer.resume();
                return gibbs.make(random);
            }

            @Override
            public void resume() {
                proposer.resume();
            }

            @Override
            public Optional<ImportanceWeights> weights() {
                return proposer.weights();
            }

            @Override
            public double rejectionRate(double unchanged) {
                return Math.min(1, unchanged * period / (period - 1));
            }
        };
    }
}
