package org.cutset.pedigree.internal.disease;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cutset.pedigree.internal.descent.EnumeratedDescent;
import org.cutset.pedigree.internal.descent.Families;
import org.cutset.pedigree.internal.descent.Family;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FounderPeelingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aKnownDescentHasTheRatioThatPeelingAllGenesGives(int pedigree) {
        SplittableRandom random = new SplittableRandom(pedigree);
        Family family = Families.of(EnumeratedDescent.PEDIGREES.get(pedigree));
        Map<String, double[]> penetrances = new HashMap<>();
        for (String id : family.ids.subList(1, family.size())) {
            double carrier = random.nextInt(3) == 0 ? 0 : random.nextDouble();
            penetrances.put(id, new double[] {random.nextInt(4) == 0 ? 0 : 0.4, carrier, carrier, 0.7});
        }
        Phenotypes phenotypes = new Phenotypes("disease", new double[] {0.8, 0.2}, penetrances);
        ToDoubleFunction<double[]> byGenes =
                GenePeeling.of(family, phenotypes).orElseThrow().newLogRatio(random);
        ToDoubleFunction<double[]> byFounders = new FounderPeeling(family, phenotypes, 1 << 28).newLogRatio(random);
        for (int descent = 0; descent < 40; descent++) {
            double[] chances = new double[2 * family.genes()];
            for (int gene : family.meioses) {
                chances[2 * gene + random.nextInt(2)] = 1;
            }
            assertEquals(byGenes.applyAsDouble(chances), byFounders.applyAsDouble(chances), 1e-9);
        }
    }
}
