package org.cutset.trait.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.spi.mcmc.BlockMove;
import org.cutset.spi.mcmc.SavedState;
import org.cutset.trait.Prior;
import org.cutset.trait.internal.genotypes.GenotypeBlocks;
import org.cutset.trait.internal.genotypes.GenotypeSampler;
import org.cutset.trait.internal.genotypes.LocusState;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.RandomWalk;
import org.cutset.trait.internal.linear.Unknowns;
import org.cutset.trait.internal.linear.Variates;

/** Draws a block of genotypes, after moving the gene's parameters with that block summed out. */
final class BlockGeneStep implements GeneStep {
    /** The frequency, a, d, the mean and the residual variance. */
    static final int PARAMETERS = 5;

    private static final double MOST_JUMPS = 0.5;
    /**
     * The narrow blocks of a large pedigree leave its parameters little room, so they are moved in this share of
     * rounds.
     */
    private static final double LARGE_SHARE = 0.25;

    private final Design design;
    private final Penetrance penetrance;
    private final GenotypeSampler<BlockMove> blocks;
    private final RandomWalk walk;
    private final int[] saved;
    private int jumpsTried;
    private double jumpsExpected;

    /**
     * Prepares the step.
     *
     * @param sparesFactor whether to leave the residual variance alone in most moves, since a change costs a
     *     factorization
     */
    BlockGeneStep(Design design, double[] allowed, GenotypeSampler<BlockMove> blocks, boolean sparesFactor) {
        this.design = design;
        this.blocks = blocks;

        penetrance = new Penetrance(design, allowed, true);
        saved = new int[design.lineage.size + 1];
        double error = 1 / Math.sqrt(design.response.length);
        double sd = Math.sqrt(design.variance);
        walk = new RandomWalk(
                5 * error,
                2 * sd * error,
                design.estimates("d") ? 2 * sd * error : 0,
                sd * error,
                sparesFactor ? 0 : error);
    }

    @Override
    public void draw(Unknowns state, Variates variates, boolean learns) {
        penetrance.read(state);
        blocks.move().choose(variates.random());
        if (design.lineage.informative > GenotypeBlocks.LARGE
                && variates.random().nextDouble() > LARGE_SHARE) {
            penetrance.weigh(state);
            collect();
        } else if (variates.random().nextDouble() < (learns ? MOST_JUMPS / 2 : jumpShare())) {
            jump(state, variates, learns);
        } else {
            moveParameters(state, variates, learns);
        }
        blocks.move().draw(variates.random());
        blocks.drawSummed(variates.random());
    }

    private double collect() {
        blocks.refresh();
        return blocks.move().collect();
    }

    @Override
    public void saveOrRestore(SavedState saved) {
        walk.saveOrRestore(saved);
        jumpsTried = saved.saveOrRestore(jumpsTried);
        jumpsExpected = saved.saveOrRestore(jumpsExpected);
    }

    /** Jumps are tried as often as the burn-in found them useful. */
    private double jumpShare() {
        return Math.min(MOST_JUMPS, 0.01 + 4 * jumpsExpected / (jumpsTried + 10));
    }

    /**
     * Proposes the gene's parameters and the conditioning set afresh from their prior, and leaves the block collected.
     * Where the records say little of the gene, the genotypes of a few popular sires would otherwise tie the frequency
     * down. It also crosses between a small common gene and a large rare one.
     */
    private void jump(Unknowns state, Variates variates, boolean learns) {
        LocusState gene = state.gene;
        GenePoint current = GenePoint.of(state);
        System.arraycopy(gene.genotypes, 0, saved, 0, saved.length);
        double before = logLikelihood(current, state);
        GenePoint proposed = fromPrior(current, variates);
        gene.setFrequency(proposed.frequency());
        gene.propose(variates.random());
        Prior prior = design.prior("residualVariance");
        double logRatio = proposed.isLegal()
                ? logLikelihood(proposed, state)
                        + prior.logDensity(proposed.variance())
                        - before
                        - prior.logDensity(current.variance())
                : Double.NEGATIVE_INFINITY;
        if (learns) {
            jumpsTried++;
            jumpsExpected += Math.exp(Math.min(0, logRatio));
        }
        if (!variates.accepts(logRatio)) {
            System.arraycopy(saved, 0, gene.genotypes, 0, saved.length);
            logDensity(current, state);
        }
    }

    /**
     * Half the time the gene's effects are new too. The residual variance gives up a random share of what the gene's
     * gains.
     */
    private GenePoint fromPrior(GenePoint current, Variates variates) {
        RandomGenerator random = variates.random();
        Prior.Beta prior = (Prior.Beta) design.prior("frequency");
        double frequency = variates.beta(prior.alpha(), prior.beta());
        GenePoint gene = random.nextBoolean()
                ? current.at(frequency, current.a(), current.d())
                : current.at(frequency, Math.abs(effect("a", random)), effect("d", random));
        return gene.withVariance(current.variance()
                - random.nextDouble()
                        * (gene.locus().variance() - current.locus().variance()));
    }

    private double effect(String name, RandomGenerator random) {
        return design.estimates(name) ? ((Prior.Normal) design.prior(name)).sd() * random.nextGaussian() : 0;
    }

    /** Of the data, given the conditioning set. It leaves the state at the point, and the block collected. */
    private double logLikelihood(GenePoint point, Unknowns state) {
        point.put(state);
        Arrays.fill(state.gene.likelihoods, 1);
        double conditioningSet = collect();
        return penetrance.weigh(state) + collect() - conditioningSet;
    }

    /**
     * A Metropolis step with the block's genotypes summed out, which leaves the block collected. Given the genotypes of
     * thousands, the frequency and the gene's effects could hardly move.
     */
    private void moveParameters(Unknowns state, Variates variates, boolean learns) {
        GenePoint current = GenePoint.of(state);
        GenePoint proposed = current.moved(walk.step(variates.random()));
        double proposedDensity = proposed.isLegal() ? logDensity(proposed, state) : Double.NEGATIVE_INFINITY;
        double logRatio = proposedDensity - logDensity(current, state);
        if (learns) {
            walk.learn(logRatio);
        }
        if (variates.accepts(logRatio)) {
            logDensity(proposed, state);
        }
    }

    /** Puts the state at a point, and returns its density in the coordinates of the walk. */
    private double logDensity(GenePoint point, Unknowns state) {
        point.put(state);
        return penetrance.weigh(state)
                + collect()
                + design.prior("frequency").logDensity(point.frequency())
                + design.prior("a").logDensity(point.a())
                + (design.estimates("d") ? design.prior("d").logDensity(point.d()) : 0)
                + design.prior("residualVariance").logDensity(point.variance())
                + Math.log(point.frequency() * (1 - point.frequency()) * point.variance());
    }
}
