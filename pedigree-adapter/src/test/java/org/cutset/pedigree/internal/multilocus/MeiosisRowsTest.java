package org.cutset.pedigree.internal.multilocus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MeiosisRowsTest {
    @Property(tries = 20, seed = "1")
    void theOddsAreThoseOfASumOverEveryPath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int markers = 8;
        MeiosisRows rows = new MeiosisRows(markers);
        float[] recombinations = new float[markers];
        for (int m = 0; m < markers; m++) {
            rows.ratio()[m] = (float) Math.exp(3 * random.nextGaussian());
            recombinations[m] = (float) random.nextDouble(0.001, 0.5);
        }
        rows.passAlong(recombinations);
        double[][] sums = new double[markers][2];
        for (int path = 0; path < 1 << markers; path++) {
            double weight = 1;
            for (int m = 0; m < markers; m++) {
                weight *= (path >> m & 1) == 1 ? rows.ratio()[m] : 1;
                boolean crosses = ((path ^ path >> 1) >> m & 1) == 1;
                weight *= m == markers - 1 ? 1 : crosses ? recombinations[m] : 1 - recombinations[m];
            }
            for (int m = 0; m < markers; m++) {
                sums[m][path >> m & 1] += weight;
            }
        }
        for (int m = 0; m < markers; m++) {
            assertEquals(1, rows.odds(m) / (sums[m][1] / sums[m][0]), 1e-5);
        }
    }
}
