package org.cutset.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VertexQueueTest {
    @Property(tries = 10, seed = "1")
    void theFirstIsAlwaysTheLeast(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        VertexQueue queue = new VertexQueue(30);
        Map<Integer, Double> plain = new HashMap<>();
        for (int step = 0; step < 500; step++) {
            int vertex = !queue.isEmpty() && step % 5 == 0 ? queue.first() : random.nextInt(30);
            if (random.nextInt(3) == 0) {
                queue.remove(vertex);
                plain.remove(vertex);
            } else {
                plain.put(vertex, random.nextDouble());
                queue.put(vertex, plain.get(vertex));
            }
            assertEquals(plain.isEmpty(), queue.isEmpty());
            if (!plain.isEmpty()) {
                assertEquals(Collections.min(plain.values()), queue.score(queue.first()));
            }
        }
    }
}
