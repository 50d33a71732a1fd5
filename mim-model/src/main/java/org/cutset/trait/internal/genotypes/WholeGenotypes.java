package org.cutset.trait.internal.genotypes;

import java.util.random.RandomGenerator;
import org.cutset.spi.mcmc.BlockMove;

/** The genotypes of a pedigree that peels whole, in which no one is held. */
record WholeGenotypes(GenotypeSampler<BlockMove> block) implements SummedGenotypes {
    @Override
    public double collect() {
        block.refresh();
        return block.move().collect();
    }

    @Override
    public void draw(RandomGenerator random) {
        block.move().draw(random);
        block.drawSummed(random);
    }

    @Override
    public double proposeHeld(RandomGenerator random) {
        return 0;
    }

    @Override
    public double logChanceOfHeld() {
        return 0;
    }
}
