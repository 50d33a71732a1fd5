package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.sampling.Diagnostics;
import org.junit.jupiter.api.Test;

/** Families with modes that only one kind of move joins. A row has an ID, its parents, and its genotypes. */
class TrappingFamiliesTest {
    @Test
    void untypedSibsWhoWereMatedCanExchangeTheirHaplotypes() {
        assertMixes("""
                c a b .. ..
                d a b .. ..
                e a b 12 14
                f d c 22 01
                g d c 27 14
                h d c 22 00
                i d c 27 04
                j d c 22 01
                """, 0, 0.23);
    }

    @Test
    void aRecombinationCanPassBetweenASireAndHisInbredDaughter() {
        assertMixes("""
                c a b .. .. .. .. ..
                d a b .. .. .. .. ..
                e a b 08 68 .. 49 36
                f d c .. .. .. .. ..
                g d f .. .. .. .. ..
                h d g 38 78 13 47 06
                i d g 28 .. 33 49 06
                j d g 38 78 13 49 ..
                """, 0, 0.16, 0.26, 0.57, 0.75);
    }

    private static void assertMixes(String table, double... positions) {
        IbdSolver solver = IbdSolver.of(read(table, positions)).at(new Positions.Listed(List.of(0.1)));
        List<PairSharing> exact = solver.sharing().rows().toList();
        Linkage<PairSharing> run = solver.method(IbdMethod.RAMS).draws(4000).sharing();
        Diagnostics diagnostics = run.diagnostics().orElseThrow();
        // Chains that are trapped apart have a sample size of about their number.
        assertTrue(diagnostics.minEss() > 50, diagnostics.toString());
        List<PairSharing> rows = run.rows().toList();
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(
                    exact.get(i).kinship(),
                    rows.get(i).kinship(),
                    1e-3 + 5 * rows.get(i).standardError());
        }
    }

    private static MarkerData read(String table, double[] positions) {
        List<String[]> rows = table.lines().map(line -> line.split(" ", -1)).toList();
        PedigreeBuilder pedigree = Pedigree.builder();
        rows.forEach(row -> pedigree.add(row[0], row[1], row[2]));
        Map<String, Double> alleles = new LinkedHashMap<>();
        IntStream.range(0, 10).forEach(allele -> alleles.put("" + allele, 0.1));
        MarkerData.Builder data = MarkerData.builder(pedigree.build());
        for (int m = 0; m < positions.length; m++) {
            Map<String, List<String>> genotypes = new HashMap<>();
            for (String[] row : rows) {
                if (!row[3 + m].equals("..")) {
                    genotypes.put(row[0], List.of(row[3 + m].substring(0, 1), row[3 + m].substring(1)));
                }
            }
            data.marker(new Marker("M" + m, "1", positions[m], alleles), genotypes);
        }
        return data.build();
    }
}
