package org.cutset.pedigree.linkage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedMarkers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SharingErrorsTest {
    @Test
    @Tag("slow")
    void standardErrorsAreAsLargeAsTheRealErrors() {
        SplittableRandom random = new SplittableRandom(3);
        MarkerData data = SimulatedMarkers.drop(Populations.closed(4, 3, 2, random), 3, 3, 20, i -> i >= 4, random)
                .data();
        List<PairSharing> exact = IbdSolver.of(data).sharing().rows().toList();
        double real = 0;
        double stated = 0;
        int runs = 12;
        for (int seed = 0; seed < runs; seed++) {
            List<PairSharing> rows = IbdSolver.of(data)
                    .method(IbdMethod.RAMS)
                    .draws(1600)
                    .seed(seed)
                    .threads(1)
                    .sharing()
                    .rows()
                    .toList();
            for (int i = 0; i < rows.size(); i++) {
                real += Math.pow(rows.get(i).kinship() - exact.get(i).kinship(), 2);
                stated += Math.pow(rows.get(i).standardError(), 2);
            }
        }
        // Even if all pairs of a run erred together, the logarithm of this ratio would have a variance of 2 / runs.
        assertEquals(0, Math.log(real / stated), 2 * Math.sqrt(2.0 / runs));
    }

    /** The markers leave no doubt that the sibs share both genes, so their draws never vary. */
    @Test
    void onlyPairsThatThePedigreeFixesHaveNoError() {
        Pedigree pedigree = Pedigree.builder()
                .add("a", "F", "M")
                .add("b", "F", "M")
                .add("c", "a", "b")
                .build();
        Map<String, Double> alleles = new TreeMap<>(Map.of("1", 0.25, "2", 0.25, "3", 0.25, "4", 0.25));
        MarkerData data = MarkerData.builder(pedigree)
                .marker(
                        new Marker("M", "1", 0, alleles),
                        Map.of(
                                "F",
                                List.of("1", "2"),
                                "M",
                                List.of("3", "4"),
                                "a",
                                List.of("1", "3"),
                                "b",
                                List.of("1", "3")))
                .build();
        List<PairSharing> rows = IbdSolver.of(data)
                .at(new Positions.Markers())
                .method(IbdMethod.RAMS)
                .draws(100)
                .sharing()
                .rows()
                .toList();
        for (PairSharing row : rows) {
            String pair = Stream.of(row.first(), row.second()).sorted().collect(Collectors.joining());
            boolean isFixed = List.of("FM", "Fa", "Fb", "Ma", "Mb").contains(pair);
            assertTrue(isFixed ? row.standardError() == 0 : row.standardError() >= 0.01, row.toString());
        }
    }

    /**
     * Two brothers have different alleles of their mother at one marker, so they share her X at the next only after a
     * crossover in one of them. A run sees about five such draws, and one that sees fewer also sees less spread.
     */
    @Test
    void rareSharingIsSeldomOverTwoErrorsAboveItsEstimate() {
        double centimorgans = 0.627;
        double crossover = (1 - Math.exp(-centimorgans / 50)) / 2;
        double exact = 2 * crossover * (1 - crossover);
        Pedigree pedigree = Pedigree.builder()
                .add("a", Parent.of("F"), Parent.of("M"), Sex.MALE)
                .add("b", Parent.of("F"), Parent.of("M"), Sex.MALE)
                .build();
        Map<String, Double> alleles = new TreeMap<>(Map.of("1", 0.5, "2", 0.5));
        MarkerData data = MarkerData.builder(pedigree)
                .marker(
                        new Marker("telling", "X", 0, alleles),
                        Map.of("M", List.of("1", "2"), "a", List.of("1", "1"), "b", List.of("2", "2")))
                .marker(
                        new Marker("silent", "X", centimorgans, alleles),
                        Map.of("M", List.of("1", "1"), "a", List.of("1", "1"), "b", List.of("1", "1")))
                .build();
        IbdSolver solver = IbdSolver.of(data)
                .query(List.of("a", "b"))
                .at(new Positions.Listed(List.of(centimorgans)))
                .method(IbdMethod.RAMS)
                .draws(400)
                .burnIn(10)
                .threads(1);
        int runs = 200;
        long misses = IntStream.range(0, runs)
                .mapToObj(seed -> solver.seed(seed).sharing().rows().toList().get(0))
                .filter(row -> row.kinship() + 2 * row.standardError() < exact)
                .count();
        double allowed = 0.023 * runs;
        assertTrue(misses <= allowed + 3 * Math.sqrt(allowed), misses + " misses");
    }

    /** So little memory holds only a small share of each chain's draws. */
    @Test
    void thinnedDrawsAreStillRight() {
        SplittableRandom random = new SplittableRandom(3);
        MarkerData data = SimulatedMarkers.drop(Populations.closed(4, 3, 2, random), 3, 3, 20, i -> i >= 4, random)
                .data();
        Positions places = new Positions.Listed(
                IntStream.range(0, 40).mapToObj(i -> 1.0 * i).toList());
        List<PairSharing> exact = IbdSolver.of(data).at(places).sharing().rows().toList();
        Linkage<PairSharing> sampled = IbdSolver.of(data)
                .at(places)
                .method(IbdMethod.RAMS)
                .memory(40_000)
                .draws(4000)
                .sharing();
        List<PairSharing> rows = sampled.rows().toList();
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(
                    exact.get(i).kinship(),
                    rows.get(i).kinship(),
                    0.01 + 6 * rows.get(i).standardError());
        }
    }

    @Test
    void likeChromosomesErrIndependently() {
        MarkerData.Builder builder = MarkerData.builder(
                Pedigree.builder().add("a", "F", "M").add("b", "F", "M").build());
        int chromosomes = 20;
        for (int c = 1; c <= chromosomes; c++) {
            builder.marker(
                    new Marker("M" + c, "" + c, 0, new TreeMap<>(Map.of("1", 0.5, "2", 0.5))),
                    Map.of("a", List.of("1", "2"), "b", List.of("1", "2")));
        }
        Supplier<IbdSolver> sibs =
                () -> IbdSolver.of(builder.build()).query(List.of("a", "b")).at(new Positions.Markers());
        double exact = sibs.get().sharing().rows().toList().get(0).kinship();
        List<PairSharing> rows =
                sibs.get().method(IbdMethod.RAMS).draws(400).sharing().rows().toList();
        double[] scores = rows.stream()
                .mapToDouble(row -> (row.kinship() - exact) / row.standardError())
                .toArray();
        assertEquals(chromosomes, scores.length);
        double mean = Arrays.stream(scores).average().orElseThrow();
        double variance = Arrays.stream(scores)
                        .map(score -> (score - mean) * (score - mean))
                        .sum()
                / (chromosomes - 1);
        assertEquals(0, mean, 4 / Math.sqrt(chromosomes));
        assertEquals(1, Math.sqrt(variance), 4 / Math.sqrt(2 * chromosomes));
    }
}
