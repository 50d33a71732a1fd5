package org.cutset.pedigree.spi.genetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransmissionTest {
    @Test
    void twoAllelesGiveMendelsRatios() {
        assertArrayEquals(
                new double[] {4, 0, 0, 2, 2, 0, 0, 4, 0, 2, 2, 0, 1, 2, 1, 0, 2, 2, 0, 4, 0, 0, 2, 2, 0, 0, 4},
                Arrays.stream(Biallelic.trio()).map(p -> 4 * p).toArray());
        assertArrayEquals(new double[] {1, 0, 0, 0.25, 0.5, 0.25, 0, 0, 1}, Biallelic.selfed());
        assertArrayEquals(
                new double[] {0.04, 0.32, 0.64}, Biallelic.ofFirst(0.2).founder(), 1e-15);
        assertArrayEquals(
                new double[] {0.8, 0.2, 0, 0.4, 0.5, 0.1, 0, 0.8, 0.2},
                Biallelic.ofSecond(0.2).halfFounder(),
                1e-15);
        assertArrayEquals(
                new double[] {0, 0.8, 0.2, 0.64, 0.32, 0.04},
                Arrays.copyOfRange(Biallelic.ofSecond(0.2).anyParents(), 42, 48),
                1e-15);
    }

    @Test
    void aSonOnXHasOnlyHisDamsAllele() {
        Transmission law = new Transmission(List.of("A", "a"));
        // The sire is a, and the dam A/a. The states are a daughter's three and a son's two.
        assertArrayEquals(
                new double[] {0, 0.25, 0.25, 0.25, 0.25},
                Arrays.copyOfRange(law.table(law.ofHaploid(), law.ofDiploid(), false, 0.5), 20, 25));
    }

    @Test
    void meiosesSumToTheGametes() {
        List<String> names = List.of("A", "B", "O");
        double[] meiosis = Transmission.ofMeiosis(3);
        for (int pair = 0; pair < 9; pair++) {
            double[] gametes =
                    new Transmission(names).ofDiploid()[new Genotypes(names, false).index(pair / 3, pair % 3)];
            assertEquals(1, meiosis[6 * pair + pair / 3]);
            for (int allele = 0; allele < 3; allele++) {
                assertEquals(gametes[allele], (meiosis[6 * pair + allele] + meiosis[6 * pair + 3 + allele]) / 2);
            }
        }
    }

    @Test
    void haldanesMapHasItsKnownValues() {
        assertEquals(0.0906, GeneticMap.haldane(10), 5e-5);
        assertEquals(0.5, GeneticMap.haldane(1e4));
    }
}
