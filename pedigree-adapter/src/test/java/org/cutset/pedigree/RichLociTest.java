package org.cutset.pedigree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;
import org.cutset.pedigree.spi.inheritance.TableKey;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichLociTest {
    @ParameterizedTest
    @CsvSource({"2, 8, 60", "3, 5, 30", "5, 4, 8"})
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
