package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.mcmc.PreparedMove;

/**
 * Coupled chains (Geyer 1991). Each level moves under tables that are flatter than the last's, and neighbouring levels
 * offer to swap states. Only the first, cold level is kept. Its rejection rate is that of the swaps.
 */
public final class CoupledChains implements PreparedMove {
    /** The tables of a level, and a move that keeps their distribution. */
    record Level(VariableFactors sites, PreparedMove move) {}

    private final List<Level> levels;
    private final AtomicLong cooled = new AtomicLong();

    CoupledChains(List<Level> levels) {
        this.levels = List.copyOf(levels);
    }

    /** How often, in all chains together, states have come all the way from the hottest level to the cold one. */
    public long cooledCount() {
        return cooled.get();
    }

    @Override
    public double cost() {
        return levels.stream()
                .mapToDouble(level -> level.move().cost() + level.sites().sweepCost())
                .sum();
    }

    @Override
    public Move start(ChainState state) {
        return new Replicas(state.statesUnderFixedNumbers());
    }

    private final class Replicas implements Move {
        private final int[][] states;
        private final Move[] samplers;
        private final Configuration[] configurations;
        /** For each level, whether its states have been at the hottest since they were last at the cold one. */
        private final boolean[] isDescending = new boolean[levels.size()];

        private long moves;
        private long offers;
        private long refusals;

        Replicas(int[] cold) {
            states = IntStream.range(0, levels.size())
                    .mapToObj(level -> level == 0 ? cold : cold.clone())
                    .toArray(int[][]::new);
            samplers = new Move[states.length];
            Arrays.setAll(
                    samplers,
                    level -> levels.get(level)
                            .move()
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
            if (isDescending[0]) {
                cooled.incrementAndGet();
            }
            isDescending[0] = false;
            isDescending[states.length - 1] = true;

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
                boolean wasDescending = isDescending[cooler];
                isDescending[cooler] = isDescending[hotter];
                isDescending[hotter] = wasDescending;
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
