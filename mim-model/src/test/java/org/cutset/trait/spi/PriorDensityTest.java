package org.cutset.trait.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.cutset.trait.Prior;
import org.junit.jupiter.api.Test;

class PriorDensityTest {
    @Test
    void eachDensityHasAnIntegralOfOne() {
        assertEquals(1, integral("a", new Prior.Normal(3), 0, 30), 1e-6);
        assertEquals(1, integral("d", new Prior.Normal(3), -30, 30), 1e-6);
        assertEquals(1, integral("frequency", new Prior.Beta(2, 5), 0, 1), 1e-6);
        assertEquals(1, integral("residualVariance", new Prior.InverseGamma(6, 20), 0, 200), 1e-6);
        assertEquals(1, integral("residualVariance", new Prior.InverseGamma(1e5, 6e5), 5, 7), 1e-6);
    }

    private static double integral(String parameter, Prior prior, double from, double to) {
        int steps = 10_000;
        double step = (to - from) / steps;
        return IntStream.range(0, steps)
                .mapToDouble(i -> step * PriorDensity.of(parameter, prior, from + (i + 0.5) * step))
                .sum();
    }
}
