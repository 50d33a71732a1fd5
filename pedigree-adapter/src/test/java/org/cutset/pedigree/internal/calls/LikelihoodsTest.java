package org.cutset.pedigree.internal.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LikelihoodsTest {
    @Property(tries = 100, seed = "1")
    void packedLikelihoodsKeepTheirRatiosDownToTheFloor(@ForAll long seed) {
        double[] logs = new SplittableRandom(seed).doubles(3, -20, 0).toArray();
        double best = Arrays.stream(logs).max().orElseThrow();
        int packed = Likelihoods.pack(logs);
        for (int copies = 0; copies < 3; copies++) {
            assertEquals(Math.max(-12, logs[copies] - best), Math.log10(Likelihoods.of(packed, copies)), 0.00051);
        }
        assertEquals(best, logs[Likelihoods.likeliest(packed)]);
    }

    @Test
    void onlyAGenotypeBeyondDoubtIsACall() {
        assertEquals(1, Likelihoods.call(Likelihoods.pack(-3, 0, -3)));
        assertEquals(Calls.MISSING, Likelihoods.call(Likelihoods.pack(-1.5, 0, -3)));
        assertEquals(Likelihoods.NONE, Likelihoods.ofCall(Calls.MISSING, 0.01));
        assertEquals(0.01 / 0.98, Likelihoods.of(Likelihoods.ofCall(2, 0.02), 0), 2e-5);
    }
}
