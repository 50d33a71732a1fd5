package org.cutset.internal.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.core.Core;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.internal.propagation.Plan;

/**
 * Coupled chains (Geyer 1991; Lin's first sampler in Fernández et al. 2002). Each level draws blocks under data that
 * are more heated than the last's, and neighbouring levels offer to swap states. Only the cold level is kept.
 */
public final class Tempered implements Move {
    private static final int MOST_LEVELS = 6;

    /** The root of the number of findings that a level expects to break rises by this much from one to the next. */
    private static final double SPACING = 0.6;

    private record Level(VariableFactors sites, Blocks blocks) {}

    private final RandomGenerator random;
    private final Blocks.Sampler[] samplers;
    private final Configuration[] scales;
    private final int[][] states;
    private long moves;
    private long offers;
    private long refusals;

    private Tempered(List<Level> levels, RandomGenerator random, int[] start) {
        this.random = random;
        samplers = levels.stream().map(level -> level.blocks().newSampler()).toArray(Blocks.Sampler[]::new);
        scales = levels.stream()
                .map(level -> new Configuration(level.sites(), start))
                .toArray(Configuration[]::new);
        states = Stream.generate(start::clone).limit(levels.size()).toArray(int[][]::new);
    }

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
     * @param cold the core of an unshrunk model, with the plan that peeled it and the blocks chosen on it
     */
    public static NetworkKernel kernel(
            Core cold, Plan plan, ConditioningSets choice, long memory, Function<SplittableRandom, int[]> starts) {
        List<WeightedFinding> given = cold.model().given();
        List<Level> levels = new ArrayList<>();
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
                    Blocks.Draft.of(core.graph(), choice).build()));
        }
        return new CoreKernel(
                cold,
                starts,
                (random, start) -> new Tempered(levels, random, start),
                levels.stream()
                        .mapToDouble(
                                level -> level.blocks().cost() + level.sites().sweepCost())
                        .sum());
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

    @Override
    public boolean make(int[] cold) {
        for (int level = 0; level < states.length; level++) {
            samplers[level].draw(random, states[level]);
        }
        // Even and odd pairs take turns, which carries a state up or down the ladder in a straight line.
        for (int level = (int) (moves++ % 2); level + 1 < states.length; level += 2) {
            offerSwap(level, level + 1);
        }
        System.arraycopy(states[0], 0, cold, 0, cold.length);
        return true;
    }

    @Override
    public double rejectionRate(double unchanged) {
        return (double) refusals / (double) Math.max(1, offers);
    }

    private void offerSwap(int cooler, int hotter) {
        double logRatio = logWeight(cooler, hotter)
                - logWeight(cooler, cooler)
                + logWeight(hotter, cooler)
                - logWeight(hotter, hotter);
        offers++;
        if (random.nextDouble() < Math.exp(logRatio)) {
            int[] swapped = states[cooler];
            states[cooler] = states[hotter];
            states[hotter] = swapped;
        } else {
            refusals++;
        }
    }

    private double logWeight(int level, int statesOf) {
        scales[level].load(states[statesOf]);
        return scales[level].logWeight();
    }
}
