package org.cutset.trait;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.solve.Method;
import org.cutset.trait.solve.Evaluator;
import org.cutset.trait.solve.Merit;
import org.cutset.trait.solve.MixedModelSampler;
import org.cutset.trait.solve.Prediction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Identical twins must give what one individual with the records and offspring of both would. */
class TwinTraitsTest {
    private static final List<Double> VALUES = List.of(1.0, 3.0, -1.0, 0.5, 2.5, -2.0);

    private static Pedigree pedigree(String second) {
        return Pedigree.builder()
                .add("Ann", "Sire", "Dam")
                .add(second, "Sire", "Dam")
                .add("Son", "Al", second)
                .add("Daughter", "Cy", "Ann")
                .add("Child", "Son", "Daughter")
                .identicalTwins(List.of("Ann", second))
                .build();
    }

    private static Records records(String second) {
        return Records.of("y", List.of("Ann", second, "Son", "Daughter", "Child", "Sire"), VALUES);
    }

    private static Prediction predict(String second, Method method) {
        FiniteLocusModel model = new FiniteLocusModel(
                pedigree(second),
                records(second),
                0,
                1,
                List.of(new TraitLocus(0.3, 1, 0.5), new TraitLocus(0.5, 1, 0)),
                List.of(new Mating("Son", second)));
        return Evaluator.of(model)
                .method(method)
                .seed(1)
                .threads(1)
                .precision(0.01)
                .predict();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "BLOCKS"})
    void inAFiniteLocusModel(Method method) {
        Prediction twins = predict("Bea", method);
        Map<String, Double> one = predict("Ann", Method.EXACT).values();
        assertEquals(one.size() + 1, twins.values().size());
        twins.values()
                .forEach((id, value) -> assertEquals(
                        one.getOrDefault(id.replace("Bea", "Ann"), Double.NaN),
                        value,
                        1e-9 + 5 * twins.standardErrors().getOrDefault(id, 0.0),
                        id));
    }

    @Test
    void inAMixedModel() {
        Map<String, Merit> twins = merits("Bea");
        assertEquals(twins.get("Ann").breeding(), twins.get("Bea").breeding());
        // The posterior sd is about 1, and a tenth of the draws are as good as independent.
        merits("Ann")
                .forEach((id, merit) -> assertEquals(
                        merit.breeding().mean(), twins.get(id).breeding().mean(), 0.15, id));
    }

    private static Map<String, Merit> merits(String second) {
        MixedModel model = new MixedModel(
                pedigree(second),
                records(second),
                MajorGene.ADDITIVE,
                Map.of(),
                List.of(new Observation.Genotype(second, "A/a")));
        return MixedModelSampler.of(model).seed(1).threads(1).draws(20_000).fit().individuals().stream()
                .collect(Collectors.toMap(Merit::id, merit -> merit));
    }
}
