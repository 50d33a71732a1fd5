package org.cutset.spi.mcmc.convergence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.sampling.Estimate;
import org.cutset.spi.mcmc.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankDiagnosticsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void anAutoregressionHasItsKnownSampleSize(double correlation) {
        Estimate estimate = RankDiagnostics.estimate(chains(correlation));
        double ess = 80_000 * (1 - correlation) / (1 + correlation);
        assertEquals(1, estimate.ess() / ess, 0.15);
        assertEquals(1, estimate.mcse() * Math.sqrt(ess), 0.1);
        assertEquals(2 * 1.96, estimate.high() - estimate.low(), 0.1);
        assertTrue(estimate.rhat() < 1.01);
    }

    @Test
    void chainsThatDifferInPlaceOrInSpreadFail() {
        for (DoubleUnaryOperator change : List.<DoubleUnaryOperator>of(x -> x + 1, x -> 3 * x)) {
            double[][] chains = chains(0);
            chains[0] = Arrays.stream(chains[0]).map(change).toArray();
            assertTrue(RankDiagnostics.estimate(chains).rhat() > 1.05);
        }
        assertTrue(RankDiagnostics.estimate(new double[][] {{1, 1, 1, 1}, {2, 2, 2, 2}})
                        .rhat()
                > 100);
    }

    /** Only folding at the median shows it. Folding at 0 would leave these ranks as they are. */
    @Test
    void chainsThatDifferInSpreadFailFarFromZeroToo() {
        double[][] chains = chains(0);
        for (int chain = 0; chain < chains.length; chain++) {
            double spread = chain == 0 ? 3 : 1;
            chains[chain] =
                    Arrays.stream(chains[chain]).map(x -> 100 + spread * x).toArray();
        }
        assertTrue(RankDiagnostics.estimate(chains).rhat() > 1.05);
    }

    @Test
    void aSkewedSampleHasItsShortestInterval() {
        double[] squares = IntStream.range(0, 40)
                .mapToDouble(i -> -Math.pow(i * 7 % 40, 2))
                .toArray();
        Estimate estimate = RankDiagnostics.estimate(new double[][] {squares});
        assertEquals(-37 * 37, estimate.low());
        assertEquals(0, estimate.high(), 0);
        assertEquals(-39 * 79 / 6.0, estimate.mean(), 1e-9);
        Estimate tooShort = RankDiagnostics.estimate(new double[][] {{1, 2, 3}});
        assertEquals(new Estimate(2, 1, 1, 0, 0, Summary.WORST_RHAT, 1, 3), tooShort);
    }

    @Test
    void aChainThatLingersInOneTailHasASmallTailSize() {
        double[][] chains = chains(0);
        assertEquals(1, RankDiagnostics.estimate(chains).tailEss() / 80_000, 0.1);
        for (double[] chain : chains) {
            Arrays.setAll(chain, i -> chain[i] + (i % 2000 < 100 ? 10 : 0));
        }
        assertTrue(RankDiagnostics.estimate(chains).tailEss() < 2000);
    }

    @Test
    void aFullTraceKeepsEvenlySpacedDraws() {
        Trace trace = new Trace(1 << 20);
        IntStream.range(0, 1500).forEach(i -> trace.add(() -> new double[] {i}));
        assertArrayEquals(
                IntStream.range(0, 375).mapToDouble(i -> 4 * i).toArray(), trace.column(0, 1500, trace.stride()));
    }

    private static double[][] chains(double correlation) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> DoubleStream.iterate(
                                random.nextGaussian(),
                                x -> correlation * x + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                        .limit(20_000)
                        .toArray())
                .limit(4)
                .toArray(double[][]::new);
    }
}
