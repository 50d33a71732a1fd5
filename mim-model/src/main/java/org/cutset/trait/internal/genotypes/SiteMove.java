package org.cutset.trait.internal.genotypes;

import java.util.random.RandomGenerator;

/** Scalar Gibbs, or the sire blocks of Janss, Thompson and van Arendonk (1995), Theor. Appl. Genet. 91:1137-1147. */
public final class SiteMove implements GenotypeMove {
    private static final double RESCALE_BELOW = 1e-100;

    private final boolean withSireBlocks;
    private final double[] weights = new double[3];

    /** With sire blocks, a sire is drawn together with his childless offspring. */
    public SiteMove(boolean withSireBlocks) {
        this.withSireBlocks = withSireBlocks;
    }

    @Override
    public boolean draw(LocusState gene, RandomGenerator random) {
        // A childless individual follows its sire, and so completes his block, before its dam is drawn.
        Lineage lineage = gene.lineage;
        for (int i = 0; i < lineage.informative; i++) {
            if (!isInBlock(lineage, i, lineage.sires[i])) {
                draw(gene, i, random);
                for (int child : lineage.offspring[i]) {
                    if (isInBlock(lineage, child, i)) {
                        draw(gene, child, random);
                    }
                }
            }
        }
        return true;
    }

    /** Draws one individual given all others, with its block's offspring summed out. */
    void draw(LocusState gene, int individual, RandomGenerator random) {
        for (int g = 0; g < 3; g++) {
            weights[g] = gene.chance(individual, g) * gene.likelihoods[3 * individual + g];
        }
        for (int child : gene.lineage.offspring[individual]) {
            boolean summed = isInBlock(gene.lineage, child, individual);
            for (int g = 0; g < 3; g++) {
                gene.genotypes[individual] = g;
                weights[g] *= summed ? sumOut(gene, child) : gene.chance(child, gene.genotypes[child]);
            }
            double total = weights[0] + weights[1] + weights[2];
            for (int g = 0; total < RESCALE_BELOW && g < 3; g++) {
                weights[g] /= total;
            }
        }
        gene.choose(individual, weights[0], weights[1], weights[2], random);
    }

    private boolean isInBlock(Lineage lineage, int child, int sire) {
        return withSireBlocks
                && sire < lineage.size
                && lineage.sires[child] == sire
                && lineage.offspring[child].length == 0;
    }

    private static double sumOut(LocusState gene, int child) {
        return gene.chance(child, 0) * gene.likelihoods[3 * child]
                + gene.chance(child, 1) * gene.likelihoods[3 * child + 1]
                + gene.chance(child, 2) * gene.likelihoods[3 * child + 2];
    }
}
