package org.cutset.trait.internal.linear;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;

/** One chain's random numbers. Its stream can start afresh from a seed, which is all that a checkpoint then needs. */
public final class Variates {
    private SplittableRandom random;
    private final AbstractRandomGenerator adapter = new AbstractRandomGenerator() {
        @Override
        public double nextDouble() {
            return random.nextDouble();
        }

        @Override
        public double nextGaussian() {
            return random.nextGaussian();
        }

        @Override
        public void setSeed(long seed) {
            restart(seed);
        }
    };

    public Variates(SplittableRandom random) {
        this.random = random;
    }

    public void restart(long seed) {
        random = new SplittableRandom(seed);
    }

    public RandomGenerator random() {
        return random;
    }

    /** A normal variate whose precision, and whose mean times that, are given. */
    double normal(double precision, double weightedMean) {
        return weightedMean / precision + random.nextGaussian() / Math.sqrt(precision);
    }

    /** As {@link #normal}, given that it is positive. Far in the tail, by Robert (1995), Stat. Comput. 5:121-125. */
    double positiveNormal(double precision, double weightedMean) {
        double bound = -weightedMean / Math.sqrt(precision);
        if (!Double.isFinite(bound)) {
            throw new IllegalStateException(
                    "a normal variate has the precision " + precision + " and the weighted mean " + weightedMean);
        }
        double rate = (bound + Math.sqrt(bound * bound + 4)) / 2;
        while (true) {
            double excess = bound < 0 ? random.nextGaussian() - bound : random.nextExponential() / rate;
            if (excess > 0 && (bound < 0 || random.nextExponential() > Math.pow(bound + excess - rate, 2) / 2)) {
                return excess / Math.sqrt(precision);
            }
        }
    }

    public double inverseGamma(double shape, double scale) {
        return scale / gamma(shape);
    }

    /** A beta variate, kept clear of 0 and 1. */
    public double beta(double alpha, double beta) {
        double first = gamma(alpha);
        return Math.max(1e-12, Math.min(1 - 1e-12, first / (first + gamma(beta))));
    }

    public boolean accepts(double logRatio) {
        return -random.nextExponential() < logRatio;
    }

    private double gamma(double shape) {
        return new GammaDistribution(adapter, shape, 1).sample() + Double.MIN_NORMAL;
    }
}
