package org.cutset.pedigree.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.network.Marginal;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.MatingRisks;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Suggestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Suggestions against making each test, and matings against adding each offspring. */
class PlanningTest {
    private static final List<String> SIRES = List.of("Rex", "Max", "Toby", "Tom");
    private static final List<String> DAMS = List.of("Daisy", "Molly", "Ruby", "Luna");

    /** An inbred kennel, in which Toby and Tom are identical twins. */
    private static final Pedigree KENNEL = Pedigree.builder()
            .add("Max", "Rex", "Bella")
            .add("Daisy", "Rex", "Luna")
            .add("Molly", Parent.of("Rex"), Parent.of("Luna"), Sex.FEMALE)
            .add("Toby", Parent.of("Max"), Parent.of("Daisy"), Sex.MALE)
            .add("Tom", Parent.of("Max"), Parent.of("Daisy"), Sex.MALE)
            .add("Ruby", Parent.of("Max"), Parent.of("Daisy"), Sex.FEMALE)
            .add("Pip", Parent.of("Tom"), Parent.of("Molly"), Sex.MALE)
            .identicalTwins(List.of("Toby", "Tom"))
            .build();

    static List<PedigreeSpec> specs() {
        List<Observation> seen =
                List.of(new Observation.Phenotype("Pip", "affected"), new Observation.Genotype("Ruby", "A/a"));
        Locus onX = Locus.recessive(0.1)
                .onX()
                .withPenetrance("affected", Map.of("a/a", 1.0, "a", 0.9))
                .withPenetrance("unaffected", Map.of("A/A", 1.0, "A/a", 1.0, "A", 1.0, "a", 0.1));
        Locus rich = Locus.dominant(0.05)
                .withPenetrance("young", "unaffected", Map.of("A/A", 1.0, "A/a", 0.8, "a/a", 0.7))
                .withMeasurement("ck", Map.of("A/A", new Locus.Normal(1, 1), "A/a", new Locus.Normal(2, 1)));
        Locus marker = Locus.of(new TreeMap<>(Map.of("A", 0.3, "a", 0.2, "b", 0.2, "c", 0.2, "d", 0.1)));
        return List.of(
                spec(Locus.recessive(0.2).withErrorRate(0.05), seen),
                spec(onX.withMutationRate(0.03, 0.01).withErrorRate(0.02), seen),
                spec(Locus.of(new TreeMap<>(Map.of("A", 0.7, "a", 0.3))).onX(), seen.subList(1, 2)),
                spec(marker.withMutationRate(0.02, 0), seen.subList(1, 2)),
                spec(
                        rich.withMutationRate(0, 0.02),
                        List.of(
                                seen.get(0),
                                new Observation.PhenotypeInClass("Toby", "unaffected", "young"),
                                new Observation.Measurement("Daisy", "ck", 1.7))));
    }

    private static PedigreeSpec spec(Locus locus, List<Observation> seen) {
        return new PedigreeSpec(KENNEL, locus, seen, List.of(new Mating("Max", "Molly")));
    }

