package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.simulation.BreedingSchemes;
import org.cutset.trait.simulation.SimulatedTrait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitNumbersTest {
    private static final Pedigree HERD = BreedingSchemes.totir(2, new SplittableRandom(1));
    private static final Fit FIT = fit();

    private static Fit fit() {
        List<Double> values = SimulatedTrait.drop(
                        HERD, List.of(new TraitLocus(0.4, 3, 1)), 1, 1, new SplittableRandom(2))
                .phenotypes();
        Records records = Records.of("y", HERD.ids(), values)
                .withRandom(
                        "pen",
                        IntStream.range(0, HERD.size())
                                .mapToObj(i -> "p" + i % 5)
                                .toList());
        List<Observation> typed = List.of(new Observation.Genotype("S1", "A/A"), new Observation.Genotype("D1", "a/a"));
        return MixedModelSampler.of(new MixedModel(HERD, records, MajorGene.DOMINANCE, Map.of(), typed))
                .burnIn(40)
                .draws(200)
                .threads(1)
                .fit();
    }

    private static double[] draws(String parameter) {
        return Arrays.stream(FIT.traces().of(parameter))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The variance of founders' values at the gene in one draw, and their regression on the copies of A. */
    private record Gene(double variance, double slope, double copiesVariance) {
        static Gene inDraw(int i) {
            double p = draws("frequency")[i];
            double[] chances = {(1 - p) * (1 - p), 2 * p * (1 - p), p * p};
            double[] values = {-draws("a")[i], draws("d")[i], draws("a")[i]};
            ToDoubleFunction<IntToDoubleFunction> mean = of -> IntStream.range(0, 3)
                    .mapToDouble(c -> chances[c] * of.applyAsDouble(c))
                    .sum();
            double centre = mean.applyAsDouble(c -> values[c]);
            double spread = mean.applyAsDouble(c -> Math.pow(c - 2 * p, 2));
            return new Gene(
                    mean.applyAsDouble(c -> Math.pow(values[c] - centre, 2)),
                    mean.applyAsDouble(c -> (c - 2 * p) * values[c]) / spread,
                    spread);
        }
    }

    private static double totalVariance(int i) {
        return Gene.inDraw(i).variance()
                + draws("polygenicVariance")[i]
                + draws("penVariance")[i]
                + draws("residualVariance")[i];
    }

    @Test
    void heritabilityIsTheAdditiveShareOfAllVariance() {
        for (int i = 0; i < 200; i++) {
            Gene gene = Gene.inDraw(i);
            double additive = draws("polygenicVariance")[i] + gene.slope() * gene.slope() * gene.copiesVariance();
            assertEquals(gene.variance(), draws("majorGeneVariance")[i], 1e-8);
            assertEquals(additive / totalVariance(i), draws("heritability")[i], 1e-8);
        }
    }

    @Test
    void eachCopyOfTheHighAlleleAddsItsAverageEffectToABreedingValue() {
        double effect = IntStream.range(0, 200)
                .mapToDouble(i -> Gene.inDraw(i).slope())
                .average()
                .orElseThrow();
        assertTrue(effect > 0.5, "the average effect is " + effect);
        Map.of("S1", effect, "G1-1", 0.0, "D1", -effect).forEach((id, expected) -> {
            Merit merit = FIT.individuals().get(HERD.indexOf(id));
            assertEquals(expected, merit.breeding().mean() - merit.polygenic().mean(), 1e-8, id);
        });
        Merit heterozygote = FIT.individuals().get(HERD.indexOf("G1-1"));
        assertEquals(heterozygote.polygenic().sd(), heterozygote.breeding().sd(), 1e-8);
    }

    @Test
    void theEvidenceForAGeneIsItsShareInTheDraws() {
        double[] shares = IntStream.range(0, 200)
                .mapToDouble(i -> Gene.inDraw(i).variance() / totalVariance(i))
                .toArray();
        GeneEvidence evidence = FIT.evidence().orElseThrow();
        assertEquals(Arrays.stream(shares).average().orElseThrow(), evidence.share(), 1e-8);
        assertEquals(Arrays.stream(shares).filter(share -> share > 0.05).count() / 200.0, evidence.probability());
    }

    @ParameterizedTest
    @CsvSource({
        "0.96,fit a major gene well,true",
        "0.95,do not settle,true",
        "0.05,do not settle,true",
        "0.04,no sign,false"
    })
    void theEvidenceIsWordedByItsProbability(double probability, String verdict, boolean warns) {
        String words = new GeneEvidence(0.123, probability, 0).inWords();
        assertTrue(words.contains(verdict) && words.contains("about 12% of the variance, and over 5%"), words);
        assertEquals(warns, words.contains("mimic"));
    }
}
