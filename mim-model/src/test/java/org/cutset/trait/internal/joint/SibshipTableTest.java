package org.cutset.trait.internal.joint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.trait.TraitLocus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SibshipTableTest {
    private static final List<TraitLocus> LOCI = List.of(new TraitLocus(0.3, 0.4, 0.1), new TraitLocus(0.6, 0.2, -0.1));
    private static final double PRECISION = 1.5;

    /** The chance of a child's genotype, where a genotype counts the low alleles. */
    private static double chance(int sire, int dam, int child) {
        double first = sire / 2.0;
        double second = dam / 2.0;
        return new double[] {(1 - first) * (1 - second), first + second - 2 * first * second, first * second}[child];
    }

    /** The digits of the entry, in base 3, are the two parents at the first locus and then at the second. */
    private static double logLikelihood(int entry, double record) {
        double sum = 0;
        for (int child = 0; child < 9; child++) {
            double error = record - LOCI.get(0).value(child / 3) - LOCI.get(1).value(child % 3);
            sum += chance(entry / 27, entry / 9 % 3, child / 3)
                    * chance(entry / 3 % 3, entry % 3, child % 3)
                    * Math.exp(-PRECISION * error * error / 2);
        }
        return Math.log(sum);
    }

    /** The product of the larger litter is far under the smallest double. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3000})
    void itIsTheProductOverTheSibsAsAShareOfTheLargest(int sibs) {
        SplittableRandom random = new SplittableRandom(1);
        double[] records = IntStream.range(0, sibs)
                .mapToDouble(_sib -> random.nextGaussian())
                .toArray();
        double[] precisions = new double[sibs];
        Arrays.fill(precisions, PRECISION);
        double[] table = new double[81];
        new SibshipTable(SibshipTable.Parents.BOTH, 2)
                .fill(
                        new LocusSet(LOCI, new int[] {0, 1}),
                        IntStream.range(0, sibs).toArray(),
                        records,
                        precisions,
                        table);
        double[] logs = IntStream.range(0, table.length)
                .mapToDouble(entry -> Arrays.stream(records)
                        .map(record -> logLikelihood(entry, record))
                        .sum())
                .toArray();
        double most = StatUtils.max(logs);
        for (int entry = 0; entry < table.length; entry++) {
            assertEquals(Math.max(-600, logs[entry] - most), Math.log(table[entry]), 1e-8);
        }
    }
}
