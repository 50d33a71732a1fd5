package org.cutset.trait.internal.genotypes;

import java.util.OptionalInt;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.inference.Moves;

/**
 * The blocks of a trait locus: one if the pedigree can be peeled whole, or else a few (Lund and Jensen 1999). A
 * checkpoint is tied to their number and size.
 */
public final class GenotypeBlocks {
    /** Beyond so many individuals there are two narrower blocks, to bound the memory. */
    public static final int LARGE = 20_000;

    private static final int WHOLE_CUTSET = 7;
    private static final int BLOCK_CUTSET = 4;
    private static final int BLOCKS = 5;

    private final LocusGraph locus;
    private final Moves.Spanning blocks;

    /** Chooses the blocks, within so many bytes for one chain. */
    public GenotypeBlocks(Lineage lineage, OptionalInt cutset, double memory) {
        locus = new LocusGraph(lineage, true);
        boolean large = lineage.informative > LARGE;
        int usual = large ? BLOCK_CUTSET - 1 : BLOCK_CUTSET;
        blocks = Moves.spanningBlocks(
                locus.graph,
                locus.summed,
                CutsetLimit.of(cutset.orElse(large ? usual : WHOLE_CUTSET)),
                CutsetLimit.of(cutset.orElse(usual)),
                large ? 2 : BLOCKS,
                memory);
    }

    public int count() {
        return blocks.count();
    }

    /** The most individuals that a block conditions on. */
    public int mostConditioned() {
        return blocks.mostConditioned();
    }

    /** For a caller that makes each move whole. */
    public GenotypeMoves moves() {
        return new GenotypeMoves(locus, blocks.moves()::apply);
    }

    /** Whether there is one block, which holds no one. */
    public boolean isWhole() {
        return mostConditioned() == 0;
    }

    /** For a caller that moves its parameters with the {@link #isWhole whole} block summed out. */
    public SummedGenotypes summed(LocusState gene) {
        return new WholeGenotypes(new GenotypeSampler<>(locus, gene, blocks.moves()));
    }
}
