package org.cutset.pedigree.internal.origin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HittingSetsTest {
    private static final int ELEMENTS = 10;

    @Test
    void theSizeAndTheMembersAreThoseOfAllSubsets() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            List<int[]> demands = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, ELEMENTS)
                            .distinct()
                            .toArray())
                    .limit(1 + random.nextInt(12))
                    .toList();
            int[] hitting = IntStream.range(0, 1 << ELEMENTS)
                    .filter(subset -> demands.stream()
                            .allMatch(demand -> Arrays.stream(demand).anyMatch(e -> (subset >> e & 1) == 1)))
                    .toArray();
            int size = Arrays.stream(hitting).map(Integer::bitCount).min().orElseThrow();
            HittingSets sets = new HittingSets(demands);
            assertEquals(OptionalInt.of(size), sets.size(ELEMENTS));
            assertEquals(
                    Arrays.stream(hitting)
                            .filter(subset -> Integer.bitCount(subset) == size)
                            .reduce(0, (a, b) -> a | b),
                    sets.members(size).map(e -> 1 << e).sum());
            assertEquals(OptionalInt.empty(), sets.size(size - 1));
        }
    }
}
