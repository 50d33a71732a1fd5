package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterFit;
import org.cutset.parameters.ParameterSpace;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Sex;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;
import org.junit.jupiter.api.Test;

class FiniteLocusFitterTest {
    private static final ParameterSpace SPACE = ParameterSpace.of(
            Parameter.real("mean", 10, 1), Parameter.nonNegative("a", 1), Parameter.probability("p", 0.4));
    private static final int FAMILIES = 60;

    /** Trios with one record each, at two loci of which the second is known and dominant. */
    private static FiniteLocusModel model(double[] values, Map<String, Double> at) {
        PedigreeBuilder pedigree = Pedigree.builder();
        List<String> ids = new ArrayList<>();
        for (int f = 0; f < FAMILIES; f++) {
            pedigree.add("child" + f, Parent.of("sire" + f), Parent.of("dam" + f), Sex.UNKNOWN);
            ids.addAll(List.of("sire" + f, "dam" + f, "child" + f));
        }
        return new FiniteLocusModel(
                pedigree.build(),
                Records.of("y", ids, Arrays.stream(values).boxed().toList()),
                at.get("mean"),
                0.5,
                List.of(new TraitLocus(at.get("p"), at.get("a"), 0), new TraitLocus(0.3, 0.5, 0.5)),
                List.of());
    }

    /** Sums over the four alleles of each locus in each pair of parents, and over which of them are passed on. */
    private static double enumerated(double[] values, Map<String, Double> at) {
        double log = 0;
        for (int f = 0; f < FAMILIES; f++) {
            double sum = 0;
            for (int bits = 0; bits < 1 << 12; bits++) {
                double[] means = {at.get("mean"), at.get("mean"), at.get("mean")};
                double chance = addLocus(bits & 63, at.get("p"), new double[] {-at.get("a"), 0, at.get("a")}, means)
                        * addLocus(bits >> 6, 0.3, new double[] {-0.5, 0.5, 0.5}, means);
                double squares = 0;
                for (int i = 0; i < 3; i++) {
                    squares += Math.pow(values[3 * f + i] - means[i], 2);
                }
                sum += chance * Math.exp(-squares) / Math.pow(Math.PI, 1.5);
            }
            log += Math.log(sum);
        }
        return log;
    }

    private static double addLocus(int bits, double frequency, double[] byCopies, double[] means) {
        means[0] += byCopies[Integer.bitCount(bits & 3)];
        means[1] += byCopies[Integer.bitCount(bits & 12)];
        means[2] += byCopies[(bits >> (bits >> 4 & 1) & 1) + (bits >> 2 + (bits >> 5 & 1) & 1)];
        int copies = Integer.bitCount(bits & 15);
        return Math.pow(frequency, copies) * Math.pow(1 - frequency, 4 - copies) / 4;
    }

    @Test
    void theFitIsThePeakOfTheEnumeratedLikelihood() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[3 * FAMILIES];
        for (int f = 0; f < FAMILIES; f++) {
            double[] means = {10, 10, 10};
            addLocus(random.nextInt(64) & (random.nextInt(64) | 48), 0, new double[] {-2, 0, 2}, means);
            addLocus(random.nextInt(64), 0, new double[] {-0.5, 0.5, 0.5}, means);
            for (int i = 0; i < 3; i++) {
                values[3 * f + i] = means[i] + 0.7 * random.nextGaussian();
            }
        }
        FiniteLocusModel shape = model(values, Map.of("mean", 0.0, "a", 1.0, "p", 0.5));
        ParameterFit fit = FiniteLocusFitter.of(
                        SPACE,
                        at -> new FiniteLocusModel(
                                shape.pedigree(),
                                shape.records(),
                                at.get("mean"),
                                0.5,
                                List.of(
                                        new TraitLocus(at.get("p"), at.get("a"), 0),
                                        shape.loci().get(1)),
                                List.of()))
                .fit();
        double top = enumerated(values, fit.values());
        assertEquals(top, fit.logLikelihood().orElseThrow(), 1e-8);
        for (String name : SPACE.names()) {
            for (double step : new double[] {-1e-3, 1e-3}) {
                Map<String, Double> moved = new HashMap<>(fit.values());
                moved.merge(name, step, Double::sum);
                assertTrue(enumerated(values, moved) < top, name);
            }
        }
        assertEquals(
                2,
                fit.parameter("a").estimate(),
                3 * fit.parameter("a").standardError().orElseThrow());
    }
}
