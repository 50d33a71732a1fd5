package org.cutset.pedigree.internal.multilocus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChancesTest {
    @Property(tries = 200, seed = "1")
    void eachHalfKeepsItsChanceToHalfAUnit(
            @ForAll @IntRange(min = 10, max = 99_990) int low, @ForAll @IntRange(min = 10, max = 99_990) int high) {
        int pair = Chances.with(Chances.with(-1, Chances.HIGH, high / 1e5f), Chances.LOW, low / 1e5f);
        assertEquals(low / 1e5, Chances.get(pair, Chances.LOW), 0.51 / 65_536);
        assertEquals(high / 1e5, Chances.get(pair, Chances.HIGH), 0.51 / 65_536);
    }

    @Test
    void aHalfIsExactAndNothingIsCertain() {
        assertEquals(0.5f, Chances.get(Chances.count(0.5f), Chances.LOW));
        assertEquals(1, Chances.count(0));
        assertEquals(65_535, Chances.count(1));
    }
}
