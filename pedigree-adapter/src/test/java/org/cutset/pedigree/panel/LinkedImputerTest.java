package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.spi.simulation.DroppedHaplotypes;
import org.cutset.pedigree.spi.simulation.TwoChips;
import org.cutset.solve.Method;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LinkedImputerTest {
    private static final int MARKERS = 500;
    private static final Pedigree HERD = Populations.closed(100, 4, 5, new SplittableRandom(1));
    private static final DroppedHaplotypes TRUTH = new DroppedHaplotypes(HERD, MARKERS, 0.2, new SplittableRandom(2));
    private static final int[] YOUNGEST =
            IntStream.range(300, 400).filter(i -> i % 3 > 0).toArray();

    @TempDir
    static Path folder;

    private static Path calls;
    private static LinkedResult whole;

    /** The sires and every third animal are dense. */
    @BeforeAll
    static void typeTheHerd() throws IOException {
        BitSet dense = new BitSet();
        IntStream.range(0, HERD.size()).map(HERD::sireOf).filter(i -> i >= 0).forEach(dense::set);
        IntStream.range(0, HERD.size()).filter(i -> i % 3 == 0).forEach(dense::set);
        List<int[]> byMarker = IntStream.range(0, MARKERS)
                .mapToObj(new TwoChips(TRUTH, dense, 0.001, 3)::calls)
                .toList();
        Stream<String> rows = IntStream.range(0, HERD.size())
                .mapToObj(i -> row(id(i), m -> "" + byMarker.get(m)[i]).replace(",3", ","));
        calls = Files.write(
                folder.resolve("calls.csv"),
                Stream.concat(Stream.of(row("id", m -> "m" + m)), rows).toList());
        whole = LinkedResult.of(Imputer.of(HERD, calls).threads(1));
    }

    private static String id(int individual) {
        return individual < 0 ? null : HERD.ids().get(individual);
    }

    private static String row(String first, IntFunction<String> cell) {
        return first
                + IntStream.range(0, MARKERS).mapToObj(m -> "," + cell.apply(m)).collect(Collectors.joining());
    }

    /** The mean square error of some individuals' dosages. */
    private static double error(Map<String, float[]> dosages, int... individuals) {
        return IntStream.range(0, MARKERS)
                .mapToDouble(m -> {
                    int[] truth = TRUTH.genotypes(m);
                    return Arrays.stream(individuals)
                            .mapToDouble(i -> Math.pow(dosages.get(id(i))[m] - truth[i], 2))
                            .average()
                            .orElseThrow();
                })
                .average()
                .orElseThrow();
    }

    @Test
    void linkageFillsTheSparseChipFarBetterThanRelativesAlone() throws IOException {
        Map<String, float[]> alone = new HashMap<>();
        try (Imputation result = Imputer.of(HERD, calls).run()) {
            result.forEachIndividual((id, row) -> alone.put(id, row.clone()));
            assertEquals(Optional.empty(), result.linked());
        }
        assertTrue(error(whole.dosages(), YOUNGEST) < error(alone, YOUNGEST) / 8);
        assertEquals(List.of(), whole.quality().contradicted());
    }

    @Test
    void foundersGainFromCopyingWhichAGivenFrequencyTurnsOff() throws IOException {
        int[] founders = IntStream.range(0, 100).toArray();
        LinkedResult without = LinkedResult.of(Imputer.of(HERD, calls).frequency(0.5));
        assertTrue(error(whole.dosages(), founders) < 0.6 * error(without.dosages(), founders));
    }

    @Test
    void threadsChangeNothing() throws IOException {
        LinkedResult shared = LinkedResult.of(Imputer.of(HERD, calls).threads(3));
        assertEquals(whole.vcf(), shared.vcf());
        assertEquals(whole.quality(), shared.quality());
        assertEquals(whole.crossovers(), shared.crossovers());
    }

    @Test
    void chromosomesSideBySideGiveTheNumbersOfAClusterThatRunsEachTwice() throws IOException {
        Stream<String> places =
                IntStream.range(0, MARKERS).mapToObj(m -> "m" + m + "," + (1 + m / 180) + "," + m / 5.0);
        Path map = Files.write(
                folder.resolve("map.csv"),
                Stream.concat(Stream.of("marker,chromosome,position"), places).toList());
        Imputer imputer = Imputer.of(HERD, calls).map(map).holdout(0.2, 1).threads(2);
        LinkedResult here = LinkedResult.of(imputer);
        LinkedResult there = LinkedResult.of(imputer.on(new Cluster() {
            @Override
            public <R extends Serializable> R run(Cluster.Work<R> work, int tasks, IntConsumer done) {
                IntStream.range(0, tasks).forEach(work::run);
                return IntStream.range(0, tasks)
                        .mapToObj(k -> work.run(tasks - 1 - k))
                        .reduce(work::merge)
                        .orElseThrow();
            }
        }));
        assertEquals(3, here.figures().chromosomes().size());
        assertEquals(
                List.of(here.vcf(), here.quality(), here.figures(), here.crossovers()),
                List.of(there.vcf(), there.quality(), there.figures(), there.crossovers()));
    }

    @Test
    void theVcfHasThePaternalAlleleFirst() {
        List<String[]> sites = whole.sites();
        int[] counts = new int[2];
        for (int m = 0; m < MARKERS; m++) {
            for (int i : YOUNGEST) {
                String[] fields = sites.get(m)[9 + i].split("[:,]");
                assertEquals(
                        Double.parseDouble(fields[4]),
                        Double.parseDouble(fields[5]) + Double.parseDouble(fields[6]),
                        2e-4);
                if (fields[0].matches("0\\|1|1\\|0")) {
                    counts[fields[0].startsWith("1") == TRUTH.isPaternal(i, m) ? 0 : 1]++;
                }
            }
        }
        assertEquals("GT:GP:DS:HDS", sites.get(0)[8]);
        assertTrue(counts[0] > 10_000 && counts[1] < counts[0] / 50, Arrays.toString(counts));
    }

    /** The 200 meioses of the youngest have a crossover each, on average, and those near an end cannot be seen. */
    @Test
    void aboutOneCrossoverIsFoundInAMorgan() {
        List<Crossover> found = whole.crossovers().stream()
                .filter(one -> HERD.indexOf(one.id()) >= 300)
                .toList();
        assertEquals(0.8 * 200, found.size(), 4 * Math.sqrt(200));
        assertEquals(
                whole.crossovers().size(), whole.figures().chromosomes().get(0).crossovers());
    }

    /** The five founder sires have 100 offspring, and their phases are known only from those. */
    @Test
    void theCrossoversFromFoundersAreRealAndMostAreFound() {
        List<Crossover> found = whole.crossovers().stream()
                .filter(one -> HERD.sireOf(HERD.indexOf(one.parent())) < 0)
                .toList();
        long real = found.stream().filter(LinkedImputerTest::isReal).count();
        assertTrue(real >= 0.9 * found.size() && real >= 60, real + " of " + found.size());
    }

    /** Whether the sire's true copy differs between the nearest markers that show it, from the two named outwards. */
    private static boolean isReal(Crossover crossover) {
        int child = HERD.indexOf(crossover.id());
        int sire = HERD.sireOf(child);
        IntPredicate shows = m -> TRUTH.genotypes(m)[sire] == 1;
        int from = Integer.parseInt(crossover.from().substring(1));
        int to = Integer.parseInt(crossover.to().substring(1));
        return IntStream.concat(
                                IntStream.iterate(from, m -> m >= 0, m -> m - 1)
                                        .filter(shows)
                                        .limit(1),
                                IntStream.range(to, MARKERS).filter(shows).limit(1))
                        .mapToObj(m -> TRUTH.isPaternal(child, m) == TRUTH.isPaternal(sire, m))
                        .distinct()
                        .count()
                == 2;
    }

    @Test
    void windowsLoseLittleAndNameTheirPhaseSets() throws IOException {
        LinkedResult cut = LinkedResult.of(Imputer.of(HERD, calls).memory(3_500_000));
        int windows = cut.figures().chromosomes().get(0).windows();
        assertTrue(windows > 1);
        assertTrue(error(cut.dosages(), YOUNGEST) < 1.5 * error(whole.dosages(), YOUNGEST));
        assertEquals(1, (double) cut.crossovers().size() / whole.crossovers().size(), 0.2);
        assertEquals(
                windows,
                cut.sites().stream()
                        .map(site -> site[9].split(":")[4])
                        .distinct()
                        .count());
        assertThrows(
                LimitExceededException.class, Imputer.of(HERD, calls).linked().memory(500_000)::run);
    }

    @Test
    void anAnimalWithAWrongSireIsNamedAndSpoilsNoSib() throws IOException {
        int stray = 300;
        int sire = HERD.sireOf(302);
        PedigreeBuilder builder = Pedigree.builder();
        IntStream.range(0, HERD.size())
                .forEach(i -> builder.add(id(i), id(i == stray ? sire : HERD.sireOf(i)), id(HERD.damOf(i))));
        LinkedResult result = LinkedResult.of(Imputer.of(builder.build(), calls));
        assertEquals(
                List.of(id(stray) + " " + id(sire)),
                result.quality().contradicted().stream()
                        .map(one -> one.id() + " " + one.parent())
                        .toList());
        int[] sibs = Arrays.stream(YOUNGEST).filter(i -> HERD.sireOf(i) == sire).toArray();
        assertEquals(error(whole.dosages(), sibs), error(result.dosages(), sibs), 0.002);
        assertEquals(0, error(result.dosages(), stray), 0.01);
    }

    @Test
    void theHeldOutKeepTheSparseChipAndTheirFiguresAreThoseOfTheirDosages() throws IOException {
        LinkedResult result = LinkedResult.of(Imputer.of(HERD, calls).holdout(0.3, 1));
        LinkedFigures figures = result.figures();
        assertEquals(50, figures.sparseMarkers());
        assertEquals(450, figures.byMarker().size());
        int[] hidden = figures.byIndividual().stream()
                .mapToInt(one -> HERD.indexOf(one.name()))
                .toArray();
        PanelQuality.Holdout all = result.quality().holdout().orElseThrow();
        assertEquals(450L * hidden.length, all.calls());
        // A typing error adds about 0.002.
        assertEquals(error(result.dosages(), hidden) / 0.9 + 0.002, Math.pow(all.rootMeanSquareError(), 2), 0.003);
        assertTrue(error(result.dosages(), hidden) > 5 * error(whole.dosages(), hidden));
        for (List<LinkedFigures.Accuracy> rows : List.of(figures.byIndividual(), figures.byMarker())) {
            assertEquals(
                    all.concordance(),
                    rows.stream()
                            .mapToDouble(LinkedFigures.Accuracy::concordance)
                            .average()
                            .orElseThrow(),
                    1e-9);
        }
        assertEquals(
                all.calls(),
                figures.calibration().stream()
                        .mapToLong(LinkedFigures.Calibration::calls)
                        .sum());
        for (LinkedFigures.Calibration group : figures.calibration()) {
            assertTrue(group.claimed() >= group.from() && group.claimed() <= group.to());
            // Errors come in runs along a chromosome, of about ten markers.
            assertEquals(group.claimed(), group.right(), 3 * Math.sqrt(10 * 0.25 / group.calls()));
        }
    }

    @Test
    void choicesThatCannotServeAreRefused() {
        Stream.of(
                        Imputer.of(HERD, calls).linked().errorRate(0),
                        Imputer.of(HERD, calls).linked().method(Method.EXACT),
                        Imputer.of(HERD, calls).map(calls))
                .forEach(imputer -> assertTrue(assertThrows(InvalidInputException.class, imputer::run)
                        .getMessage()
                        .contains("linked")));
    }
}
