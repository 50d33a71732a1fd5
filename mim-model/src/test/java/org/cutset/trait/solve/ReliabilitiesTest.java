package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.solve.Method;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With known variances and no gene, a prediction's error variance is in the inverse of Henderson's equations. */
class ReliabilitiesTest {
    /** Full sibs mated twice, a selfing, an unknown parent, and a last individual with no record. */
    private static final int[][] PARENTS = {
        {-1, -1}, {-1, -1}, {0, 1}, {0, 1}, {2, 3}, {2, 3}, {4, 5}, {6, 6}, {3, -1}, {7, 6}
    };

    private static final int[] RECORDED = {1, 2, 3, 3, 4, 5, 6, 7, 7, 8};
    private static final double RESIDUAL = 3;
    private static final double POLYGENIC = 4;

    private static MixedModelSampler sampler() {
        PedigreeBuilder pedigree = Pedigree.builder();
        IntFunction<String> id = i -> i < 0 ? null : "i" + i;
        // Offspring come first, so that positions and numbers differ.
        for (int i = PARENTS.length - 1; i >= 0; i--) {
            pedigree.add(id.apply(i), id.apply(PARENTS[i][0]), id.apply(PARENTS[i][1]));
        }
        Records records = Records.of(
                "y",
                Arrays.stream(RECORDED).mapToObj(id).toList(),
                Arrays.stream(RECORDED).mapToObj(i -> 2.0 * (i * i % 7)).toList());
        Map<String, Prior> known = Map.of(
                "residualVariance", new Prior.InverseGamma(1e7, 1e7 * RESIDUAL),
                "polygenicVariance", new Prior.InverseGamma(1e7, 1e7 * POLYGENIC));
        return MixedModelSampler.of(new MixedModel(pedigree.build(), records, MajorGene.NONE, known, List.of()))
                .threads(1);
    }

    private static double[] expected() {
        int count = PARENTS.length;
        RealMatrix relationships = MatrixUtils.createRealMatrix(SmallHerd.relationships(PARENTS));
        RealMatrix design = MatrixUtils.createRealMatrix(RECORDED.length, count + 1);
        for (int r = 0; r < RECORDED.length; r++) {
            design.setEntry(r, RECORDED[r], 1);
            design.setEntry(r, count, 1);
        }
        RealMatrix prior = MatrixUtils.createRealMatrix(count + 1, count + 1);
        prior.setSubMatrix(
                MatrixUtils.inverse(relationships)
                        .scalarMultiply(RESIDUAL / POLYGENIC)
                        .getData(),
                0,
                0);
        RealMatrix inverse =
                MatrixUtils.inverse(design.transpose().multiply(design).add(prior));
        return IntStream.range(0, count)
                .mapToDouble(i -> 1 - RESIDUAL * inverse.getEntry(i, i) / (POLYGENIC * relationships.getEntry(i, i)))
                .toArray();
    }

    /** Single-site draws are correlated, which the errors must allow for. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SCALAR_GIBBS"})
    void theyAreThoseOfHendersonsEquationsWithinHonestErrors(Method method) {
        double[] expected = expected();
        SummaryStatistics scores = new SummaryStatistics();
        for (int seed = 0; seed < 20; seed++) {
            for (Merit merit :
                    sampler().method(method).draws(6001).seed(seed).fit().individuals()) {
                SampledValue found = merit.reliability().orElseThrow();
                double truth = expected[Integer.parseInt(merit.id().substring(1))];
                assertEquals(truth, found.value(), 5 * found.standardError(), merit.id());
                scores.addValue((found.value() - truth) / found.standardError());
            }
        }
        assertEquals(1, scores.getQuadraticMean(), 0.35);
    }

    @Test
    void impreciseOnesAreADoubt() {
        assertTrue(sampler().draws(100).fit().diagnostics().doubts().get(0).startsWith("the reliabilities of"));
    }

    @Test
    void oneDrawGivesNone() {
        assertEquals(
                Optional.empty(),
                sampler().chains(1).draws(1).fit().individuals().get(0).reliability());
    }
}
