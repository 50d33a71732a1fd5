package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.internal.core.Core;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Finds legal configurations to start chains from. A proposal is tried first. Where it runs into dead ends, the zeros
 * are relaxed, and variables near broken factors are redrawn while the penalty for breaking one rises. If that fails
 * too, {@link AnnealedBlocks} take over. Threads may share it.
 */
public final class StartSearch {
    private static final int PROPOSALS = 20;
    private static final int ROUNDS = 3;
    private static final int BLOCK_MOVES = 100;
    private static final double[] PENALTIES = {1e-2, 1e-3, 1e-4, 1e-6};
    private static final int MOVES_PER_FACTOR = 50;
    private static final int LEAST_MOVES = 20_000;

    private final Core core;
    private final EsipProposal proposal;
    private final FactorGraph graph;
    private final double memory;
    private final BooleanSupplier stop;
    private @Nullable AnnealedBlocks blocks;

    /**
     * Prepares nothing yet.
     *
     * @param memory the most bytes for the blocks of one search
     * @param stop ends all but the first, quick attempts
     */
    public StartSearch(Core core, EsipProposal proposal, double memory, BooleanSupplier stop) {
        this.memory = memory;
        this.stop = stop;
        this.core = core;
        this.proposal = proposal;
        graph = core.graph();
    }

    /** A legal configuration of the whole model; empty if the search gives up, which proves nothing. */
    public Optional<int[]> find(RandomGenerator random) {
        EsipProposal.Walker walker = proposal.newWalker();
        int[] states = new int[graph.variables()];
        boolean isLegal = false;
        for (int attempt = 0; attempt < PROPOSALS && !isLegal; attempt++) {
            Cancellation.check();
            isLegal = walker.draw(random, states) > Double.NEGATIVE_INFINITY;
        }
        for (int round = 0; round < ROUNDS && !isLegal && (round == 0 || !stop.getAsBoolean()); round++) {
            isLegal = repair(walker, random, states) || anneal(states, BLOCK_MOVES << round, random);
        }
        if (!isLegal) {
            return Optional.empty();
        }
        int[] whole = new int[core.model().graph().variables()];
        core.extend(states, random, whole);
        return Optional.of(whole);
    }

    private boolean anneal(int[] states, int moves, RandomGenerator random) {
        try {
            return !stop.getAsBoolean() && blocks().anneal(states, moves, random, stop);
        } catch (LimitExceededException e) {
            // No blocks fit the memory, so single variables must do.
            return false;
        }
    }

    private synchronized AnnealedBlocks blocks() {
        if (blocks == null) {
            blocks = new AnnealedBlocks(graph, memory);
        }
        return blocks;
    }

    private boolean repair(EsipProposal.Walker walker, RandomGenerator random, int[] states) {
        walker.drawToTheEnd(random, states);
        Repair repair = new Repair(new VariableFactors(graph), states);
        // A move tries every state of its variable, so with many states there are fewer.
        double meanSize = Arrays.stream(graph.sizes()).average().orElse(1);
        double moves = (LEAST_MOVES + (double) MOVES_PER_FACTOR * graph.factors()) * Math.min(1, 3 / meanSize);
        for (double penalty : PENALTIES) {
            for (long move = 0; move < moves && !repair.broken.isEmpty(); move++) {
                Cancellation.check();
                repair.move(penalty, random);
            }
        }
        System.arraycopy(repair.current.states(), 0, states, 0, states.length);
        return repair.current.logWeight() > Double.NEGATIVE_INFINITY;
    }

    /** A configuration, and a list that holds at least the factors that it breaks. */
    private final class Repair {
        private final VariableFactors sites;
        private final Configuration current;
        private final IntList broken = new IntList();
        private final boolean[] listed = new boolean[graph.factors()];
        private final double[] weights;

        Repair(VariableFactors sites, int[] states) {
            this.sites = sites;
            current = new Configuration(sites, states);
            weights = sites.newWeights();
            IntStream.range(0, graph.factors()).forEach(this::check);
        }

        void move(double penalty, RandomGenerator random) {
            int slot = random.nextInt(broken.size());
            int factor = broken.get(slot);
            if (value(factor) > 0) {
                listed[factor] = false;
                broken.set(slot, broken.get(broken.size() - 1));
                broken.removeLast();
                return;
            }
            int variable = any(graph.scopes()[factor], random);
            // A neighbour may have to give way before any variable of the factor can.
            while (random.nextInt(3) == 0) {
                variable = any(graph.scopes()[any(sites.factorsOf[variable], random)], random);
            }
            redraw(variable, penalty, random);
            Arrays.stream(sites.factorsOf[variable]).forEach(this::check);
        }

        /** Only the zeros count: the chain's burn-in will see to the rest. */
        private void redraw(int variable, double penalty, RandomGenerator random) {
            int size = graph.sizes()[variable];
            for (int state = 0; state < size; state++) {
                current.set(variable, state);
                weights[state] = 0;
                for (int f : sites.factorsOf[variable]) {
                    weights[state] += value(f) > 0 ? 0 : Math.log(penalty);
                }
            }
            Categorical.exponentiate(weights, 0, size);
            current.set(variable, Categorical.draw(weights, 0, size, Categorical.total(weights, size), random));
        }

        private void check(int factor) {
            if (!listed[factor] && value(factor) == 0) {
                listed[factor] = true;
                broken.add(factor);
            }
        }

        private double value(int factor) {
            return graph.tables()[factor][current.entry(factor)];
        }
    }

    private static int any(int[] items, RandomGenerator random) {
        return items[random.nextInt(items.length)];
    }
}
