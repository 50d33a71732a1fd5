package org.cutset.trait.internal.genotypes;

import java.util.random.RandomGenerator;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.spi.numeric.LogProduct;

/** Sums one chain's genotypes up the {@link Lines}, and draws them down again. Each pass takes linear time. */
public final class LineGenotypes implements SummedGenotypes {
    /** No possible genotype's weight falls below this, so that a legal configuration stays legal. */
    private static final double LEAST = 1e-140;

    private final Lines lines;
    private final LocusState gene;
    private final HeldProposal proposal;
    /** Three for each individual: the likelihood of its own data and its line's, given those who are held. */
    private final double[] below;
    /** The chance that a parent passes on {@code a}, by its genotype. */
    private final double[] passes = {0, 0.5, 1, 0};

    public LineGenotypes(Lines lines, LocusState gene) {
        this.lines = lines;
        this.gene = gene;
        proposal = new HeldProposal(lines, gene);
        below = new double[gene.likelihoods.length];
    }

    @Override
    public double collect() {
        System.arraycopy(gene.likelihoods, 0, below, 0, below.length);
        passes[Biallelic.UNKNOWN] = 1 - gene.frequency();
        int[] genotypes = gene.genotypes;
        LogProduct total = new LogProduct();
        for (int i = lines.stems.length - 1; i >= 0; i--) {
            if (lines.held[i]) {
                for (int genotype = 0; genotype < 3; genotype++) {
                    below[3 * i + genotype] *= genotype == genotypes[i] ? 1 : 0;
                }
            }
            double low = passes[genotypes[lines.others[i]]];
            double ifHigh = (1 - low) * below[3 * i] + low * below[3 * i + 1];
            double ifLow = (1 - low) * below[3 * i + 1] + low * below[3 * i + 2];
            int stem = lines.stems[i];
            if (lines.held[stem]) {
                double stemLow = passes[genotypes[stem]];
                total.multiply((1 - stemLow) * ifHigh + stemLow * ifLow);
            } else {
                double ifEither = (ifHigh + ifLow) / 2;
                if (ifEither == 0) {
                    return Double.NEGATIVE_INFINITY;
                }
                total.multiply(ifEither);
                double scale = 1 / ifEither;
                weigh(3 * stem, ifHigh * scale);
                weigh(3 * stem + 2, ifLow * scale);
            }
        }
        return total.log();
    }

    @Override
    public void draw(RandomGenerator random) {
        for (int i : lines.order) {
            if (lines.held[i]) {
                drawHeld(i, random);
            } else {
                gene.choose(
                        i,
                        gene.chance(i, 0) * below[3 * i],
                        gene.chance(i, 1) * below[3 * i + 1],
                        gene.chance(i, 2) * below[3 * i + 2],
                        random);
            }
        }
    }

    @Override
    public double proposeHeld(RandomGenerator random) {
        return proposal.propose(random);
    }

    @Override
    public double logChanceOfHeld() {
        return proposal.logChance();
    }

    private void weigh(int entry, double factor) {
        double product = below[entry] * factor;
        below[entry] = product < LEAST && factor > 0 && below[entry] > 0 ? LEAST : product;
    }

    private void drawHeld(int parent, RandomGenerator random) {
        double high = logWeight(parent, 0);
        double middle = logWeight(parent, 1);
        double low = logWeight(parent, 2);
        double most = Math.max(middle, Math.max(high, low));
        gene.choose(parent, Math.exp(high - most), Math.exp(middle - most), Math.exp(low - most), random);
    }

    /** It leaves the parent with this genotype. */
    private double logWeight(int parent, int genotype) {
        gene.genotypes[parent] = genotype;
        LogProduct weight = new LogProduct();
        weight.multiply(gene.chance(parent, genotype) * gene.likelihoods[3 * parent + genotype]);
        for (int child : lines.lineage.offspring[parent]) {
            weight.multiply(
                    lines.isSummedAt(child, parent)
                            ? gene.chance(child, 0) * below[3 * child]
                                    + gene.chance(child, 1) * below[3 * child + 1]
                                    + gene.chance(child, 2) * below[3 * child + 2]
                            : gene.chance(child, gene.genotypes[child]));
        }
        return weight.log();
    }
}
