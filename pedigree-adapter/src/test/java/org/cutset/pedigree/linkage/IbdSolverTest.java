package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedMarkers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IbdSolverTest {
    /** Inbred, with a selfing and an unknown parent: 7 meioses. */
    private static final Pedigree KNOT = Pedigree.builder()
            .add("A", null, null)
            .add("B", "A", null)
            .add("C", "A", "B")
            .add("D", "C", "C")
            .add("E", "B", "D")
            .build();

    private static final Pedigree COUSINS = Pedigree.builder()
            .add("3", "1", "2")
            .add("4", "1", "2")
            .add("7", "3", "5")
            .add("8", "3", "5")
            .add("9", "6", "4")
            .add("10", "6", "4")
            .add("11", "7", "9")
            .build();

    @Property(tries = 15, seed = "1")
    void exactAnswersAreThoseOfEnumeration(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MarkerData data = SimulatedMarkers.drop(KNOT, 2, 3, 20, _i -> random.nextInt(3) > 0, random)
                .data();
        Linkage<PairSharing> linkage =
                IbdSolver.of(data).at(new Positions.Markers()).sharing();
        double total = 0;
        double kinship = 0;
        double[][] likelihoods = IntStream.range(0, 2)
                .mapToObj(m -> IntStream.range(0, 128)
                        .mapToDouble(vector -> likelihood(data, m, vector))
                        .toArray())
                .toArray(double[][]::new);
        double apart = (1 - Math.exp(-0.4)) / 2;
        for (int first = 0; first < 128; first++) {
            for (int second = 0; second < 128; second++) {
                int changes = Integer.bitCount(first ^ second);
                double weight = likelihoods[0][first]
                        * likelihoods[1][second]
                        * Math.pow(apart, changes)
                        * Math.pow(1 - apart, 7 - changes)
                        / 128;
                int[] genes = founders(second);
                total += weight;
                kinship += weight
                        * (double) IntStream.range(0, 4)
                                .filter(pair -> genes[4 + pair / 2] == genes[8 + pair % 2])
                                .count()
                        / 4;
            }
        }
        assertEquals(Math.log(total), linkage.logLikelihood().orElseThrow(), 1e-9);
        assertEquals(
                kinship / total,
                linkage.rows().toList().stream()
                        .filter(pair -> pair.position() == 20 && (pair.first() + pair.second()).equals("CE"))
                        .findFirst()
                        .orElseThrow()
                        .kinship(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"rams,7,1", "rams,7,2", "random-walk,7,1", "locus,7,1", "locus,4,2"})
    void samplersAgreeWithTheExactAnswer(String method, int cutset, long seed) {
        for (Pedigree pedigree : List.of(KNOT, COUSINS)) {
            MarkerData data = SimulatedMarkers.drop(
                            pedigree, 3, 3, 25, i -> i >= 2 && i <= 6, new SplittableRandom(seed))
                    .data();
            assertAgree(
                    data,
                    IbdSolver.of(data)
                            .method(IbdMethod.of(method))
                            .cutset(cutset)
                            .draws(12_000)
                            .sharing());
        }
    }

    @Test
    void meiosisIsRightWhereNoOneIsConstrained() {
        MarkerData data = SimulatedMarkers.drop(COUSINS, 3, 2, 25, i -> i == 2 || i == 6, new SplittableRandom(4))
                .data();
        assertAgree(
                data, IbdSolver.of(data).method(IbdMethod.MEIOSIS).draws(12_000).sharing());
    }

    /**
     * The sibs need 1/2 and 3/4 from their parents. Whether the half sib's father is the one with 1/2 cannot change by
     * one meiosis.
     */
    @Test
    void ramsCrossesBetweenClassesThatMeiosisCannot() {
        Pedigree pedigree = Pedigree.builder()
                .add("a", "F", "M")
                .add("b", "F", "M")
                .add("c", "F", "M")
                .add("d", "F", "M")
                .add("h", "F", "N")
                .build();
        Map<String, List<String>> genotypes = Map.of(
                "a",
                List.of("1", "3"),
                "b",
                List.of("1", "4"),
                "c",
                List.of("2", "3"),
                "d",
                List.of("2", "4"),
                "h",
                List.of("1", "3"));
        MarkerData data = MarkerData.builder(pedigree)
                .marker(
                        new Marker("M", "1", 0, new TreeMap<>(Map.of("1", 0.25, "2", 0.25, "3", 0.25, "4", 0.25))),
                        genotypes)
                .build();
        assertAgree(
                data,
                IbdSolver.of(data)
                        .method(IbdMethod.RAMS)
                        .chains(1)
                        .draws(20_000)
                        .sharing());
        Function<IbdSolver, Double> sharing = solver ->
                solver.query(List.of("b", "h")).sharing().rows().toList().get(0).p1();
        assertEquals(0.5, sharing.apply(IbdSolver.of(data)), 1e-9);
        assertEquals(
                0.5,
                Math.abs(0.5
                        - sharing.apply(IbdSolver.of(data)
                                .method(IbdMethod.MEIOSIS)
                                .chains(1)
                                .draws(20_000))),
                1e-9);
    }

    @Test
    void aPhaseUnknownFamilyHasItsTextbookScore() {
        PedigreeBuilder builder = Pedigree.builder();
        Map<String, List<String>> genotypes = new HashMap<>(Map.of("F", List.of("1", "2"), "M", List.of("3", "3")));
        List<Observation> seen = new ArrayList<>(
                List.of(new Observation.Phenotype("F", "affected"), new Observation.Phenotype("M", "unaffected")));
        for (int child = 0; child < 6; child++) {
            builder.add("c" + child, "F", "M");
            genotypes.put("c" + child, List.of(child < 3 ? "1" : "2", "3"));
            seen.add(new Observation.Phenotype("c" + child, child < 4 ? "affected" : "unaffected"));
        }
        MarkerData data = MarkerData.builder(builder.build())
                .marker(new Marker("M", "1", 0, Map.of("1", 0.3, "2", 0.3, "3", 0.4)), genotypes)
                .disease(new DiseaseLocus("dominant", Locus.dominant(0.001), seen))
                .build();
        double t = (1 - Math.exp(-0.3)) / 2;
        double lod = Math.log10(32 * (t * Math.pow(1 - t, 5) + Math.pow(t, 5) * (1 - t)));
        IbdSolver solver = IbdSolver.of(data).at(new Positions.Listed(List.of(-15.0, 0.0)));
        assertEquals(lod, solver.scores().rows().toList().get(0).lod(), 1e-9);
        assertEquals(
                Double.NEGATIVE_INFINITY, solver.scores().rows().toList().get(1).lod());
        LocationScore sampled = solver.method(IbdMethod.RAMS)
                .draws(2000)
                .scores()
                .rows()
                .toList()
                .get(0);
        assertEquals(lod, sampled.lod(), 1e-9 + 4 * sampled.standardError());
    }

    @Test
    void littleMemoryAndMoreThreadsChangeNothing() {
        MarkerData data = SimulatedMarkers.drop(COUSINS, 50, 2, 2, i -> i < 7, new SplittableRandom(1))
                .data();
        assertEquals(
                IbdSolver.of(data).sharing().rows().toList(),
                IbdSolver.of(data)
                        .method(IbdMethod.EXACT)
                        .memory(400_000)
                        .sharing()
                        .rows()
                        .toList());
        IbdSolver sampler = IbdSolver.of(data).method(IbdMethod.RAMS).draws(40).burnIn(0);
        assertEquals(
                sampler.threads(1).sharing().rows().toList(),
                sampler.threads(3).sharing().rows().toList());
    }

    @Test
    void aLargeFamilyIsRefusedWithItsSizeAndStartsAtAnySeed() {
        SplittableRandom random = new SplittableRandom(1);
        Pedigree pedigree = Populations.closed(12, 8, 6, random);
        MarkerData data =
                SimulatedMarkers.drop(pedigree, 2, 6, 10, i -> i >= 84, random).data();
        assertTrue(assertThrows(LimitExceededException.class, IbdSolver.of(data).method(IbdMethod.EXACT)::sharing)
                .getMessage()
                .contains("bits"));
        for (int seed = 0; seed < 3; seed++) {
            // Those who share two genes must have the same genotype.
            IbdSolver.of(data)
                    .at(new Positions.Markers())
                    .query(pedigree.ids().subList(84, 96))
                    .seed(seed)
                    .draws(8)
                    .burnIn(0)
                    .sharing()
                    .rows()
                    .forEach(pair -> {
                        Function<String, List<Integer>> genotype = id -> IntStream.range(0, 2)
                                .map(side -> data.allele((int) pair.position() / 10, pedigree.indexOf(id), side))
                                .sorted()
                                .boxed()
                                .toList();
                        assertTrue(
                                pair.p2() == 0 || genotype.apply(pair.first()).equals(genotype.apply(pair.second())));
                        assertTrue(pair.p0() == 1
                                || !Collections.disjoint(genotype.apply(pair.first()), genotype.apply(pair.second())));
                    });
        }
    }

    private static void assertAgree(MarkerData data, Linkage<PairSharing> sampled) {
        List<PairSharing> exact = IbdSolver.of(data).sharing().rows().toList();
        List<PairSharing> rows = sampled.rows().toList();
        double bound = 5 * sampled.diagnostics().orElseThrow().maxMcse();
        assertTrue(bound < 0.15);
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(
                    exact.get(i).kinship(),
                    rows.get(i).kinship(),
                    1e-3 + 5 * rows.get(i).standardError());
            assertEquals(exact.get(i).p0(), rows.get(i).p0(), bound);
            assertEquals(exact.get(i).p2(), rows.get(i).p2(), bound);
        }
    }

    /** The knot's genes 0, 1 and 3 are its founder genes. */
    private static int[] founders(int vector) {
        int[] genes = new int[10];
        for (int gene = 0, bit = 0; gene < 10; gene++) {
            int parent = gene % 2 == 0 ? KNOT.sireOf(gene / 2) : KNOT.damOf(gene / 2);
            genes[gene] = parent < 0 ? Math.min(gene, 2) : genes[2 * parent + (vector >> bit++ & 1)];
        }
        return genes;
    }

    private static double likelihood(MarkerData data, int marker, int vector) {
        int[] genes = founders(vector);
        return (double) IntStream.range(0, 27)
                        .filter(code -> IntStream.range(0, 5).allMatch(i -> {
                            int[] alleles = {code % 3, code / 3 % 3, code / 9};
                            int a = data.allele(marker, i, 0);
                            int b = data.allele(marker, i, 1);
                            return a < 0
                                    || (1 << a) + (1 << b)
                                            == (1 << alleles[genes[2 * i]]) + (1 << alleles[genes[2 * i + 1]]);
                        }))
                        .count()
                / 27;
    }
}
