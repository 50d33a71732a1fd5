package org.cutset.spi.inference;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Peeling;
import org.cutset.internal.compile.Triangulation;
import org.cutset.internal.moves.BlockGibbs;
import org.cutset.internal.moves.GuidedEsip;
import org.cutset.internal.moves.SiteGibbs;
import org.cutset.internal.moves.SpanningBlocks;
import org.cutset.network.Model;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.mcmc.BlockMove;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.PreparedMove;

/** Prepares the engine's moves for a factor graph. Each budget of memory is for one chain. */
public final class Moves {
    private Moves() {}

    /** Gibbs sampling of one variable at a time. */
    public static PreparedMove scalarGibbs(FactorGraph graph) {
        return SiteGibbs.scalar(graph);
    }

    /** The same, but each childless variable is drawn with its first parent. Each scope must end in its child. */
    public static PreparedMove sireBlocks(FactorGraph graph) {
        int[] sires = SiteGibbs.firstParents(graph);
        return new SiteGibbs(graph, variable -> sires[variable]);
    }

    /** One block of all variables, if peeling finds one within the limit and the memory. */
    public static Optional<PreparedMove> wholeBlock(FactorGraph graph, CutsetLimit limit, double memory) {
        return Optional.of(peel(graph, limit))
                .filter(steps -> steps.size() == graph.variables())
                .map(steps -> BlockGibbs.Draft.of(graph, new ConditioningSets(List.of(steps), 1)))
                .filter(draft -> draft.blocks().get(0).bytes() <= memory)
                .map(BlockGibbs.Draft::build);
    }

    /** As many blocks as it takes for every factor to be free in one. They are narrower if the memory demands. */
    public static PreparedMove coveringBlocks(FactorGraph graph, CutsetLimit limit, double memory) {
        return BlockGibbs.Draft.within(graph, limit, new double[graph.variables()], memory)
                .build();
    }

    /**
     * Blocks that each span the graph.
     *
     * @param count how many there are
     * @param mostConditioned the size of the largest conditioning set; 0 if every draw is exact
     */
    public record Spanning(int count, int mostConditioned, Function<ChainState, BlockMove> moves) {}

    /**
     * One block if the graph peels whole within the first limit, and else so many within the second.
     *
     * @param ignored variables that are in no factor, and that the caller draws itself
     */
    public static Spanning spanningBlocks(
            FactorGraph graph, BitSet ignored, CutsetLimit ifWhole, CutsetLimit otherwise, int count, double memory) {
        Triangulation whole = peel(graph, ifWhole);
        SpanningBlocks blocks = new SpanningBlocks(
                graph,
                whole.size() == graph.variables() ? List.of(whole) : ConditioningSets.spanning(graph, otherwise, count),
                ignored,
                memory);
        return new Spanning(blocks.count(), blocks.mostConditioned(), blocks::start);
    }

    /**
     * ESIP, or exact draws if the graph peels whole.
     *
     * @param guide a model with the same variables and typical numbers, for which the proposal is made
     */
    public static PreparedMove esip(
            FactorGraph graph, BitSet ignored, Supplier<Model> guide, CutsetLimit limit, long memory) {
        Triangulation steps = peel(graph, limit);
        return steps.size() == graph.variables()
                ? new SpanningBlocks(graph, List.of(steps), ignored, (double) memory)
                : new GuidedEsip(graph, steps, ignored, guide.get(), limit, memory);
    }

    private static Triangulation peel(FactorGraph graph, CutsetLimit limit) {
        return new Peeling(MoralGraph.of(graph), limit).peel();
    }
}
