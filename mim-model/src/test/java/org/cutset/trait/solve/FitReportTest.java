package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Method;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitReportTest {
    private static final Pedigree HERD = Populations.closed(10, 4, 5, new SplittableRandom(1));
    private static final List<Double> AGES =
            IntStream.range(0, HERD.size()).mapToObj(i -> 100.0 * (i % 7)).toList();
    private static final List<Double> WEIGHTS = weights();

    private static List<Double> weights() {
        SplittableRandom random = new SplittableRandom(2);
        return AGES.stream().map(age -> 5 + 0.02 * age + random.nextGaussian()).toList();
    }

    private static MixedModelSampler sampler() {
        Records records = Records.of("y", HERD.ids(), WEIGHTS).withCovariate("age", AGES);
        return MixedModelSampler.of(new MixedModel(HERD, records, MajorGene.ADDITIVE))
                .burnIn(40)
                .threads(1);
    }

    @Test
    void skewnessIsThatOfTheRecordsLessTheirFixedEffects() {
        Fit fit = sampler().draws(200).fit();
        double slope = fit.parameter("age").mean();
        int n = WEIGHTS.size();
        double[] rest = IntStream.range(0, n)
                .mapToDouble(i -> WEIGHTS.get(i) - slope * AGES.get(i))
                .toArray();
        double mean = Arrays.stream(rest).sum() / n;
        double sd =
                Math.sqrt(Arrays.stream(rest).map(x -> Math.pow(x - mean, 2)).sum() / (n - 1));
        double cubes =
                Arrays.stream(rest).map(x -> Math.pow((x - mean) / sd, 3)).sum();
        assertEquals(cubes * n / (n - 1) / (n - 2), fit.evidence().orElseThrow().skewness(), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"0.31,true", "-0.31,true", "0.3,false", "0,false"})
    void recordsCountAsSkewedInEitherDirection(double skewness, boolean skewed) {
        assertEquals(skewed, new GeneEvidence(0.1, 0.5, skewness).isSkewed());
    }

    @Test
    void aWeakGeneIsMajorInOnlySomeOfTheDraws() {
        Fit fit = sampler().draws(400).fit();
        double[] gene = pooled(fit, "majorGeneVariance");
        double[] polygenic = pooled(fit, "polygenicVariance");
        double[] residual = pooled(fit, "residualVariance");
        long major = IntStream.range(0, 400)
                .filter(i -> 19 * gene[i] > polygenic[i] + residual[i])
                .count();
        assertTrue(major > 0 && major < 400, "major in " + major);
        assertEquals(major / 400.0, fit.evidence().orElseThrow().probability());
    }

    /** With the other variances known to add up to 19, the gene is major if 2f(1 - f)a² is over 1. */
    @Test
    void thePriorProbabilityIsThatOfQuadrature() {
        Map<String, Prior> priors = Map.of(
                "residualVariance", new Prior.InverseGamma(1e8, 10e8),
                "polygenicVariance", new Prior.InverseGamma(1e8, 5e8),
                "idVariance", new Prior.InverseGamma(1e8, 4e8),
                "a", new Prior.Normal(3),
                "frequency", new Prior.Beta(1, 2));
        Records records = Records.of("y", HERD.ids(), WEIGHTS).withRandom("id", HERD.ids());
        SampledValue found = MixedModelSampler.of(new MixedModel(HERD, records, MajorGene.ADDITIVE, priors, List.of()))
                .burnIn(0)
                .draws(4)
                .fit()
                .evidence()
                .flatMap(GeneEvidence::priorProbability)
                .orElseThrow();
        double expected = IntStream.range(0, 1000)
                .mapToDouble(i -> (i + 0.5) / 1000)
                .map(f -> 2 * (1 - f) * Erf.erfc(1 / Math.sqrt(2 * f * (1 - f)) / (3 * Math.sqrt(2))) / 1000)
                .sum();
        assertEquals(expected, found.value(), 4 * found.standardError());
        assertEquals(0.0025, found.standardError(), 0.0001);
    }

    @Test
    void aShortFitIsDoubtedAndStatesItsLargestErrorAndItsTime() {
        long started = System.nanoTime();
        Fit fit = sampler().draws(200).fit();
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        Diagnostics diagnostics = fit.diagnostics();
        assertFalse(diagnostics.converged());
        assertEquals(
                fit.individuals().stream()
                        .flatMap(merit -> merit.standardErrors().stream())
                        .max(Double::compare)
                        .orElseThrow(),
                diagnostics.maxMcse());
        assertEquals(1, fit.traces().thinning());
        assertTrue(fit.compileTime().plus(fit.solveTime()).compareTo(elapsed) <= 0);
    }

    @Test
    void aFitWithNoSetLengthGoesOnUntilItsParametersHaveSettled() {
        List<Long> reported = new ArrayList<>();
        Fit fit = MixedModelSampler.of(new MixedModel(HERD, Records.of("y", HERD.ids(), WEIGHTS), MajorGene.NONE))
                .threads(1)
                .monitor(new Monitor() {
                    @Override
                    public void progress(long draws, double maxMcse) {
                        reported.add(draws);
                    }
                })
                .fit();
        assertTrue(fit.diagnostics().converged(), fit.diagnostics().doubts().toString());
        assertTrue(reported.size() > 1, "judged after " + reported);
        assertEquals(fit.diagnostics().draws(), reported.get(reported.size() - 1));
    }

    @Test
    void methodsThatCannotFitTheModelAreRefused() {
        assertThrows(InvalidInputException.class, () -> sampler().method(Method.ESIP));
        assertThrows(
                LimitExceededException.class,
                sampler().draws(8).method(Method.DIRECT).cutset(1)::fit);
        assertEquals(
                Method.DIRECT, sampler().draws(8).method(Method.DIRECT).fit().method());
    }

    private static double[] pooled(Fit fit, String parameter) {
        return Arrays.stream(fit.traces().of(parameter))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
