package org.cutset.internal.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.internal.propagation.Plan;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * Coupled chains (Geyer 1991; Lin's first sampler in Fernández et al. 2002). Each level draws blocks under data that
 * are more heated than the last's, and neighbouring levels offer to swap states. Only the cold level is kept.
 */
public final class Tempered implements PreparedMove {
    private static final int MOST_LEVELS = 6;

    /** The root of the number of findings that a level expects to break rises by this much from one to the next. */
    private static final double SPACING = 0.6;

    private record Level(VariableFactors sites, BlockGibbs blocks) {}

    private final List<Level> levels = new ArrayList<>();

    /** The heat of each level for so many findings, from 0 for the true data up to at most 1 for none. */
    public static double[] ladder(int findings) {
        return IntStream.range(0, findings == 0 ? 1 : MOST_LEVELS)
                .mapToDouble(level -> Math.min(1, Math.pow(SPACING * level, 2) / Math.max(1, findings)))
                .distinct()
                .toArray();
    }

    /**
     * Prepares the levels.
     *
     * @param cold the core of a model that keeps all its states, with the plan that peeled it and its blocks
     */
    public Tempered(Core cold, Plan plan, ConditioningSets choice, long memory) {
        List<WeightedFinding> given = cold.model().given();
        for (double heat : ladder(given.size())) {
            Core core = heat == 0
                    ? cold
                    : new Core(
                            cold.model()
                                    .under(given.stream()
                                            .map(finding -> heated(finding, heat))
                                            .toList()),
                            plan,
                            memory);
            levels.add(new Level(
                    new VariableFactors(core.graph()),
                    BlockGibbs.Draft.of(core.graph(), choice).build()));
        }
    }

    @Override
    public double cost() {
        return levels.stream()
                .mapToDouble(level -> level.blocks().cost() + level.sites().sweepCost())
                .sum();
    }

    @Override
    public Move start(ChainState state) {
        return new CoupledChains(state.statesUnderFixedNumbers());
    }

    /** A power would leave the zeros, so heat mixes in a constant. */
    private static WeightedFinding heated(WeightedFinding finding, double heat) {
        double largest = Arrays.stream(finding.weights()).max().orElseThrow();
        return new WeightedFinding(
                finding.finding(),
                finding.variable(),
                Arrays.stream(finding.weights())
                        .map(weight -> weight + heat * (largest - weight))
                        .toArray());
    }

    private final class CoupledChains implements Move {
        private final int[][] states;
        private final Move[] samplers;
        private final Configuration[] configurations;
        private long moves;
        private long offers;
        private long refusals;

        CoupledChains(int[] cold) {
            states = IntStream.range(0, levels.size())
                    .mapToObj(level -> level == 0 ? cold : cold.clone())
                    .toArray(int[][]::new);
            samplers = new Move[states.length];
            Arrays.setAll(
                    samplers,
                    level -> levels.get(level)
                            .blocks()
                            .start(ChainState.of(levels.get(level).sites().graph(), states[level])));
            configurations = levels.stream()
                    .map(level -> new Configuration(level.sites(), cold))
                    .toArray(Configuration[]::new);
        }

        @Override
        public boolean make(RandomGenerator random) {
            for (Move sampler : samplers) {
                sampler.make(random);
            }
            // Even and odd pairs take turns, which carries a state up or down the ladder in a straight line.
            for (int level = (int) (moves++ % 2); level + 1 < states.length; level += 2) {
                offerSwap(level, level + 1, random);
            }

            return true;
        }

        @Override
        public double rejectionRate(double unchanged) {
            return (double) refusals / (double) Math.max(1, offers);
        }

        private void offerSwap(int cooler, int hotter, RandomGenerator random) {
            double logRatio = logWeight(cooler, hotter)
                    - logWeight(cooler, cooler)
                    + logWeight(hotter, cooler)
                    - logWeight(hotter, hotter);
            offers++;
            if (random.nextDouble() < Math.exp(logRatio)) {
                for (int v = 0; v < states[cooler].length; v++) {
                    int swapped = states[cooler][v];
                    states[cooler][v] = states[hotter][v];
                    states[hotter][v] = swapped;
                }
            } else {
                refusals++;
            }
        }

        private double logWeight(int level, int statesOf) {
            configurations[level].load(states[statesOf]);
            return configurations[level].logWeight();
        }
    }
}
