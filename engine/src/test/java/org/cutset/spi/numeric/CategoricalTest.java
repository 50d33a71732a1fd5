package org.cutset.spi.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoricalTest {
    /** The stretch is the five in the middle. */
    private static final double[] WEIGHTS = {9, 0, 1, 0, 3, 0, 9};

    /** The last total is too large, as rounding can make it. */
    @ParameterizedTest
    @CsvSource({"0, 4, 1", "0.24, 4, 1", "0.25, 4, 3", "0.99, 4, 3", "0.99, 4.1, 3"})
    void aDrawNeverHasAWeightOfZero(double uniform, double total, int drawn) {
        RandomGenerator fixed = () -> (long) (uniform * 0x1p53) << 11;
        assertEquals(drawn, Categorical.draw(WEIGHTS, 1, 5, total, fixed));
    }

    @Test
    void logarithmsBeyondADoubleBecomeSharesOfTheLargest() {
        double[] logs = {7, -5000, Double.NEGATIVE_INFINITY, -5000 + Math.log(4), 7};
        assertEquals(-5000 + Math.log(4), Categorical.exponentiate(logs, 1, 3));
        assertArrayEquals(new double[] {7, 0.25, 0, 1, 7}, logs, 1e-9);
    }
}
