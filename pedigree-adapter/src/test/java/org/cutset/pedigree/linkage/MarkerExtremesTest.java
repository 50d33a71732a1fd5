package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutset.ImpossibleDataException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkerExtremesTest {
    private static final Pedigree SIBS =
            Pedigree.builder().add("a", "F", "M").add("b", "F", "M").build();
    private static final Map<String, Double> FREQUENCIES = Map.of("1", 0.5, "2", 0.5);

    /** Two sibs who are both homozygous have the chance p²(1 + p)²/4, and share both genes with 1/(1 + p)². */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1e-9, 1e-12, 1e-20, 1e-150})
    void aRareAlleleDoesNotUnderflow(double p) {
        Marker marker = new Marker("M", "1", 0, Map.of("1", p, "2", 1 - p));
        MarkerData data = MarkerData.builder(SIBS)
                .marker(marker, Map.of("a", List.of("1", "1"), "b", List.of("1", "1")))
                .build();
        Linkage<PairSharing> linkage =
                IbdSolver.of(data).query(List.of("a", "b")).sharing();
        assertEquals(2 * Math.log(p * (1 + p) / 2), linkage.logLikelihood().orElseThrow(), 1e-9);
        assertEquals(Math.pow(1 + p, -2), linkage.rows().toList().get(0).p2(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 21})
    void conflictsAreRefusedOrDroppedAndListed(int markers) {
        MarkerData.Builder builder = MarkerData.builder(SIBS);
        for (int m = 0; m < markers; m++) {
            builder.marker(
                    new Marker("M" + m, "1", m, FREQUENCIES), Map.of("F", List.of("1", "1"), "a", List.of("2", "2")));
        }
        IbdSolver solver = IbdSolver.of(builder.build()).query(List.of("a", "b"));
        ImpossibleDataException refusal = assertThrows(ImpossibleDataException.class, solver::sharing);
        assertEquals(List.of("F", "a"), refusal.variables().stream().sorted().toList());
        assertEquals(markers > 1, refusal.getMessage().contains(markers + " conflicts in all"));
        assertEquals(markers > 20, refusal.getMessage().contains("at least"));
        Linkage<PairSharing> rest = solver.dropInconsistent(true).sharing();
        assertEquals(markers, rest.dropped().size());
        assertEquals(0.25, rest.rows().toList().get(0).p2(), 1e-9);
    }

    @Test
    void aRelativeWhoIsNeitherAskedAboutNorTypedIsLeftOut() {
        PedigreeBuilder builder = Pedigree.builder().add("x", "G", "H");
        Map<String, List<String>> genotypes = new HashMap<>(Map.of("x", List.of("1", "1")));
        for (int child = 0; child < 30; child++) {
            builder.add("c" + child, "F", "M");
        }
        genotypes.put("c2", List.of("1", "2"));
        MarkerData data = MarkerData.builder(builder.build())
                .marker(new Marker("M", "1", 0, Map.of("1", 0.2, "2", 0.8)), genotypes)
                .build();
        Linkage<PairSharing> linkage =
                IbdSolver.of(data).query(List.of("c0", "c1")).draws(8).sharing();
        assertFalse(linkage.diagnostics().isPresent());
        assertEquals(1, linkage.exactFamilies());
        assertEquals(Math.log(2 * 0.2 * 0.8), linkage.logLikelihood().orElseThrow(), 1e-9);
    }
}
