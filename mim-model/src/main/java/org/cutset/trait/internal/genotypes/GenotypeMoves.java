package org.cutset.trait.internal.genotypes;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutset.network.Model;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.inference.Moves;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;

/** One of the engine's moves, prepared for a trait locus. */
public final class GenotypeMoves {
    private final LocusGraph locus;
    private final Function<ChainState, Move> moves;

    GenotypeMoves(LocusGraph locus, Function<ChainState, Move> moves) {
        this.locus = locus;
        this.moves = moves;
    }

    /** Scalar Gibbs sampling, or sire blocks. */
    public static GenotypeMoves baseline(Lineage lineage, boolean sireBlocks) {
        LocusGraph locus = new LocusGraph(lineage, false);
        return new GenotypeMoves(
                locus, (sireBlocks ? Moves.sireBlocks(locus.graph) : Moves.scalarGibbs(locus.graph))::start);
    }

    /**
     * ESIP for each of several loci.
     *
     * @param alone a model of the informative individuals at one locus, with the others taken as noise
     * @param memory the most bytes for one locus of one chain
     */
    public static List<GenotypeMoves> esip(
            Lineage lineage, int loci, IntFunction<Model> alone, int cutset, long memory) {
        LocusGraph locus = new LocusGraph(lineage, true);
        return IntStream.range(0, loci)
                .mapToObj(l -> new GenotypeMoves(
                        locus,
                        Moves.esip(locus.graph, locus.summed, () -> alone.apply(l), CutsetLimit.of(cutset), memory)
                                ::start))
                .toList();
    }

    public GenotypeSampler<Move> start(LocusState gene) {
        return new GenotypeSampler<>(locus, gene, moves);
    }
}
