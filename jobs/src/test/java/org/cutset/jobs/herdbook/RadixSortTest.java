package org.cutset.jobs.herdbook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RadixSortTest {
    @Test
    void theOrderIsThatOfAStableSortByComparison() {
        SplittableRandom random = new SplittableRandom(1);
        double[] special = {0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, -1, 1, Double.MIN_VALUE};
        double[] values = IntStream.range(0, 5000)
                .mapToDouble(i ->
                        random.nextBoolean() ? special[random.nextInt(special.length)] : random.nextGaussian() * 1e6)
                .toArray();
        int[] rows = random.ints(4000, 0, values.length).toArray();
        assertArrayEquals(
                Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> 0.0 - values[row]))
                        .mapToInt(row -> row)
                        .toArray(),
                RadixSort.largestFirst(rows, values));
    }
}
