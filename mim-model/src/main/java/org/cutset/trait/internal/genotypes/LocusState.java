package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.spi.genetics.Biallelic;

/**
 * One chain's genotypes at one locus, with the allele frequency and the likelihoods under which they are drawn next.
 */
public final class LocusState {
    /** No likelihood is less than e to this power times the largest, so that a legal configuration stays legal. */
    private static final double LEAST_LOG = -200;

    public final Lineage lineage;
    /** The copies of {@code a} by number, and then {@link Biallelic#UNKNOWN}. */
    public final int[] genotypes;
    /** Three for each informative individual. */
    public final double[] likelihoods;
    /** Three for each individual. Every draw adds the distribution that it was made from. */
    public final double[] conditionals;

    private double[] inheritance = {};
    private double frequency;

    public LocusState(Lineage lineage, double frequency) {
        this.lineage = lineage;
        genotypes = new int[lineage.size + 1];
        genotypes[lineage.size] = Biallelic.UNKNOWN;
        likelihoods = new double[3 * lineage.informative];
        Arrays.fill(likelihoods, 1);
        conditionals = new double[3 * lineage.size];
        setFrequency(frequency);
    }

    public double frequency() {
        return frequency;
    }

    public void setFrequency(double value) {
        frequency = value;
        inheritance = Biallelic.ofFirst(value).anyParents();
    }

    /** The chance of a genotype, given those that the individual's parents have now. */
    public double chance(int individual, int genotype) {
        return inheritance[
                Biallelic.entry(genotypes[lineage.sires[individual]], genotypes[lineage.dams[individual]], genotype)];
    }

    /**
     * Sets an individual's likelihoods from a normal deviate, and returns the logarithm of the factor that they leave
     * out.
     */
    public double setNormal(int individual, double deviate, double precision, double a, double d) {
        double half = -precision / 2;
        double high = half * (deviate - a) * (deviate - a);
        double middle = half * (deviate - d) * (deviate - d);
        double low = half * (deviate + a) * (deviate + a);
        double most = high > low ? high : low;
        most = middle > most ? middle : most;
        likelihoods[3 * individual] = exp(high - most);
        likelihoods[3 * individual + 1] = exp(middle - most);
        likelihoods[3 * individual + 2] = exp(low - most);
        return most;
    }

    /** Draws the individuals from this number on, each given its parents. */
    public void drop(int first, RandomGenerator random) {
        for (int i = first; i < lineage.size; i++) {
            choose(i, chance(i, 0), chance(i, 1), chance(i, 2), random);
        }
    }

    /** Draws a genotype in proportion to three weights. */
    void choose(int individual, double high, double middle, double low, RandomGenerator random) {
        double total = high + middle + low;
        double scale = 1 / total;
        conditionals[3 * individual] += high * scale;
        conditionals[3 * individual + 1] += middle * scale;
        conditionals[3 * individual + 2] += low * scale;
        double threshold = random.nextDouble() * total;
        genotypes[individual] = (threshold < high ? 0 : 1) + (threshold < high + middle ? 0 : 1);
    }

    private static double exp(double log) {
        return log == 0 ? 1 : Math.exp(log < LEAST_LOG ? LEAST_LOG : log);
    }
}
