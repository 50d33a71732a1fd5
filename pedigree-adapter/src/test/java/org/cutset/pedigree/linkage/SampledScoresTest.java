package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.junit.jupiter.api.Test;

/**
 * Eight sibs, of whom the first has a phenotype that does not fit the haplotype that it got from its affected father.
 * Their mother is homozygous, so a child's genotype is given by the father's allele.
 */
class SampledScoresTest {
    private static final String INFORMATIVE = "11112222";
    private static final String AFFECTED = "01110000";

    /** The markers are 0.2 cM apart, and a dot is a missing genotype. */
    private static IbdSolver solver(boolean typedFather, double position, String... markers) {
        PedigreeBuilder pedigree = Pedigree.builder();
        List<Observation> seen = new ArrayList<>(
                List.of(new Observation.Phenotype("F", "affected"), new Observation.Phenotype("M", "unaffected")));
        for (int child = 0; child < AFFECTED.length(); child++) {
            pedigree.add("c" + child, "F", "M");
            seen.add(new Observation.Phenotype("c" + child, AFFECTED.charAt(child) == '1' ? "affected" : "unaffected"));
        }
        MarkerData.Builder data = MarkerData.builder(pedigree.build());
        for (int m = 0; m < markers.length; m++) {
            Map<String, List<String>> genotypes = new HashMap<>(Map.of("M", List.of("1", "1")));
            if (typedFather) {
                genotypes.put("F", List.of("1", "2"));
            }
            for (int child = 0; child < AFFECTED.length(); child++) {
                if (markers[m].charAt(child) != '.') {
                    genotypes.put("c" + child, List.of("1", markers[m].substring(child, child + 1)));
                }
            }
            data.marker(new Marker("M" + m, "1", 0.2 * m, new TreeMap<>(Map.of("1", 0.5, "2", 0.5))), genotypes);
        }
        return IbdSolver.of(data.disease(new DiseaseLocus("rare", Locus.dominant(0.001), seen))
                        .build())
                .at(new Positions.Listed(List.of(position)));
    }

    private static LocationScore assertRight(IbdSolver solver) {
        double exact = solver.scores().rows().toList().get(0).lod();
        Linkage<LocationScore> run = solver.method(IbdMethod.RAMS).draws(8000).scores();
        LocationScore score = run.rows().toList().get(0);
        assertTrue(
                run.diagnostics().orElseThrow().converged(), run.diagnostics().toString());
        assertTrue(score.standardError() < 0.05, score.toString());
        assertEquals(exact, score.lod(), 4 * score.standardError());
        return score;
    }

    @Test
    void aDoubleRecombinationRoundAMarkerThatTellsNothingIsSummed() {
        assertTrue(assertRight(solver(true, 0.2, INFORMATIVE, ".1112222", INFORMATIVE))
                        .standardError()
                > 0);
    }

    /** The misfit needs a double recombination, unless the father's phase at the middle marker is an unlikely one. */
    @Test
    void rareHaplotypesThatFitThePhenotypesAreFound() {
        assertRight(solver(true, 0.2, INFORMATIVE, "2.......", INFORMATIVE));
        assertRight(solver(false, 0.2, INFORMATIVE, "11......", INFORMATIVE, "1...1..."));
        assertRight(solver(false, 0.2, INFORMATIVE, "1111....", "111.....", INFORMATIVE));
        assertRight(solver(false, 0.2, INFORMATIVE, "111.....", INFORMATIVE));
    }

    @Test
    void aScoreAtAMarkerThatIsProvedImpossibleIsExact() {
        LocationScore score = assertRight(solver(true, 0, INFORMATIVE, INFORMATIVE));
        assertEquals(List.of(Double.NEGATIVE_INFINITY, 0.0), List.of(score.lod(), score.standardError()));
    }

    @Test
    void aMethodThatHeedsOnlyTheMarkersSaysThatItsScoreMayBeTooLow() {
        IbdSolver solver = solver(true, 0.2, INFORMATIVE, ".1112222", INFORMATIVE);
        double exact = solver.scores().rows().toList().get(0).lod();
        Linkage<LocationScore> run =
                solver.method(IbdMethod.RANDOM_WALK).draws(800).scores();
        LocationScore score = run.rows().toList().get(0);
        assertEquals(exact, score.lod(), 4 * score.standardError());
        assertFalse(run.diagnostics().orElseThrow().converged());
        assertTrue(run.diagnostics().orElseThrow().doubts().get(0).contains("may be too low"));
    }
}
