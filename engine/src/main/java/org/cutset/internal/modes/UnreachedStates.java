package org.cutset.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.schedule.ForcedStates;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.mcmc.SecondOpinion;
import org.cutset.spi.mcmc.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The second opinion of a core. A legal state that the chains have not reached is a doubt until it has been weighed
 * and found light: by the search for modes, by the proposals that offered it, or else now, by forcing it.
 */
public final class UnreachedStates implements SecondOpinion {
    /** A state has not been reached if the draws in it, by its estimate, are fewer than this. */
    private static final double FEW_DRAWS = 20;

    /** A state is missed if its estimate is under this share of its weight. */
    private static final double SMALL_SHARE = 0.05;

    /** A state that weighs less than this share of the whole can be missed without harm. */
    private static final double LIGHT = 0.01;

    private final Core core;
    private final List<Mode> modes;
    private final ModeJumps jumps;
    private final double total;

    /** For each state of the core, its place among the chains' estimates. */
    private final int[] quantities;

    /** What each state weighs beyond the modes, as a logarithm; not a number until that is known. */
    private final double[] logWeights;

    private final BooleanSupplier isOver;
    private @Nullable ForcedStates forced;

    /**
     * Starts from what a search has weighed.
     *
     * @param sampled the model whose states the chains estimate
     * @param acceptsProposals whether the chains often accept proposals from the heaviest mode's messages. They then
     *     reach every state that is likely both by those and in truth.
     */
    public UnreachedStates(
            ModeSearch search,
            ModeJumps jumps,
            ReducedNetwork sampled,
            boolean acceptsProposals,
            BooleanSupplier isOver) {
        this.jumps = jumps;
        this.isOver = isOver;
        core = search.core();
        modes = search.modes();
        total = modes.stream().mapToDouble(mode -> share(mode.logWeight())).sum();
        logWeights = search.logWeightsBeyondModes();
        for (int i = 0; acceptsProposals && i < logWeights.length; i++) {
            logWeights[i] = modes.get(0).beliefs()[i] > LIGHT ? Double.NEGATIVE_INFINITY : logWeights[i];
        }
        quantities = Arrays.stream(core.members())
                .flatMap(v -> Arrays.stream(core.model().states()[v])
                        .map(state -> sampled.offsets()[v] + sampled.renumber(v, state)))
                .toArray();
    }

    /** Chains start in the heaviest mode, so only the others can be missed whole. */
    @Override
    public int[] stuck(Summary summary) {
        List<Mode> unweighed = new ArrayList<>(modes.subList(1, modes.size()));
        unweighed.removeAll(jumps.weighed());
        return IntStream.range(0, quantities.length)
                .filter(i -> isMissed(summary.means[quantities[i]], weight(i, unweighed)))
                .map(i -> core.members()[FactorScopes.variableAt(core.offsets(), i)])
                .distinct()
                .toArray();
    }

    @Override
    public Optional<String> lastDoubt(Summary summary) {
        for (int i = 0; i < quantities.length; i++) {
            if (summary.means[quantities[i]] * (double) summary.draws < FEW_DRAWS && Double.isNaN(logWeights[i])) {
                if (isOver.getAsBoolean()) {
                    return Optional.of("there was no time to weigh all the states that no chain reached");
                }
                forced = forced == null ? new ForcedStates(modes.get(0).messages()) : forced;
                int variable = FactorScopes.variableAt(core.offsets(), i);
                logWeights[i] = modes.get(0).logWeight() + forced.logWeight(variable, i - core.offsets()[variable]);
            }
        }
        return Optional.empty();
    }

    private static boolean isMissed(double estimate, double weight) {
        return weight > LIGHT && estimate < SMALL_SHARE * weight;
    }

    /** The share of the whole that Bethe's estimates give a state, less what sampling has weighed better. */
    private double weight(int state, List<Mode> unweighed) {
        double inModes = unweighed.stream()
                .mapToDouble(mode -> share(mode.logWeight()) * mode.beliefs()[state])
                .sum();
        double beyond = Double.isNaN(logWeights[state]) ? 0 : 1 / (1 + total / share(logWeights[state]));
        return Math.max(inModes / total, beyond);
    }

    private double share(double logWeight) {
        return Math.exp(logWeight - modes.get(0).logWeight());
    }
}
