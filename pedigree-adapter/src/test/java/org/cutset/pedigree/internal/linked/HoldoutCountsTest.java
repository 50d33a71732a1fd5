package org.cutset.pedigree.internal.linked;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.cutset.pedigree.panel.LinkedFigures;
import org.junit.jupiter.api.Test;

class HoldoutCountsTest {
    private static final int CALLS = 200;

    @Test
    void aSamplesFiguresAreThoseOfItsCallsAboutEachMarkersMeanHoweverTheyAreSplit() {
        SplittableRandom random = new SplittableRandom(1);
        HoldoutCounts[] parts = {new HoldoutCounts(), new HoldoutCounts()};
        double[] known = new double[CALLS];
        double[] imputed = new double[CALLS];
        for (int m = 0; m < CALLS; m++) {
            int call = random.nextInt(3);
            double mean = random.nextDouble(2);
            double dosage = (call + random.nextDouble(2)) / 2;
            known[m] = call - mean;
            imputed[m] = dosage - mean;
            parts[random.nextInt(2)].add(7, call, dosage, mean, m % 4 > 0, 0.9);
        }
        parts[1].add(3, 1, 1, 1, false, 0.9);
        parts[0].add(parts[1]);
        List<LinkedFigures.Accuracy> rows = parts[0].bySample(sample -> "s" + sample);
        assertEquals(new LinkedFigures.Accuracy("s3", 1, 0, OptionalDouble.empty()), rows.get(0));
        LinkedFigures.Accuracy found = rows.get(1);
        assertEquals(List.of("s7", CALLS, 0.75), List.of(found.name(), found.calls(), found.concordance()));
        assertEquals(
                new PearsonsCorrelation().correlation(known, imputed),
                found.correlation().orElseThrow(),
                1e-6);
    }

    @Test
    void aClassHoldsItsLowerBoundAndEmptyClassesAreLeftOut() {
        HoldoutCounts counts = new HoldoutCounts();
        HoldoutCounts more = new HoldoutCounts();
        counts.add(0, 1, 1, 1, true, 0.5);
        counts.add(0, 1, 1, 1, false, 0.375);
        more.add(1, 1, 1, 1, false, 0.5625);
        more.add(1, 1, 1, 1, true, 1);
        counts.add(more);
        assertArrayEquals(
                new double[] {0, 0.5, 1, 0.375, 0, 0.5, 0.6, 2, 0.53125, 0.5, 0.99, 1, 1, 1, 1},
                counts.calibration().stream()
                        .flatMapToDouble(group -> DoubleStream.of(
                                group.from(), group.to(), group.calls(), group.claimed(), group.right()))
                        .toArray(),
                1e-9);
    }
}
