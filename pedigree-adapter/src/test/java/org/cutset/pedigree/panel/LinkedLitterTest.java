package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A sire has the counted allele all along the copy from his own sire, and his mate lacks it. So each call of a pup
 * shows which copy the pup took. There are two chromosomes, with markers 1 cM apart.
 */
class LinkedLitterTest {
    private static final int LENGTH = 60;
    private static final int MARKERS = 2 * LENGTH;
    private static final int DENSE = 8;
    private static final int PUPS = 12;

    /** The other pups are typed at one marker in so many. */
    private static final int SPARSE_STEP = 10;

    @TempDir
    Path folder;

    /** A dense pup changes copies once, before this marker of the second chromosome. */
    private static int firstAfterCrossover(int pup) {
        return LENGTH + 15 + 4 * pup;
    }

    private static int genotype(int pup, int marker) {
        return pup < DENSE && marker >= firstAfterCrossover(pup) ? 1 - pup % 2 : pup % 2;
    }

    private static String row(String id, IntFunction<Object> cell) {
        return id
                + IntStream.range(0, MARKERS).mapToObj(m -> "," + cell.apply(m)).collect(Collectors.joining());
    }

    private Imputer imputer() throws IOException {
        PedigreeBuilder family =
                Pedigree.builder().add("sire", "grandsire", "granddam").add("selfed", "stranger", "stranger");
        List<String> rows = new ArrayList<>(List.of(
                row("id", m -> "m" + m),
                row("grandsire", _m -> 2),
                row("granddam", _m -> 0),
                row("sire", _m -> 1),
                row("dam", _m -> 0)));
        IntStream.range(0, PUPS).forEach(pup -> {
            family.add("pup" + pup, "sire", "dam");
            rows.add(row("pup" + pup, m -> pup < DENSE || m % SPARSE_STEP == 0 ? genotype(pup, m) : ""));
        });
        List<String> map = new ArrayList<>(List.of("marker,chromosome,cM"));
        IntStream.range(0, MARKERS).forEach(m -> map.add("m" + m + "," + (1 + m / LENGTH) + "," + (1 + m % LENGTH)));
        return Imputer.of(family.build(), Files.write(folder.resolve("calls.csv"), rows))
                .map(Files.write(folder.resolve("map.csv"), map))
                .frequency(0.5)
                .threads(1);
    }

    private static int number(String marker) {
        return Integer.parseInt(marker.substring(1));
    }

    @Test
    void eachCrossoverIsFoundOnceBetweenMarkersCloseToIt() throws IOException {
        LinkedResult result = LinkedResult.of(imputer());
        assertEquals(DENSE, result.crossovers().size());
        for (int pup = 0; pup < DENSE; pup++) {
            Crossover found = result.crossovers().get(pup);
            assertEquals(List.of("pup" + pup, "sire", "2"), List.of(found.id(), found.parent(), found.chromosome()));
            assertEquals(firstAfterCrossover(pup) - 1.5, number(found.from()), 0.5);
            assertEquals(firstAfterCrossover(pup) + 0.5, number(found.to()), 0.5);
        }
        assertEquals(
                List.of(
                        new LinkedFigures.ChromosomeFigures("1", LENGTH, LENGTH - 1, 1, 0),
                        new LinkedFigures.ChromosomeFigures("2", LENGTH, LENGTH - 1, 1, DENSE)),
                result.figures().chromosomes());
    }

    @Test
    void aSparsePupIsFilledInAsHaldanesMapSays() throws IOException {
        LinkedResult result = LinkedResult.of(imputer());
        for (int marker = 51; marker < LENGTH; marker++) {
            double recombination = (1 - Math.exp(-0.02 * (marker - 50))) / 2;
            assertEquals(recombination, result.dosage("pup10", marker), 0.003);
            assertEquals(1 - recombination, result.dosage("pup11", marker), 0.003);
        }
    }

    /** The fields of an individual at the first marker. */
    private static String[] fields(LinkedResult result, String id) {
        List<String> header = result.vcf()
                .lines()
                .filter(line -> line.startsWith("#CHROM"))
                .flatMap(line -> Stream.of(line.split("\t")))
                .toList();
        return result.sites().get(0)[header.indexOf(id)].split("[:,]");
    }

    private static double[] figures(String[] fields) {
        return Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theVcfHasThePhaseAndAllowsForSelfingWhereThereAreNoData() throws IOException {
        LinkedResult result = LinkedResult.of(imputer());
        assertEquals("1|0", fields(result, "pup1")[0]);
        assertArrayEquals(new double[] {0, 1, 0, 1, 1, 0}, figures(fields(result, "pup1")), 0.002);
        assertArrayEquals(new double[] {0.375, 0.25, 0.375, 1, 0.5, 0.5}, figures(fields(result, "selfed")), 0.002);
    }

    @Test
    void theHeldOutKeepTheSparseChipAndEveryOtherCallIsScored() throws IOException {
        LinkedFigures figures = LinkedResult.of(imputer().holdout(0.25, 1)).figures();
        int hidden = MARKERS - MARKERS / SPARSE_STEP;
        assertEquals(MARKERS / SPARSE_STEP, figures.sparseMarkers());
        assertEquals(
                List.of(hidden, hidden, hidden),
                figures.byIndividual().stream()
                        .map(LinkedFigures.Accuracy::calls)
                        .toList());
        assertEquals(
                3 * hidden,
                figures.calibration().stream()
                        .mapToLong(LinkedFigures.Calibration::calls)
                        .sum());
        // Only between the two sparse markers round its crossover can a pup's call come back wrong.
        List<LinkedFigures.Accuracy> pups = figures.byIndividual().stream()
                .filter(one -> one.name().startsWith("pup"))
                .toList();
        assertFalse(pups.isEmpty());
        pups.forEach(one -> assertTrue(one.concordance() > 1 - (double) SPARSE_STEP / hidden, one::toString));
    }
}
