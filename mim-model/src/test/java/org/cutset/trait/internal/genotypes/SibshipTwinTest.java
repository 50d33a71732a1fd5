package org.cutset.trait.internal.genotypes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.pedigree.spi.genetics.Biallelic;

class SibshipTwinTest {
    @Property(tries = 20, seed = "1")
    void theClosedFormIsThePlainSumOverEachSib(@ForAll long seed) {
        double[] likelihoods = new SplittableRandom(seed).doubles(12).toArray();
        int[] sibs = {0, 2, 3};
        double[] table = new double[9];
        LocusGraph.sumOut(sibs, likelihoods, table);
        for (int parents = 0; parents < 9; parents++) {
            double plain = 1;
            for (int sib : sibs) {
                int row = 3 * parents;
                plain *= IntStream.range(0, 3)
                        .mapToDouble(g -> Biallelic.trio()[row + g] * likelihoods[3 * sib + g])
                        .sum();
            }
            assertEquals(plain, table[parents], 1e-15);
        }
    }
}
