package org.cutset.internal.moves;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.mcmc.ChainState;
import org.cutset.spi.mcmc.Move;
import org.cutset.spi.numeric.Range;
import org.cutset.spi.threads.Cancellation;

/**
 * The levels of {@link CoupledChains} for a graph whose couplings are strong, so that loopy messages say little of it.
 * Each level raises all tables to a lower power, down to 0, and draws one variable at a time. It needs no messages.
 */
public final class HeatedTables {
    /** Couplings are strong if the tables of some variable together span this many powers of e. */
    private static final double STRONG = 12;

    /** Where more tables than this share have zeros, single variables cannot move at the colder levels. */
    private static final double MOST_WITH_ZEROS = 0.25;

    private static final int MOST_LEVELS = 40;
    private static final int PILOT_SWEEPS = 40;

    /** The power rises by this over the standard deviation of the log weight, so that about half of swaps succeed. */
    private static final double SPACING = 1.1;

    /** At every level but the cold one, a zero stands for this share of its table's least positive entry. */
    private static final double ZERO = 1e-6;

    private HeatedTables() {}

    /**
     * The chains; empty if the graph does not need them, or they would have too many levels.
     *
     * @param memory the most bytes for the levels' tables
     */
    public static Optional<CoupledChains> of(FactorGraph graph, double memory, BooleanSupplier stop) {
        if (!areNeeded(graph)) {
            return Optional.empty();
        }
        double bytes = Arrays.stream(graph.tables())
                .mapToDouble(table -> Double.BYTES * (double) table.length)
                .sum();
        VariableFactors relaxed = new VariableFactors(graph.withZerosRelaxed(ZERO));
        Deque<CoupledChains.Level> levels = new ArrayDeque<>();
        int[] states = new int[graph.variables()];
        SplittableRandom random = new SplittableRandom(1);
        for (double power = 0; power < 1; ) {
            if (levels.size() >= Math.min(MOST_LEVELS, memory / bytes) || stop.getAsBoolean()) {
                return Optional.empty();
            }
            FactorGraph heated = raised(relaxed.graph(), power);
            levels.push(new CoupledChains.Level(new VariableFactors(heated), SiteGibbs.scalar(heated)));
            double step = SPACING / spread(levels.element(), relaxed, states, random);
            // A pilot that has frozen in one mode sees too little spread.
            power += power == 0 ? step : Math.min(step, power);
        }
        levels.push(new CoupledChains.Level(new VariableFactors(graph), SiteGibbs.scalar(graph)));
        return Optional.of(new CoupledChains(List.copyOf(levels)));
    }

    /** Whether the couplings are strong, and single variables can still move. */
    public static boolean areNeeded(FactorGraph graph) {
        double[][] tables = graph.tables();
        double[] spans = Arrays.stream(tables)
                .mapToDouble(table -> -Math.log(Range.of(table).low()))
                .toArray();
        long withZeros = Arrays.stream(tables)
                .filter(table -> Arrays.stream(table).anyMatch(entry -> entry == 0))
                .count();
        return withZeros <= MOST_WITH_ZEROS * tables.length
                && Arrays.stream(Incidence.invert(graph.scopes(), graph.variables()))
                        .anyMatch(factors -> Arrays.stream(factors)
                                        .mapToDouble(f -> spans[f])
                                        .sum()
                                > STRONG);
    }

    /** The standard deviation of the log weight under the unheated tables, as a level moves these states. */
    private static double spread(
            CoupledChains.Level level, VariableFactors unheated, int[] states, RandomGenerator random) {
        Cancellation.check();
        Move sweep = level.move().start(ChainState.of(level.sites().graph(), states));
        Configuration weighed = new Configuration(unheated, states);
        double[] logs = new double[2 * PILOT_SWEEPS];
        for (int i = 0; i < logs.length; i++) {
            sweep.make(random);
            weighed.load(states);
            logs[i] = weighed.logWeight();
        }
        return Math.sqrt(StatUtils.variance(logs, PILOT_SWEEPS, PILOT_SWEEPS));
    }

    private static FactorGraph raised(FactorGraph graph, double power) {
        return new FactorGraph(
                graph.sizes(),
                graph.scopes(),
                Arrays.stream(graph.tables())
                        .map(table -> Arrays.stream(table)
                                .map(entry -> Math.pow(entry, power))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
