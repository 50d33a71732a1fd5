package org.cutset.trait.internal.linear;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.mcmc.SavedState;

/** A Metropolis proposal that learns its shape and size in the burn-in (Vihola 2012, Stat. Comput. 22:997-1008). */
public final class RandomWalk {
    private static final double WANTED_ACCEPTANCE = 0.3;

    private final double[][] shape;
    private final double[] deviates;
    private final double[] step;
    private long adaptations;

    /** Starts with independent steps of these sizes. One that is 0 stays so. */
    public RandomWalk(double... sizes) {
        shape = new double[sizes.length][sizes.length];
        IntStream.range(0, sizes.length).forEach(i -> shape[i][i] = sizes[i]);
        deviates = new double[sizes.length];
        step = new double[sizes.length];
    }

    /** The next step, in an array that the next call reuses. */
    public double[] step(RandomGenerator random) {
        Arrays.setAll(deviates, _i -> random.nextGaussian());
        Arrays.setAll(step, i -> Equations.dot(shape[i], deviates));
        return step;
    }

    /** Widens the proposal along the last step if that was likely to be accepted, and narrows it if not. */
    public void learn(double logRatio) {
        double acceptance = Double.isNaN(logRatio) ? 0 : Math.exp(Math.min(0, logRatio));
        double rate = Math.min(1, shape.length * Math.pow((double) ++adaptations, -0.55));
        double change =
                (Math.sqrt(1 + rate * (acceptance - WANTED_ACCEPTANCE)) - 1) / Equations.dot(deviates, deviates);
        for (int i = 0; i < shape.length; i++) {
            for (int j = 0; j < shape.length; j++) {
                shape[i][j] += change * step[i] * deviates[j];
            }
        }
    }

    /** The count of adaptations is left out, since a checkpoint is only made after the burn-in. */
    public void saveOrRestore(SavedState saved) {
        Arrays.stream(shape).forEach(saved::saveOrRestore);
    }
}