    private static double ofOffspring(PedigreeSpec spec, Mating mating, String outcome) {
        Marginal child = PedigreeSolver.of(spec.withMatings(List.of(mating)))
                .solve()
                .marginals()
                .marginal(mating.name());
        Locus locus = spec.locus();
        if (locus.phenotypes().isEmpty()) {
            return child.variable().states().contains(outcome) ? child.probability(outcome) : 0;
        }
        return locus.phenotypeLikelihoods(outcome, mating.sex()).entrySet().stream()
                .mapToDouble(given -> given.getValue() * child.probability(given.getKey()))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("specs")
    void eachRiskIsThatOfASonOrADaughterWhoIsAdded(PedigreeSpec spec) {
        MatingRisks risks = PedigreeSolver.of(spec).risks(SIRES, DAMS);
        List<String> outcomes = risks.outcomes();
        for (String sire : SIRES) {
            for (String dam : DAMS) {
                for (String outcome : List.of(outcomes.get(0), outcomes.get(outcomes.size() - 1))) {
                    double son = ofOffspring(spec, new Mating(sire, dam, Sex.MALE), outcome);
                    double daughter = ofOffspring(spec, new Mating(sire, dam, Sex.FEMALE), outcome);
                    assertEquals((son + daughter) / 2, risks.probability(sire, dam, outcome), 1e-12);
                }
            }
        }
    }

    /** The mean over a test's results of how far each would move the targets, by Kullback and Leibler's measure. */
    private static double bitsOfTest(PedigreeSpec spec, String id, List<String> targets) {
        Solution before = PedigreeSolver.of(spec).solve();
        double nats = 0;
        for (String result : spec.locus().genotypes(KENNEL.sex(KENNEL.indexOf(id)))) {
            if (spec.locus().errorRate() == 0 && before.marginals().marginal(id).probability(result) == 0) {
                continue;
            }
            List<Observation> more = new ArrayList<>(spec.observations());
            more.add(new Observation.Genotype(id, result));
            Solution after = PedigreeSolver.of(new PedigreeSpec(KENNEL, spec.locus(), more, spec.matings()))
                    .solve();
            double chance = Math.exp(
                    after.logLikelihood().value() - before.logLikelihood().value());
            for (String target : targets) {
                Marginal prior = before.marginals().marginal(target);
                for (String state : prior.variable().states()) {
                    double moved = after.marginals().marginal(target).probability(state);
                    nats += moved > 0 ? chance * moved * Math.log(moved / prior.probability(state)) : 0;
                }
            }
        }
        return nats / Math.log(2);
    }

    /** Ruby has a test already, and Tom is a twin. Everyone is a target, the future offspring too. */
    @ParameterizedTest
    @MethodSource("specs")
    void eachSuggestionIsWhatAFreshTestWouldChange(PedigreeSpec spec) {
        for (Suggestions.Suggestion one :
                PedigreeSolver.of(spec).suggest(List.of("Ruby", "Tom", "Luna")).ranked()) {
            assertEquals(bitsOfTest(spec, one.variable(), spec.names()), one.bits(), 1e-10, one.variable());
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void drawsAgreeWithTheExactRisks(PedigreeSpec spec) {
        MatingRisks exact = PedigreeSolver.of(spec).risks(SIRES, DAMS);
        MatingRisks drawn = PedigreeSolver.of(spec)
                .method(Method.BLOCKS)
                .cutset(2)
                .draws(4000)
                .risks(SIRES, DAMS);
        String outcome = exact.outcomes().get(0);
        for (String sire : SIRES) {
            for (String dam : DAMS) {
                assertEquals(
                        exact.probability(sire, dam, outcome),
                        drawn.probability(sire, dam, outcome),
                        1e-12 + 4 * drawn.standardError(sire, dam, outcome));
            }
        }
    }

    @Test
    void theUsualCandidatesAreBornUntypedAndOutsideTheQuery() {
        assertEquals(
                Set.of("Rex", "Bella", "Luna", "Daisy", "Molly", "Toby", "Tom", "Pip"),
                PedigreeSolver.of(specs().get(0)).query(List.of("Max")).suggest(List.of()).ranked().stream()
                        .map(Suggestions.Suggestion::variable)
                        .collect(Collectors.toSet()));
    }

    /** A selfed founder's offspring has F = 1/2, and so is affected with the chance q^2 + pq/2. */
    @Test
    void aPlantMayBeBothSireAndDam() {
        PedigreeSpec plant = new PedigreeSpec(
                Pedigree.builder().add("P", null, null).build(), Locus.recessive(0.2), List.of(), List.of());
        MatingRisks risks = PedigreeSolver.of(plant).risks(List.of("P", "P"), List.of("P"));
        assertEquals(List.of("P"), risks.sires());
        assertEquals(0.04 + 0.08, risks.probability("P", "P", "affected"), 1e-15);
    }

    @Test
    void parentsOfTheWrongSexAndTheUnbornAreRefused() {
        PedigreeSolver solver = PedigreeSolver.of(specs().get(0));
        assertThrows(InvalidInputException.class, () -> solver.risks(List.of("Ruby"), DAMS));
        assertThrows(InvalidInputException.class, () -> solver.risks(SIRES, List.of("Rex")));
        assertThrows(InvalidInputException.class, () -> solver.risks(SIRES, List.of("Max x Molly")));
        assertThrows(InvalidInputException.class, () -> solver.suggest(List.of("Max x Molly")));
    }

    @Test
    void aRefusalSaysWhichOffspringShowsAParentsSex() {
        Pedigree plants = Pedigree.builder()
                .add("P", null, null)
                .add("Q", null, null)
                .add("R", "P", "Q")
                .build();
        PedigreeSolver solver = PedigreeSolver.of(new PedigreeSpec(plants, Locus.recessive(0.1), List.of(), List.of()));
        assertEquals(
                "'Q' is female, or is taken to be because it is the dam of 'R', and so cannot be a sire",
                assertThrows(InvalidInputException.class, () -> solver.risks(List.of("Q"), List.of("R")))
                        .getMessage());
    }
}
