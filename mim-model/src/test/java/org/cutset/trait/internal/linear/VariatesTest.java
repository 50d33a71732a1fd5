package org.cutset.trait.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariatesTest {
    private static final int DRAWS = 20_000;

    /** The mean of a truncated normal follows from the inverse Mills ratio, and its variance is below the whole's. */
    @ParameterizedTest
    @ValueSource(doubles = {-3, -0.4, 0, 0.3, 2})
    void aPositiveNormalHasTheMeanOfItsTail(double mean) {
        Variates variates = new Variates(new SplittableRandom(1));
        double sd = 0.5;
        NormalDistribution standard = new NormalDistribution();
        double expected = mean + sd * standard.density(mean / sd) / standard.cumulativeProbability(mean / sd);
        DoubleSummaryStatistics draws = DoubleStream.generate(
                        () -> variates.positiveNormal(1 / (sd * sd), mean / (sd * sd)))
                .limit(DRAWS)
                .summaryStatistics();
        assertTrue(draws.getMin() > 0);
        assertEquals(expected, draws.getAverage(), 4 * Math.min(sd, expected) / Math.sqrt(DRAWS));
    }
}
