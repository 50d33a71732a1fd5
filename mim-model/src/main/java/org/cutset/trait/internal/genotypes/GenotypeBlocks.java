package org.cutset.trait.internal.genotypes;

import java.util.List;
import java.util.OptionalInt;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Peeling;
import org.cutset.internal.compile.Triangulation;
import org.cutset.spi.graph.CutsetLimit;

/** One block if the pedigree can be peeled whole, or else a few that are drawn in turn (Lund and Jensen 1999). */
public record GenotypeBlocks(List<GenotypeBlock> blocks) {
    private static final int WHOLE_CUTSET = 7;
    private static final int BLOCK_CUTSET = 4;
    private static final int BLOCKS = 5;
    /** Beyond so many individuals there are two narrower blocks, to bound the memory. */
    public static final int LARGE = 20_000;

    /**
     * Chooses the blocks.
     *
     * @param memory the most bytes for one chain
     */
    public static GenotypeBlocks of(Lineage lineage, OptionalInt cutset, double memory) {
        LocusGraph locus = new LocusGraph(lineage);
        boolean large = lineage.informative > LARGE;
        int usual = large ? BLOCK_CUTSET - 1 : BLOCK_CUTSET;
        Triangulation whole = peel(locus, cutset.orElse(large ? usual : WHOLE_CUTSET));
        List<Triangulation> orders = whole.steps() == lineage.informative
                ? List.of(whole)
                : ConditioningSets.spanning(locus.graph, width(cutset.orElse(usual)), large ? 2 : BLOCKS);
        return new GenotypeBlocks(orders.stream()
                .map(order -> new GenotypeBlock(locus, order, memory / orders.size()))
                .toList());
    }

    static Triangulation peel(LocusGraph locus, int cutset) {
        return new Peeling(MoralGraph.of(locus.graph), width(cutset)).peel();
    }

    static CutsetLimit width(int cutset) {
        return new CutsetLimit(cutset, Double.POSITIVE_INFINITY);
    }

    /** The most individuals that a block conditions on. */
    public int mostConditioned() {
        return blocks.stream()
                .mapToInt(block -> block.conditioned().length)
                .max()
                .orElse(0);
    }

    /** A move for one chain, which draws one block at random. */
    public GenotypeMove newMove() {
        List<GenotypeBlock.Workspace> workspaces = newWorkspaces();
        return (gene, random) -> {
            GenotypeBlock.Workspace block = workspaces.get(random.nextInt(workspaces.size()));
            block.collect(gene);
            block.draw(gene, random);
            return true;
        };
    }

    public List<GenotypeBlock.Workspace> newWorkspaces() {
        return blocks.stream().map(GenotypeBlock::newWorkspace).toList();
    }
}
