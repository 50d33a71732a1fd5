package org.cutset.internal.moves;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;

/**
 * Seeks a legal configuration by drawing blocks with the zeros relaxed, and relaxing them less and less. On a pedigree
 * that is an error rate which is lowered by degrees. With many alleles it succeeds where single variables cannot move.
 */
final class AnnealedBlocks {
    private static final CutsetLimit LIMIT = CutsetLimit.ofEntries(6561);

    /** A zero stands for this share of its table's least positive entry, at first and at last. */
    private static final double FIRST_SHARE = 1e-2;

    private static final double LAST_SHARE = 1e-7;
    private static final double COOLING = 3;

    private final FactorGraph graph;
    private final ConditioningSets choice;

    /** Chooses the blocks, within so many bytes for one search. */
    AnnealedBlocks(FactorGraph graph, double memory) {
        this.graph = graph;
        choice = BlockGibbs.Draft.within(graph, LIMIT, new double[graph.variables()], memory)
                .choice();
    }

    /**
     * Changes the states, which may be any, and says whether they have become legal.
     *
     * @param moves at each relaxation
     */
    boolean anneal(int[] states, int moves, RandomGenerator random, BooleanSupplier stop) {
        for (double share = FIRST_SHARE; share > LAST_SHARE; share /= COOLING) {
            FactorGraph relaxed = graph.withZerosRelaxed(share);
            Move blocks = BlockGibbs.Draft.of(relaxed, choice).build().start(ChainState.of(relaxed, states));
            for (int move = 0; move < moves; move++) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                blocks.make(random);
                if (isLegal(states)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isLegal(int[] states) {
        return IntStream.range(0, graph.factors())
                .allMatch(f -> graph.tables()[f][graph.entry(graph.scopes()[f], states)] > 0);
    }
}
