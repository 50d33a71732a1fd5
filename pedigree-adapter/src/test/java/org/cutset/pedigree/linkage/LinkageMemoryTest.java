package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.simulation.SimulatedMarkers;
import org.cutset.spi.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkageMemoryTest {
    /** Five sibs have 10 meioses and two founders, so 8 bits. Two doubles are kept for each vector and stored locus. */
    @ParameterizedTest
    @CsvSource({"3,6", "49,17"})
    void theLeastBudgetGivesTheSameAnswerAndOneByteLessIsRefused(int loci, int stored) {
        MarkerData data = SimulatedMarkers.drop(sibs(1, 5), loci, 3, 5, _i -> true, new SplittableRandom(1))
                .data();
        long least = 2L * Double.BYTES * (1 << 8) * stored;
        IbdSolver solver = IbdSolver.of(data).method(IbdMethod.EXACT);
        List<PairSharing> roomy = solver.sharing().rows().toList();
        assertEquals(roomy, solver.memory(least).sharing().rows().toList());
        String refusal = assertThrows(LimitExceededException.class, solver.memory(least - 1)::sharing)
                .getMessage();
        assertTrue(refusal.contains("8 bits, which need " + Limits.bytes(least)), refusal);
    }

    @ParameterizedTest
    @CsvSource({"12,'22 bits, which need'", "13,'24 bits, and exact work takes at most 22'"})
    void aRefusalSaysWhetherMoreMemoryWouldHelp(int children, String reason) {
        MarkerData data = SimulatedMarkers.drop(sibs(1, children), 2, 3, 5, _i -> true, new SplittableRandom(1))
                .data();
        IbdSolver solver = IbdSolver.of(data).method(IbdMethod.EXACT).memory(1 << 20);
        String refusal =
                assertThrows(LimitExceededException.class, solver::sharing).getMessage();
        assertTrue(refusal.contains(reason), refusal);
    }

    @Test
    void pairsThatCannotBeHeldForOnePositionAreRefused() {
        MarkerData data = SimulatedMarkers.drop(sibs(20, 1), 2, 3, 5, _i -> true, new SplittableRandom(1))
                .data();
        IbdSolver solver = IbdSolver.of(data).query(data.pedigree().ids());
        long least = 60L * 60 * 4 * Double.BYTES;
        List<PairSharing> rows = solver.memory(least).sharing().rows().toList();
        assertEquals(60 * 59 / 2, rows.size());
        // Whatever the markers show, only the 40 pairs of a parent and its child share, and they share one gene.
        assertEquals(40 * 0.25, rows.stream().mapToDouble(PairSharing::kinship).sum(), 1e-9);
        String refusal = assertThrows(LimitExceededException.class, solver.memory(least - 1)::sharing)
                .getMessage();
        assertTrue(refusal.contains("60 individuals need " + Limits.bytes(least)), refusal);
    }

    private static Pedigree sibs(int families, int children) {
        PedigreeBuilder builder = Pedigree.builder();
        for (int family = 0; family < families; family++) {
            for (int child = 0; child < children; child++) {
                builder.add("c" + family + "-" + child, "F" + family, "M" + family);
            }
        }
        return builder.build();
    }
}
