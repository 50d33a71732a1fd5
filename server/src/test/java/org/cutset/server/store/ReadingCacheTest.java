package org.cutset.server.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadingCacheTest {
    private static final long MEGABYTE = 1 << 20;

    private final ReadingCache cache = new ReadingCache(10 * MEGABYTE);
    private final ReadingCache.OfModel one = cache.forNewModel();
    private final ReadingCache.OfModel other = cache.forNewModel();

    @Test
    void modelsShareOneCapacityAndWhatWasUsedLeastRecentlyGoes() {
        one.put("tree", "first", 4 * MEGABYTE);
        other.put("tree", "second", 4 * MEGABYTE);
        one.get("tree");
        other.put("reading", "third", 4 * MEGABYTE);
        other.put("too large", "fourth", 11 * MEGABYTE);
        assertEquals(
                List.of("first", "third"),
                Stream.of(one.get("tree"), other.get("tree"), other.get("reading"), other.get("too large"))
                        .flatMap(Optional::stream)
                        .toList());
    }

    @Test
    void aModelThatIsGoneKeepsNothingEvenForItsLastJobs() {
        one.put("reading", "early", 0);
        one.close();
        one.put("tree", "late", 0);
        assertEquals(Optional.empty(), one.get("reading").or(() -> one.get("tree")));
    }
}
