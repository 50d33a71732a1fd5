package org.cutset.internal.moves;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cutset.internal.core.Core;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.numeric.Categorical;

/**
 * The sampler of Sheehan and Thomas (1993), Biometrics 49:163-175: scalar Gibbs on a model whose zeros are relaxed, of
 * which only the legal configurations count. Its rejection rate is the share of sweeps that end on an illegal one.
 */
public final class SheehanThomas implements Move {
    private static final double MOST_RELAXATION = 0.02;

    /** A longer stay among illegal states is undone. Sweeps run either way, so that leaves the chain reversible. */
    private static final int MOST_SWEEPS = 100;

    private final FactorGraph strict;
    private final Configuration current;
    private final double[] weights;
    private final RandomGenerator random;
    private long sweeps;
    private long illegal;

    private SheehanThomas(FactorGraph strict, VariableFactors relaxed, RandomGenerator random, int[] start) {
        this.strict = strict;
        this.random = random;
        current = new Configuration(relaxed, start);
        weights = relaxed.newWeights();
    }

    /** The more factors there are to break, the less each is relaxed, so that legal configurations stay common. */
    public static NetworkKernel kernel(Core whole, Function<SplittableRandom, int[]> starts) {
        FactorGraph graph = whole.graph();
        VariableFactors relaxed =
                new VariableFactors(graph).relaxed(Math.min(MOST_RELAXATION, 0.1 / Math.max(1, graph.factors())));
        return new CoreKernel(
                whole,
                starts,
                (random, start) -> new SheehanThomas(graph, relaxed, random, start),
                3 * relaxed.sweepCost());
    }

    @Override
    public boolean make(int[] states) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            sweep(random.nextBoolean());
            sweeps++;
            if (isLegal()) {
                System.arraycopy(current.states(), 0, states, 0, states.length);
                return true;
            }
            illegal++;
        }
        current.load(states);
        return false;
    }

    @Override
    public double rejectionRate(double unchanged) {
        return (double) illegal / (double) Math.max(1, sweeps);
    }

    private void sweep(boolean forward) {
        for (int i = 0; i < strict.variables(); i++) {
            int v = forward ? i : strict.variables() - 1 - i;
            double total = current.conditional(v, weights);
            current.set(v, Categorical.draw(weights, 0, strict.sizes()[v], total, random));
        }
    }

    private boolean isLegal() {
        for (int f = 0; f < strict.factors(); f++) {
            if (strict.tables()[f][current.entry(f)] == 0) {
                return false;
            }
        }
        return true;
    }
}
