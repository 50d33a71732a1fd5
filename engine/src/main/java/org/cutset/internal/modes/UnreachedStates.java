package org.cutset.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * and found light: by the search for modes, by the jumps into its mode, or else now, by forcing it.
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
    private final int[] quantities;
    private final double[] logWeights;
    private final SecondOpinion ofHeaviest;
    private final BooleanSupplier isOver;
    private @Nullable ForcedStates forced;

    /**
     * Starts from what a search has weighed.
     *
     * @param sampled the model whose states the chains estimate
     * @param ofHeaviest doubts the states of the heaviest mode, in which the chains start
     */
    public UnreachedStates(
            Core core,
            ModeSearch search,
            ModeJumps jumps,
            ReducedNetwork sampled,
            SecondOpinion ofHeaviest,
            BooleanSupplier isOver) {
        this.core = core;
        this.jumps = jumps;
        this.ofHeaviest = ofHeaviest;
        this.isOver = isOver;
        modes = search.modes();
        logWeights = search.logWeights().clone();
        quantities = Arrays.stream(core.members())
                .flatMap(v -> Arrays.stream(core.model().states()[v])
                        .map(state -> sampled.offsets()[v] + sampled.renumber(v, state)))
                .toArray();
    }

    @Override
    public int[] stuck(Summary summary) {
        List<Mode> unweighed = new ArrayList<>(modes.subList(1, modes.size()));
        unweighed.removeAll(jumps.weighed());
        IntStream missed = IntStream.range(0, quantities.length)
                .filter(i -> isMissed(summary.means[quantities[i]], weight(i, unweighed)))
                .map(i -> core.members()[FactorScopes.variableAt(core.offsets(), i)]);
        return IntStream.concat(Arrays.stream(ofHeaviest.stuck(summary)), missed)
                .distinct()
                .toArray();
    }

    @Override
    public boolean weighUnreached(Summary summary) {
        for (int i = 0; i < quantities.length; i++) {
            if (summary.means[quantities[i]] * (double) summary.draws < FEW_DRAWS
                    && Double.isNaN(logWeights[i])
                    && !isInAMode(i)) {
                if (isOver.getAsBoolean()) {
                    return false;
                }
                forced = forced == null ? new ForcedStates(modes.get(0).messages()) : forced;
                int variable = FactorScopes.variableAt(core.offsets(), i);
                logWeights[i] = modes.get(0).logWeight() + forced.logWeight(variable, i - core.offsets()[variable]);
            }
        }
        return true;
    }

    private static boolean isMissed(double estimate, double weight) {
        return weight > LIGHT && estimate < SMALL_SHARE * weight;
    }

    private boolean isInAMode(int state) {
        return modes.stream().anyMatch(mode -> mode.beliefs()[state] > 2 * LIGHT);
    }

    /** The share of the whole that Bethe's estimates give a state, less what sampling has weighed better. */
    private double weight(int state, List<Mode> unweighed) {
        double total =
                modes.stream().mapToDouble(mode -> share(mode.logWeight())).sum();
        if (!isInAMode(state)) {
            return Double.isNaN(logWeights[state]) ? 0 : 1 / (1 + total / share(logWeights[state]));
        }
        return unweighed.stream()
                        .mapToDouble(mode -> share(mode.logWeight()) * mode.beliefs()[state])
                        .sum()
                / total;
    }

    private double share(double logWeight) {
        return Math.exp(logWeight - modes.get(0).logWeight());
    }
}
