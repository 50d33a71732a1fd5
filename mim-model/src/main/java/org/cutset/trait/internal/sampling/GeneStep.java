package org.cutset.trait.internal.sampling;

import java.util.List;
import org.cutset.internal.chains.Archive;
import org.cutset.trait.Prior;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.internal.genotypes.Gene;
import org.cutset.trait.internal.genotypes.GenotypeBlock;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.genotypes.SiteMove;
import org.cutset.trait.internal.linear.Design;
import org.cutset.trait.internal.linear.RandomWalk;
import org.cutset.trait.internal.linear.Unknowns;
import org.cutset.trait.internal.linear.Variates;

/** Draws the genotypes and the allele frequency of one chain. */
final class GeneStep {
    private final Design design;
    private final Penetrance penetrance;
    private final List<GenotypeBlock.Workspace> blocks;
    private final SiteMove sites;
    private final RandomWalk walk;

    /** With no blocks, the sites are drawn, as the baselines do. */
    GeneStep(Design design, double[] allowed, List<GenotypeBlock.Workspace> blocks, SiteMove sites) {
        this.design = design;
        this.blocks = blocks;
        this.sites = sites;
        penetrance = new Penetrance(design, allowed, !blocks.isEmpty());
        double error = 1 / Math.sqrt(design.response.length);
        double sd = Math.sqrt(design.variance);
        walk = new RandomWalk(5 * error, 2 * sd * error, design.estimates("d") ? 2 * sd * error : 0, sd * error, error);
    }

    void draw(Unknowns state, Variates variates, boolean learns) {
        penetrance.read(state);
        if (blocks.isEmpty()) {
            penetrance.weigh(state);
            sites.draw(state.gene, variates.random());
        } else {
            GenotypeBlock.Workspace block = blocks.get(variates.random().nextInt(blocks.size()));
            moveParameters(block, state, variates, learns);
            block.draw(state.gene, variates.random());
        }
        drawFrequency(state.gene, variates);
    }

    void keepIn(Archive archive) {
        walk.keepIn(archive);
    }

    /**
     * A Metropolis step with the block's genotypes summed out, which leaves the block collected. Given the genotypes of
     * thousands, the frequency and the gene's effects could hardly move.
     */
    private void moveParameters(GenotypeBlock.Workspace block, Unknowns state, Variates variates, boolean learns) {
        Point current = new Point(state.gene.frequency(), state.a, state.d, state.effects[0], state.residualVariance);
        Point proposed = current.moved(walk.step(variates.random()));
        double proposedDensity = proposed.isLegal() ? logDensity(proposed, block, state) : Double.NEGATIVE_INFINITY;
        double logRatio = proposedDensity - logDensity(current, block, state);
        if (learns) {
            walk.learn(logRatio);
        }
        if (variates.accepts(logRatio)) {
            logDensity(proposed, block, state);
        }
    }

    /** Puts the state at a point, and returns its density in the coordinates of the walk. */
    private double logDensity(Point point, GenotypeBlock.Workspace block, Unknowns state) {
        state.gene.setFrequency(point.frequency());
        state.a = point.a();
        state.d = point.d();
        state.effects[0] = point.mean();
        state.setResidualVariance(point.variance());
        return penetrance.weigh(state) + block.collect(state.gene)
                + design.prior("frequency").logDensity(point.frequency()) + design.prior("a").logDensity(point.a())
                + (design.estimates("d") ? design.prior("d").logDensity(point.d()) : 0)
                + design.prior("residualVariance").logDensity(point.variance())
                + Math.log(point.frequency() * (1 - point.frequency()) * point.variance());
    }

    /** Every unknown parent has given one allele. */
    private void drawFrequency(Gene gene, Variates variates) {
        Lineage lineage = design.lineage;
        int given = 0;
        int high = 0;
        for (int i = 0; i < lineage.informative; i++) {
            int parent = Math.min(lineage.sires[i], lineage.dams[i]);
            if (parent == lineage.size) {
                given += 2;
                high += 2 - gene.genotypes[i];
            } else if (Math.max(lineage.sires[i], lineage.dams[i]) == lineage.size) {
                given++;
                high += gaveHighAllele(gene, gene.genotypes[parent], gene.genotypes[i], variates) ? 1 : 0;
            }
        }
        Prior.Beta prior = (Prior.Beta) design.prior("frequency");
        gene.setFrequency(variates.beta(prior.alpha() + high, prior.beta() + given - high));
    }

    private static boolean gaveHighAllele(Gene gene, int knownParent, int child, Variates variates) {
        if (child != 1) {
            return child == 0;
        }
        return knownParent == 1 ? variates.random().nextDouble() < gene.frequency() : knownParent == 2;
    }

    private record Point(double frequency, double a, double d, double mean, double variance) {
        /** The mean gives way as the gene's own mean changes, so that the population's stays. */
        Point moved(double[] step) {
            double odds = frequency / (1 - frequency) * Math.exp(step[0]);
            Point gene = new Point(odds / (1 + odds), a + step[1], d + step[2], mean, variance);
            double shift = gene.isLegal() ? step[3] + geneMean() - gene.geneMean() : 0;
            return new Point(gene.frequency, gene.a, gene.d, mean + shift, variance * Math.exp(step[4]));
        }

        boolean isLegal() {
            return a > 0 && frequency >= 1e-12 && frequency <= 1 - 1e-12;
        }

        private double geneMean() {
            return new TraitLocus(frequency, a, d).mean();
        }
    }
}
