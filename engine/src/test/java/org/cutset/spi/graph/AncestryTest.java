package org.cutset.spi.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AncestryTest {
    private static final int SIZE = 9;

    /** Whether the second is an ancestor of the first, by Warshall's closure. */
    private static boolean[][] descents(int[][] parents) {
        boolean[][] descends = new boolean[SIZE][SIZE];
        IntStream.range(0, SIZE).forEach(v -> Arrays.stream(parents[v]).forEach(p -> descends[v][p] = true));
        for (int through = 0; through < SIZE; through++) {
            for (int pair = 0; pair < SIZE * SIZE; pair++) {
                descends[pair / SIZE][pair % SIZE] |= descends[pair / SIZE][through] && descends[through][pair % SIZE];
            }
        }
        return descends;
    }

    private static List<Integer> those(IntPredicate holds) {
        return IntStream.range(0, SIZE).filter(holds).boxed().toList();
    }

    @Property(tries = 100, seed = "1")
    void theCyclesAreTheSetsOfMutualAncestorsAndTheRestComeAfterTheirParents(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] parents = Stream.generate(
                        () -> random.ints(random.nextInt(3), 0, SIZE).toArray())
                .limit(SIZE)
                .toArray(int[][]::new);
        boolean[][] descends = descents(parents);
        Ancestry ancestry = Ancestry.of(parents);
        assertEquals(
                those(v -> descends[v][v]).stream()
                        .map(v -> those(u -> descends[v][u] && descends[u][v]))
                        .distinct()
                        .toList(),
                ancestry.cycles().stream()
                        .map(cycle -> Arrays.stream(cycle).boxed().toList())
                        .toList());
        List<Integer> order = Arrays.stream(ancestry.order()).boxed().toList();
        assertEquals(
                those(v -> those(u -> descends[v][u] && descends[u][u]).isEmpty()),
                order.stream().sorted().toList());
        order.forEach(v -> assertTrue(Arrays.stream(parents[v]).allMatch(p -> order.indexOf(p) < order.indexOf(v))));
    }
}
