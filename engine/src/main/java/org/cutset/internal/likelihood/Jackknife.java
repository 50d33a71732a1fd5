package org.cutset.internal.likelihood;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.internal.maximum.Maximum;
import org.cutset.internal.maximum.Peak;
import org.cutset.internal.maximum.Profile;
import org.cutset.internal.maximum.StandardErrors;
import org.cutset.internal.maximum.Surface;
import org.cutset.parameters.ParameterEstimate;
import org.cutset.spi.threads.Parallel;

/** The Monte Carlo errors of a fit, from how it changes as each stretch of the draws is left out in turn. */
final class Jackknife {
    /** Four stretches of each of the usual four chains. */
    private static final int BLOCKS = 16;

    /** Fewer draws from a run may all be alike by chance, and so show no error at all. */
    private static final int LEAST_DRAWS = 100;

    private Jackknife() {}

    /** The errors of each parameter's figures. */
    static List<ParameterEstimate.SamplingErrors> of(PooledLikelihood likelihood, Maximum whole, int threads) {
        if (likelihood.drawsOfLongestRun() < LEAST_DRAWS) {
            double unknown = Double.POSITIVE_INFINITY;
            return Collections.nCopies(
                    whole.intervals().size(), new ParameterEstimate.SamplingErrors(unknown, unknown, unknown, unknown));
        }
        double[][][] changes = new double[BLOCKS][][];
        Parallel.run(
                BLOCKS,
                threads,
                () -> block -> changes[block] =
                        figures(likelihood.without(block, BLOCKS).newSurface(), whole));
        return IntStream.range(0, whole.intervals().size())
                .mapToObj(i -> new ParameterEstimate.SamplingErrors(
                        error(changes, i, 0), error(changes, i, 1), error(changes, i, 2), error(changes, i, 3)))
                .toList();
    }

    private static double[][] figures(Surface surface, Maximum whole) {
        Peak peak = Peak.from(surface, whole.peak().coordinates(), whole.peak().estimates());
        double[] estimates = peak.estimates();
        double[] errors = StandardErrors.at(surface, peak, whole.hasRidge());
        return IntStream.range(0, estimates.length)
                .mapToObj(i -> new double[] {
                    estimates[i],
                    errors[i],
                    shift(surface, peak, whole.intervals().get(i).low()),
                    shift(surface, peak, whole.intervals().get(i).high())
                })
                .toArray(double[][]::new);
    }

    /** To the first order, the other parameters need not move with a limit, since they are at their best. */
    private static double shift(Surface surface, Peak peak, Profile.Limit limit) {
        return limit.slope() > 0 ? (peak.logLikelihood() - surface.at(limit.values())) / limit.slope() : 0;
    }

    private static double error(double[][][] changes, int parameter, int figure) {
        double[] values = Arrays.stream(changes)
                .mapToDouble(block -> block[parameter][figure])
                .toArray();
        double error = Math.sqrt((BLOCKS - 1) * StatUtils.populationVariance(values));
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
}
