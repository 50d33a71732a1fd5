package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutset.solve.Method;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesFactorTest {
    private static final List<Double> FLAT = List.of(10.0, 11.0, 10.4, 9.7, 10.9, 10.1, 10.6);
    private static final List<Double> SPREAD = List.of(10.0, 11.0, 14.4, 9.7, 6.9, 14.1, 10.6);
    private static final List<Double> CLUSTERED = List.of(16.1, 16.4, 16.7, 16.1, 22.6, 10.1, 22.8);
    private static final List<Double> RECESSIVE = List.of(16.1, 16.4, 16.7, 16.1, 16.6, 6.1, 15.8);
    private static final Map<String, EnumeratedEvidence> FAMILIES = Map.of(
            "against", new EnumeratedEvidence(MajorGene.ADDITIVE, FLAT, Map.of()),
            "weak", new EnumeratedEvidence(MajorGene.ADDITIVE, SPREAD, Map.of()),
            "strong", new EnumeratedEvidence(MajorGene.ADDITIVE, CLUSTERED, Map.of()),
            "recessive", new EnumeratedEvidence(MajorGene.DOMINANCE, RECESSIVE, Map.of()),
            "typed for", new EnumeratedEvidence(MajorGene.ADDITIVE, SPREAD, Map.of(2, 2, 4, 0)),
            "typed against", new EnumeratedEvidence(MajorGene.DOMINANCE, FLAT, Map.of(2, 0, 4, 2)));

    private static Fit fit(MixedModel model, String scheme, long draws, long seed) {
        MixedModelSampler sampler =
                MixedModelSampler.of(model).threads(1).draws(draws).seed(seed);
        return switch (scheme) {
            case "hurried" -> sampler.fit(true);
            case "blocks" -> sampler.cutset(1).fit();
            default -> sampler.method(Method.of(scheme)).fit();
        };
    }

    private static BayesFactor factor(Fit fit) {
        return fit.evidence().flatMap(GeneEvidence::bayesFactor).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "against, direct",
        "strong, direct",
        "recessive, direct",
        "typed for, direct",
        "typed against, direct",
        "recessive, blocks",
        "typed against, hurried",
        "weak, sire-blocks",
        "typed for, scalar-gibbs"
    })
    void itIsThatOfEnumeration(String name, String scheme) {
        EnumeratedEvidence family = FAMILIES.get(name);
        BayesFactor found = factor(fit(family.model(), scheme, scheme.equals("blocks") ? 10_000 : 20_000, 1));
        double error = found.standardError().orElseThrow();
        assertEquals(family.bayesFactor(), found.value(), 4 * error);
        assertTrue(error < 0.2 * found.value(), found.toString());
    }

    @Tag("slow")
    @Test
    void itsErrorIsHonest() {
        EnumeratedEvidence family = FAMILIES.get("weak");
        double truth = family.bayesFactor();
        SummaryStatistics scores = new SummaryStatistics();
        for (int seed = 0; seed < 40; seed++) {
            BayesFactor found = factor(fit(family.model(), "direct", 3000, seed));
            scores.addValue((found.value() - truth) / found.standardError().orElseThrow());
        }
        assertEquals(0, scores.getMean(), 4 / Math.sqrt(40));
        assertEquals(1, scores.getStandardDeviation(), 3 / Math.sqrt(80));
    }

    @Test
    void pastWhatTheDrawsCanShowItIsABoundThatHolds() {
        EnumeratedEvidence family = new EnumeratedEvidence(
                MajorGene.ADDITIVE, CLUSTERED.stream().map(value -> 1.6 * value).toList(), Map.of(4, 2, 5, 0));
        Fit fit = fit(family.model(), "direct", 8000, 1);
        BayesFactor found = factor(fit);
        assertTrue(
                found.isLowerBound() && found.value() >= 20 && found.value() < family.bayesFactor(), found.toString());
        assertTrue(fit.diagnostics().converged(), fit.diagnostics().doubts().toString());
    }

    @Test
    void aBoundThatSettlesNothingIsADoubt() {
        EnumeratedEvidence family = FAMILIES.get("strong");
        Fit fit = fit(family.model(), "direct", 1600, 1);
        assertTrue(
                factor(fit).isLowerBound() && factor(fit).value() < 20,
                factor(fit).toString());
        assertEquals(
                "the draws are too few to measure the Bayes factor",
                fit.diagnostics().doubts().get(0));
    }

    @Test
    void aRunThatEndsInItsBurnInKnowsOnlyThatItIsPositive() {
        Fit fit = MixedModelSampler.of(FAMILIES.get("weak").model())
                .timeLimit(Duration.ofNanos(1))
                .fit();
        assertEquals(new BayesFactor(0, OptionalDouble.empty()), factor(fit));
    }

    @ParameterizedTest
    @CsvSource({
        "150, false, very strong evidence for",
        "149, false, give strong evidence for",
        "20, true, give strong evidence for a major gene: the Bayes factor is at least 20",
        "3, false, some evidence for",
        "2.9, false, do not settle",
        "0.34, false, do not settle",
        "0.33, false, some evidence against",
        "0.04, false, give strong evidence against",
        "0.04, true, do not settle"
    })
    void theVerdictFollowsItAndNotTheProbability(double value, boolean isBound, String verdict) {
        BayesFactor factor = new BayesFactor(value, isBound ? OptionalDouble.empty() : OptionalDouble.of(0.001));
        String words = new GeneEvidence(0.2, 0.99, 0, Optional.of(new SampledValue(0.65, 0.002)), Optional.of(factor))
                .inWords();
        assertTrue(words.contains(verdict) && words.contains("0.990, against 0.65 from the priors"), words);
        assertEquals(!verdict.contains("against"), words.contains("mimic"));
    }
}
