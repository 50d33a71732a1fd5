package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;

/** Draws one chain's genotypes at one locus by a move of the engine, which it gives the tables of the moment. */
public final class GenotypeSampler<M extends Move> {
    private final LocusGraph locus;
    private final LocusState gene;
    private final int[] summed;
    private final double[] founder = new double[3];
    private final double[] halfFounder = new double[9];
    private final double[][] tables;
    private final M move;
    private double frequency = Double.NaN;

    GenotypeSampler(LocusGraph locus, LocusState gene, Function<ChainState, M> moves) {
        this.locus = locus;
        this.gene = gene;
        summed = locus.summed.stream().toArray();
        tables = locus.graph.tables().clone();
        Arrays.stream(locus.founders).forEach(f -> tables[f] = founder);
        Arrays.stream(locus.halfFounders).forEach(f -> tables[f] = halfFounder);
        IntStream.range(0, locus.sibships.length).forEach(f -> tables[f] = new double[9]);
        int[] changing = IntStream.range(0, tables.length)
                .filter(f -> tables[f] != locus.graph.tables()[f])
                .toArray();
        move = moves.apply(new ChainState(gene.genotypes, tables, changing, gene.likelihoods, gene.conditionals));
    }

    /** Draws every informative individual once, and says whether the move was accepted. */
    public boolean draw(RandomGenerator random) {
        refresh();
        boolean accepted = move.make(random);
        drawSummed(random);
        return accepted;
    }

    /** The move, for a caller that makes it in parts, between {@link #refresh} and {@link #drawSummed}. */
    public M move() {
        return move;
    }

    /** Brings the tables up to date with the frequency and the likelihoods. */
    public void refresh() {
        if (gene.frequency() != frequency) {
            frequency = gene.frequency();
            Biallelic law = Biallelic.ofFirst(frequency);
            System.arraycopy(law.founder(), 0, founder, 0, founder.length);
            System.arraycopy(law.halfFounder(), 0, halfFounder, 0, halfFounder.length);
        }
        for (int f = 0; f < locus.sibships.length; f++) {
            LocusGraph.sumOut(locus.sibships[f], gene.likelihoods, tables[f]);
        }
    }

    /** Draws the childless sibs that the graph has summed out, given their parents. */
    public void drawSummed(RandomGenerator random) {
        double[] weights = gene.likelihoods;
        for (int i : summed) {
            gene.choose(
                    i,
                    gene.chance(i, 0) * weights[3 * i],
                    gene.chance(i, 1) * weights[3 * i + 1],
                    gene.chance(i, 2) * weights[3 * i + 2],
                    random);
        }
    }
}
