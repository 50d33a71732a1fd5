package org.cutset.pedigree.internal.disease;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.descent.Families;
import org.cutset.pedigree.internal.family.Family;
import org.junit.jupiter.api.Test;

class GenePeelingTest {
    private static final int DRAWS = 5000;

    /** Of the two childless, only one has a phenotype. */
    private static final Family FAMILY = Families.of(Pedigree.builder()
            .add("son", "S", "D")
            .add("daughter", "S", "D")
            .add("inbred", "son", "daughter")
            .add("unseen", "son", "daughter")
            .build());

    private static final double[] ILL = {0.02, 0.3, 0.3, 0.9};
    private static final double[] WELL = {0.98, 0.7, 0.7, 0.1};
    private static final Phenotypes PHENOTYPES = new Phenotypes(
            "ill", new double[] {0.8, 0.2}, Map.of("S", ILL, "D", WELL, "son", ILL, "daughter", WELL, "inbred", ILL));
    private static final int VECTORS = 1 << FAMILY.meioses.length;

    /** The chance of an inheritance vector, if each meiosis is drawn by itself from two weights. */
    private static double chance(int vector, double[] weights) {
        double chance = 1;
        for (int m = 0; m < FAMILY.meioses.length; m++) {
            int at = 2 * FAMILY.meioses[m];
            chance *= weights[at + (vector >> m & 1)] / (weights[at] + weights[at + 1]);
        }
        return chance;
    }

    /** From the other plan, which sums over the founders' alleles for each vector. */
    private static double[] posterior(double[] chances) {
        ToDoubleFunction<double[]> logRatio =
                new FounderPeeling(FAMILY, PHENOTYPES, 1 << 20).newLogRatio(new SplittableRandom(1));
        return MathArrays.normalizeArray(
                IntStream.range(0, VECTORS)
                        .mapToDouble(vector -> {
                            double[] certain = new double[chances.length];
                            IntStream.range(0, FAMILY.meioses.length)
                                    .forEach(m -> certain[2 * FAMILY.meioses[m] + (vector >> m & 1)] = 1);
                            return chance(vector, chances) * Math.exp(logRatio.applyAsDouble(certain));
                        })
                        .toArray(),
                1);
    }

    @Test
    void indicatorsThatAreDrawnUnderItsWeightsFollowTheirPosterior() {
        SplittableRandom random = new SplittableRandom(1);
        double[] chances = new double[2 * FAMILY.genes()];
        for (int at = 0; at < chances.length; at += 2) {
            chances[at] = random.nextDouble(0.2, 0.8);
            chances[at + 1] = 1 - chances[at];
        }
        GenePeeling.Workspace workspace = GenePeeling.of(FAMILY, PHENOTYPES).orElseThrow().new Workspace();
        double[] weights = new double[chances.length];
        SummaryStatistics[] found =
                Stream.generate(SummaryStatistics::new).limit(VECTORS).toArray(SummaryStatistics[]::new);
        for (int draw = 0; draw < DRAWS; draw++) {
            workspace.drawWeights(chances, random, weights);
            double[] both = MathArrays.ebeMultiply(chances, weights);
            IntStream.range(0, VECTORS).forEach(vector -> found[vector].addValue(chance(vector, both)));
        }
        double[] expected = posterior(chances);
        for (int vector = 0; vector < VECTORS; vector++) {
            assertEquals(
                    expected[vector],
                    found[vector].getMean(),
                    4.5 * found[vector].getStandardDeviation() / Math.sqrt(DRAWS));
        }
    }
}
