package org.cutset.pedigree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.spi.genetics.InbreedingCoefficients;
import org.cutset.pedigree.spi.genetics.Parentage;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;

class GenealogyTest {
    /** IDs count from 0 with parents first, but the rows are shuffled. Some parents are unknown, and some self. */
    private static Pedigree pedigree(long seed) {
        Random random = new Random(seed);
        List<Integer> rows = new ArrayList<>(
                IntStream.range(0, 1 + random.nextInt(250)).boxed().toList());
        Collections.shuffle(rows, random);
        int reach = 2 + random.nextInt(40);
        PedigreeBuilder builder = Pedigree.builder();
        for (int id : rows) {
            int sire = random.nextInt(6) == 0 ? -1 : id - 1 - random.nextInt(reach);
            int dam = random.nextInt(6) == 0 ? -1 : id - 1 - random.nextInt(reach);
            builder.add("" + id, sire < 0 ? null : "" + sire, dam < 0 ? null : "" + dam);
        }
        return builder.build();
    }

    /** The whole relationship matrix, row by row. Its row 0 stands for an unknown parent. */
    @Property(seed = "1", tries = 100)
    void inbreedingMatchesTheTabularMethod(@ForAll long seed) {
        Pedigree pedigree = pedigree(seed);
        double[][] related = new double[pedigree.size() + 1][pedigree.size() + 1];
        double[] expected = new double[pedigree.size()];
        for (int id = 0; id < pedigree.size(); id++) {
            int i = pedigree.indexOf("" + id) + 1;
            int sire = pedigree.sireOf(i - 1) + 1;
            int dam = pedigree.damOf(i - 1) + 1;
            for (int older = 0; older < id; older++) {
                int j = pedigree.indexOf("" + older) + 1;
                related[i][j] = (related[j][sire] + related[j][dam]) / 2;
                related[j][i] = related[i][j];
            }
            expected[i - 1] = related[sire][dam] / 2;
            related[i][i] = 1 + expected[i - 1];
        }
        assertArrayEquals(expected, Inbreeding.of(pedigree), 1e-12);
    }

    @Property(seed = "2", tries = 100)
    void loopsAreTheCycleRankOfTheMarriageGraph(@ForAll long seed) {
        Pedigree pedigree = pedigree(seed);
        Graph<Object, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        for (int i = 0; i < pedigree.size(); i++) {
            int sire = pedigree.sireOf(i) < 0 ? -1 - 2 * i : pedigree.sireOf(i);
            int dam = pedigree.damOf(i) < 0 ? -2 - 2 * i : pedigree.damOf(i);
            List<Integer> mating = List.of(Math.min(sire, dam), Math.max(sire, dam));
            if (graph.addVertex(mating)) {
                mating.forEach(parent -> Graphs.addEdgeWithVertices(graph, parent, mating));
            }
            Graphs.addEdgeWithVertices(graph, mating, i);
        }
        int parts = new ConnectivityInspector<>(graph).connectedSets().size();
        assertEquals(
                graph.edgeSet().size() - graph.vertexSet().size() + parts,
                Genealogy.of(pedigree).loops());
    }

    @Test
    void aMatingOfFullSibsMakesOneLoop() {
        Pedigree pedigree = Pedigree.builder()
                .add("pup", "brother", "sister")
                .add("brother", "sire", "dam")
                .add("sister", "sire", "dam")
                .build();
        assertEquals(new Genealogy(5, 2, 3, 1), Genealogy.of(pedigree));
        assertArrayEquals(new double[] {0.25, 0, 0, 0, 0}, Inbreeding.of(pedigree));
    }

    @Test
    void inbreedingIsLeftOutWhenItWouldTakeTooLong() {
        Pedigree herd = Populations.livestock(10_000, 10, new SplittableRandom(1));
        assertTrue(InbreedingCoefficients.within(new Parentage(herd.parentsFirst(), herd::sireOf, herd::damOf), 1000)
                .isEmpty());
        assertArrayEquals(
                Inbreeding.of(herd),
                InbreedingCoefficients.within(new Parentage(herd.parentsFirst(), herd::sireOf, herd::damOf), 10_000_000)
                        .orElseThrow());
    }
}
