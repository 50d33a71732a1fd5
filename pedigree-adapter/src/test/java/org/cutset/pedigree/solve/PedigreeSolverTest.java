package org.cutset.pedigree.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.network.Marginals;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.LocusBuilder;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.junit.jupiter.api.Test;

class PedigreeSolverTest {
    private static final Pedigree LITTER = Pedigree.builder()
            .add("Rex", "Max", "Bella")
            .add("Pip", "Max", "Bella")
            .build();

    private static PedigreeSpec spec(Locus locus, Observation... seen) {
        return new PedigreeSpec(LITTER, locus, List.of(seen), List.of(new Mating("Pip", "Bella")));
    }

    private static final PedigreeSpec DISEASE = spec(
            Locus.recessive(0.1),
            new Observation.Phenotype("Rex", "affected"),
            new Observation.Phenotype("Pip", "unaffected"),
            new Observation.Phenotype("Max", "unaffected"),
            new Observation.Phenotype("Bella", "unaffected"));

    @Test
    void theHealthySibOfAnAffectedIsACarrierTwoTimesInThree() {
        Marginals marginals = PedigreeSolver.of(DISEASE).solve().marginals();
        assertEquals(2 / 3.0, marginals.marginal("Pip").probability("A/a"), 1e-12);
        assertEquals(1 / 6.0, marginals.marginal("Pip x Bella").probability("a/a"), 1e-12);
    }

    @Test
    void everyChoiceReachesTheEngine() {
        Solution run = PedigreeSolver.of(DISEASE)
                .method(Method.ESIP)
                .cutset(0)
                .query(List.of("Pip"))
                .draws(30)
                .chains(3)
                .seed(7)
                .sample();
        Diagnostics diagnostics = ((Accuracy.Sampled) run.accuracy()).diagnostics();
        assertEquals(
                List.of(Method.ESIP, 30, 3, 7L, false),
                List.of(
                        run.method(),
                        run.draws().size(),
                        diagnostics.chains(),
                        diagnostics.seed(),
                        run.marginals().covers(0)));
        assertThrows(
                LimitExceededException.class,
                PedigreeSolver.of(DISEASE).method(Method.EXACT).memory(1)::solve);
    }

    @Test
    void gametesAreUsedForManyAllelesButNeverReported() {
        LocusBuilder six = Locus.builder();
        IntStream.rangeClosed(1, 6).forEach(allele -> six.allele("m" + allele, 1 / 6.0));
        Marginals marginals = PedigreeSolver.of(spec(six.build(), new Observation.Genotype("Rex", "m1/m1")))
                .solve()
                .marginals();
        int variables = marginals.network().variables().size();
        assertTrue(variables > 5);
        assertEquals(5, IntStream.range(0, variables).filter(marginals::covers).count());
        assertEquals(1 / 6.0, marginals.marginal("Max").probability("m1/m1"), 1e-12);
    }

    @Test
    void aConflictIsMendelian() {
        PedigreeSpec wrong = spec(
                Locus.recessive(0.1), new Observation.Genotype("Rex", "a/a"), new Observation.Genotype("Max", "A/A"));
        String message = assertThrows(ImpossibleDataException.class, PedigreeSolver.of(wrong)::solve)
                .getMessage();
        assertTrue(message.startsWith("Mendelian inconsistency") && message.contains("Max (A/A)"), message);
    }

    @Test
    void aGroupWithoutFrequenciesIsRefusedOrWarnedOf() {
        Parent jersey = new Parent.Unknown("Jersey");
        Pedigree calf =
                Pedigree.builder().add("Calf", jersey, jersey, Sex.UNKNOWN).build();
        Function<String, PedigreeSolver> solver = group -> PedigreeSolver.of(
                new PedigreeSpec(calf, Locus.recessive(0.1).withGroup(group, Map.of("a", 1.0)), List.of(), List.of()));
        String message = assertThrows(InvalidInputException.class, solver.apply("Jersy")::solve)
                .getMessage();
        assertTrue(message.contains("did you mean 'Jersy'"), message);
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        solver.apply("Jersey").monitor(monitor).solve();
        assertEquals(List.of(), warnings);
        solver.apply("Holstein").monitor(monitor).solve();
        assertEquals(List.of("the group 'Jersey' has no frequencies, so the locus's own serve"), warnings);
    }
}
