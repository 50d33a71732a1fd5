package org.cutset.internal.moves;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cutset.internal.core.Core;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.spi.mcmc.ImportanceWeights;

/** ESIP (Fernández et al. 2001, 2002): the whole core is proposed at once, and accepted by Metropolis and Hastings. */
public final class Esip implements Move {
    private final EsipProposal.Walker walker;
    private final RandomGenerator random;
    private final int[] proposed;
    private final ImportanceWeights weights = new ImportanceWeights();
    private double logWeight;

    Esip(EsipProposal proposal, RandomGenerator random, int[] states) {
        this.random = random;
        walker = proposal.newWalker();
        proposed = new int[states.length];
        resume(states);
    }

    public static NetworkKernel kernel(Core core, EsipProposal proposal, Function<SplittableRandom, int[]> starts) {
        return new CoreKernel(core, starts, (random, states) -> new Esip(proposal, random, states), proposal.cost());
    }

    /** Goes on from states that another move has left. */
    void resume(int[] states) {
        logWeight = walker.logWeight(states);
    }

    @Override
    public boolean make(int[] states) {
        double proposedWeight = walker.draw(random, proposed);
        weights.add(proposedWeight);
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
