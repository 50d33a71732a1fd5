package org.cutset.pedigree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.pedigree.solve.PedigreeSolver;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;
import org.cutset.pedigree.spi.inheritance.TableKey;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichLociTest {
    private static final int DRAWS = 8000;
    private static final List<RichFamily> FAMILIES = IntStream.range(100, 112)
            .mapToObj(seed -> new RichFamily(seed, 9, 2))
            .toList();

    @ParameterizedTest
    @CsvSource({"2, 7, 60", "3, 5, 20", "5, 4, 3"})
    void exactAnswersAreThoseOfEnumeration(int alleles, int size, int families) {
        for (int seed = 0; seed < families; seed++) {
            RichFamily family = new RichFamily(seed, size, alleles);
            for (Model model : List.of(family.spec().toModel(), family.spec().toCompactModel())) {
                Solution solution =
                        Solver.of(model.network()).given(model.evidence()).solve();
                assertEquals(family.logLikelihood(), solution.logLikelihood().value(), 1e-9, "seed " + seed);
                assertMarginals(family, model, solution, 1e-9, "seed " + seed);
            }
        }
    }

    private static void assertMarginals(
            RichFamily family, Model model, Solution solution, double within, String label) {
        for (String name : family.spec().names()) {
            for (String genotype : model.network().variable(name).states()) {
                assertEquals(
                        family.probability(name, genotype),
                        solution.marginals().marginal(name).probability(genotype),
                        within,
                        label + ", " + name + " " + genotype);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "ESIP", "BLOCKS", "TEMPERED", "SIRE_BLOCKS", "SCALAR_GIBBS", "SHEEHAN_THOMAS"})
    void everySamplerAgreesWithEnumeration(Method method) {
        for (int seed = 0; seed < FAMILIES.size(); seed++) {
            RichFamily family = FAMILIES.get(seed);
            Solution solution = PedigreeSolver.of(family.spec())
                    .method(method)
                    .cutset(1)
                    .draws(DRAWS)
                    .seed(seed)
                    .threads(1)
                    .solve();
            for (String name : family.spec().names()) {
                for (String genotype :
                        solution.marginals().network().variable(name).states()) {
                    double error = solution.accuracy() instanceof Accuracy.Sampled sampled
                            ? sampled.standardErrors().marginal(name).probability(genotype)
                            : 0;
                    String label = "seed " + seed + ", " + name + " " + genotype;
                    // Chains that twins had frozen would disagree, and so have large errors.
                    assertTrue(error < 0.03, label + " has the error " + error);
                    assertEquals(
                            family.probability(name, genotype),
                            solution.marginals().marginal(name).probability(genotype),
                            5 * error + 10.0 / DRAWS,
                            label);
                }
            }
        }
    }

    @Test
    void everyChangeOfALocusKeepsItsOtherParts() {
        PedigreeSpec spec = FAMILIES.get(0).spec();
        Locus locus = spec.locus();
        Locus changed = locus.withGroup("other", Map.of("x0", 1.0))
                .withPenetrance("blue", Map.of("x0/x0", 1.0))
                .withPenetrance("infant", "ill", Map.of("x0/x0", 1.0))
                .withMeasurement("weight", Map.of("x0/x0", new Locus.Normal(0, 1)))
                .withMutationRate(locus.mutationRate(Sex.MALE), locus.mutationRate(Sex.FEMALE))
                .withErrorRate(locus.errorRate());
        assertEquals(
                FAMILIES.get(0).logLikelihood(),
                PedigreeSolver.of(spec.withLocus(changed))
                        .solve()
                        .logLikelihood()
                        .value(),
                1e-9);
        assertEquals(List.of("young", "old", "infant"), changed.onX().classes());
        assertEquals(List.of("enzyme", "weight"), changed.onX().measurements());
        assertEquals(locus.mutationRate(Sex.MALE), changed.onX().mutationRate(Sex.MALE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e3})
    void manyDensitiesNeitherOverflowNorUnderflow(double sd) {
        Locus locus = Locus.recessive(0.1)
                .withMeasurement("m", Map.of("A/A", new Locus.Normal(0, sd), "A/a", new Locus.Normal(0, sd)));
        PedigreeSpec spec = new PedigreeSpec(
                Pedigree.builder().add("Rex", null, null).build(),
                locus,
                Collections.nCopies(500, new Observation.Measurement("Rex", "m", 0)),
                List.of());
        assertEquals(
                Math.log(0.99) - 500 * Math.log(sd * Math.sqrt(2 * Math.PI)),
                PedigreeSolver.of(spec).solve().logLikelihood().value(),
                1e-8);
    }

    @Test
    void aDensityThatRoundsToZeroProvesNothingImpossible() {
        Locus locus = Locus.recessive(0.1)
                .withMeasurement("m", Map.of("A/A", new Locus.Normal(0, 1), "A/a", new Locus.Normal(50, 1)));
        Pedigree alone = Pedigree.builder().add("Rex", null, null).build();
        for (double amount : new double[] {50, 500}) {
            List<Observation> seen =
                    List.of(new Observation.Genotype("Rex", "A/A"), new Observation.Measurement("Rex", "m", amount));
            PedigreeSolver solver = PedigreeSolver.of(new PedigreeSpec(alone, locus, seen, List.of()));
            assertTrue(assertThrows(InvalidInputException.class, solver::solve)
                    .getMessage()
                    .contains("dozens of standard deviations"));
        }
    }

    @Test
    void onXTheClassesMayAllBeOfFemales() {
        LocusBuilder builder =
                Locus.builder().allele("A", 0.9).allele("a", 0.1).onX().penetrance("old", "ill", Map.of("A/a", 0.3));
        assertThrows(InvalidInputException.class, builder::build);
        assertEquals(
                List.of("old"),
                builder.penetrance("ill", Map.of("a", 1.0)).build().classes());
    }

    @Test
    void theKeysOfOneLocusGiveTheTablesOfAnother() {
        for (int seed = 0; seed < 20; seed++) {
            PedigreeSpec spec = new RichFamily(seed, 3 + seed % 2 * 4, seed % 2 == 0 ? 5 : 2).spec();
            Locus other = spec.locus().withMutationRate(0, 0).withGroup("island", Map.of("x0", 1.0));
            List<TableKey> keys = new Inheritance(spec.withLocus(other), true).keys();
            List<Factor> factors = spec.toCompactModel().network().factors();
            assertEquals(factors.size(), keys.size());
            for (int f = 0; f < keys.size(); f++) {
                assertArrayEquals(factors.get(f).table().toArray(), new LocusTables(spec.locus()).table(keys.get(f)));
            }
        }
    }
}
