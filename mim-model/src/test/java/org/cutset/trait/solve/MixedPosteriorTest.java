package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutset.solve.Method;
import org.cutset.trait.MajorGene;
import org.junit.jupiter.api.Test;

/** Each scheme's first and second moments, against those that {@link SmallHerd} finds without a chain. */
class MixedPosteriorTest {
    private static final int REPLICATES = 12;
    private static final Map<MajorGene, Map<String, SummaryStatistics>> TRUTH = Map.of(
            MajorGene.NONE,
            replicated(seed -> SmallHerd.moments(MajorGene.NONE, 1000, seed)),
            MajorGene.DOMINANCE,
            replicated(seed -> SmallHerd.moments(MajorGene.DOMINANCE, 1500, seed)));

    @Test
    void allGenotypesAndAllEffectsAtOnce() {
        assertRight(MajorGene.DOMINANCE, MixedModelSampler::fit, "all genotypes at once; all effects at once");
    }

    @Test
    void linesAndBlocksOfGenotypes() {
        assertRight(MajorGene.DOMINANCE, sampler -> sampler.cutset(1).fit(), " blocks, which hold");
    }

    @Test
    void linesAloneInAHurry() {
        assertRight(MajorGene.DOMINANCE, sampler -> sampler.fit(true), "along lines of descent; effects in sweeps");
    }

    @Test
    void sireBlocks() {
        assertRight(
                MajorGene.DOMINANCE,
                sampler -> sampler.method(Method.SIRE_BLOCKS).draws(8000).fit(),
                "sire blocks; effects one");
    }

    @Test
    void sweepsWhereTheEquationsDoNotFit() {
        assertRight(MajorGene.NONE, sampler -> sampler.memory(1000).fit(), "effects in sweeps");
    }

    private static void assertRight(MajorGene gene, Function<MixedModelSampler, Fit> scheme, String words) {
        Map<String, SummaryStatistics> sampled = replicated(seed -> {
            Fit fit = scheme.apply(MixedModelSampler.of(SmallHerd.model(gene))
                    .chains(1)
                    .threads(1)
                    .burnIn(200)
                    .draws(2000)
                    .seed(seed));
            assertTrue(fit.sampler().contains(words), fit.sampler());
            return moments(fit);
        });
        TRUTH.get(gene).forEach((name, truth) -> {
            double error = Math.sqrt((truth.getVariance() + sampled.get(name).getVariance()) / REPLICATES);
            // Student's t with at least 11 degrees of freedom, and some 200 comparisons in all.
            assertEquals(truth.getMean(), sampled.get(name).getMean(), 5 * error, name);
            assertTrue(error < 0.07 * Math.max(1, truth.getMean()), name + " has the error " + error);
        });
    }

    private static Map<String, Double> moments(Fit fit) {
        Map<String, Double> moments = new HashMap<>();
        fit.parameters().forEach((name, estimate) -> put(moments, name, estimate.mean(), estimate.sd()));
        for (Merit merit : fit.individuals()) {
            put(
                    moments,
                    "polygenic " + merit.id(),
                    merit.polygenic().mean(),
                    merit.polygenic().sd());
            put(
                    moments,
                    "breeding " + merit.id(),
                    merit.breeding().mean(),
                    merit.breeding().sd());
            moments.put(
                    "reliability " + merit.id(),
                    merit.reliability().orElseThrow().value());
            if (!merit.probabilities().isEmpty()) {
                moments.put("carrier " + merit.id(), merit.probabilities().get(1));
            }
        }
        return moments;
    }

    private static void put(Map<String, Double> moments, String name, double mean, double sd) {
        moments.putAll(Map.of(name, mean, name + "²", mean * mean + sd * sd));
    }

    private static Map<String, SummaryStatistics> replicated(IntFunction<Map<String, Double>> run) {
        Map<String, SummaryStatistics> all = new TreeMap<>();
        IntStream.range(0, REPLICATES)
                .mapToObj(run)
                .forEach(moments ->
                        moments.forEach((name, value) -> all.computeIfAbsent(name, _name -> new SummaryStatistics())
                                .addValue(value)));
        return all;
    }
}
