package org.cutset.pedigree.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedPanel;
import org.cutset.solve.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelQualityTest {
    private static final Pedigree TRIO = Pedigree.builder()
            .add("S", null, null)
            .add("D", null, null)
            .add("K", "S", "D")
            .build();

    @TempDir
    Path folder;

    /** Each row is an ID, a colon, and a digit for each marker. */
    private Imputer imputer(Pedigree pedigree, String... rows) throws IOException {
        String header = IntStream.range(0, rows[0].split(":")[1].length())
                .mapToObj(m -> ",m" + m)
                .collect(Collectors.joining("", "id", "\n"));
        return Imputer.of(
                pedigree,
                Files.writeString(
                        folder.resolve("calls.csv"),
                        header
                                + Arrays.stream(rows)
                                        .map(row -> row.split(":")[0] + row.split(":")[1].replaceAll(".", ",$0") + "\n")
                                        .collect(Collectors.joining())));
    }

    private static PanelQuality quality(Imputer imputer) {
        try (Imputation result = imputer.run()) {
            return result.quality();
        }
    }

    @Test
    void aLoneCallIsWrongAsBayesSaysInEveryBlock() throws IOException {
        PanelQuality quality = quality(imputer(TRIO, "S:" + "209".repeat(100), "D:" + "999".repeat(100))
                .frequency(0.2)
                .errorRate(0.1));
        double rare = 0.05 * 0.96 / (0.9 * 0.04 + 0.05 * 0.96);
        double common = 0.05 * 0.36 / (0.9 * 0.64 + 0.05 * 0.36);
        assertArrayEquals(
                new double[] {rare, common, 0},
                quality.markers().subList(297, 300).stream()
                        .mapToDouble(PanelQuality.MarkerFigures::expectedErrors)
                        .toArray(),
                1e-6);
        assertEquals(
                List.of(1, 0, 200, 0),
                List.of(
                        quality.markers().get(298).calls(),
                        quality.markers().get(299).calls(),
                        quality.individuals().get(0).calls(),
                        quality.individuals().get(1).calls()));
        assertEquals(100 * (rare + common), quality.individuals().get(0).expectedErrors(), 1e-3);
    }

    /** Of 400 markers at an error rate of 0.01, more than 4 + 5 * 2 + 1 must conflict; at 0.0001, more than 1%. */
    @ParameterizedTest
    @CsvSource({"0.01,15,false", "0.01,16,true", "0.0001,4,false", "0.0001,5,true"})
    void aParentIsContradictedOnlyBeyondWhatErrorsExplain(double errorRate, int conflicts, boolean named)
            throws IOException {
        String dam = "1".repeat(360) + "2".repeat(40) + "90";
        String sire = "2" + "1".repeat(400 - conflicts) + "2".repeat(conflicts - 1) + "99";
        List<PanelQuality.Parentage> found = quality(
                        imputer(TRIO, "K:" + "0".repeat(401) + "9", "S:" + sire, "D:" + dam)
                                .errorRate(errorRate))
                .contradicted();
        assertEquals(
                List.of(
                                new PanelQuality.Parentage("K", "D", "dam", 40, 400),
                                new PanelQuality.Parentage("K", "S", "sire", conflicts, 400))
                        .subList(0, named ? 2 : 1),
                found);
    }

    @Test
    void theHoldoutsFiguresAreThoseOfItsDosages() throws IOException {
        Pedigree herd = Populations.closed(10, 3, 2, new SplittableRandom(1));
        SimulatedPanel panel = new SimulatedPanel(herd, 9, 0, 1);
        String[] rows = IntStream.range(0, 30)
                .mapToObj(i -> herd.ids().get(i) + ":"
                        + IntStream.range(0, 9)
                                .mapToObj(m -> "" + panel.calls(m)[i])
                                .collect(Collectors.joining()))
                .toArray(String[]::new);
        try (Imputation result = imputer(herd, rows).holdout(0.2, 1).run()) {
            Map<Integer, float[]> hidden = new HashMap<>();
            result.forEachIndividual((id, dosages) -> hidden.put(herd.indexOf(id), dosages.clone()));
            result.quality().individuals().forEach(typed -> hidden.remove(herd.indexOf(typed.id())));
            DoubleStream.Builder calls = DoubleStream.builder();
            DoubleStream.Builder dosages = DoubleStream.builder();
            double squares = 0;
            for (int m = 0; m < 9; m++) {
                int marker = m;
                int[] truth = panel.calls(m);
                double meanCall =
                        hidden.keySet().stream().mapToInt(i -> truth[i]).sum() / 6.0;
                double meanDosage =
                        hidden.values().stream().mapToDouble(own -> own[marker]).sum() / 6;
                for (Map.Entry<Integer, float[]> one : hidden.entrySet()) {
                    calls.add(truth[one.getKey()] - meanCall);
                    dosages.add(one.getValue()[m] - meanDosage);
                    squares += Math.pow(truth[one.getKey()] - one.getValue()[m], 2);
                }
            }
            PanelQuality.Holdout figures = result.quality().holdout().orElseThrow();
            assertEquals(List.of(6, 54L), List.of(figures.individuals(), figures.calls()));
            assertEquals(Math.sqrt(squares / 54), figures.rootMeanSquareError(), 1e-4);
            assertEquals(
                    new PearsonsCorrelation()
                            .correlation(
                                    calls.build().toArray(), dosages.build().toArray()),
                    figures.correlation(),
                    1e-4);
        }
    }

    @Test
    void aHiddenStrangerIsGuessedAtTheCommonestGenotype() throws IOException {
        PanelQuality quality =
                quality(imputer(TRIO, "S:00129", "D:00129").frequency(0.2).holdout(0.1, 1));
        PanelQuality.Holdout figures = quality.holdout().orElseThrow();
        assertEquals(
                List.of(1, 4L, 0.5, 0.0),
                List.of(figures.individuals(), figures.calls(), figures.concordance(), figures.correlation()));
        assertThrows(InvalidInputException.class, imputer(TRIO, "S:012").holdout(0.5, 1)::run);
    }

    @ParameterizedTest
    @CsvSource({"3,1000000000,EXACT", "3,100000,ITERATIVE_PEELING", "12,1000000000,ITERATIVE_PEELING"})
    void autoIsExactOnlyWhereThatIsCheapAndFits(int generations, long memory, Method method) throws IOException {
        Pedigree herd = Populations.closed(generations * 4, generations, generations, new SplittableRandom(1));
        Imputer imputer = imputer(herd, "1:012", "2:110").frequency(0.5);
        try (Imputation result = imputer.memory(memory).run()) {
            assertEquals(method, result.method());
        }
        assertThrows(LimitExceededException.class, imputer.memory(2000)::run);
    }

    @Test
    void aVcfOfManySamplesHasThemAllAndMayBeCompressed() throws IOException {
        Pedigree herd = Populations.livestock(1500, 1, new SplittableRandom(1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Imputation result =
                imputer(herd, "L1:01", "L1500:21").frequency(0.5).errorRate(0).run()) {
            result.writeVcf(out, true);
        }
        List<String> lines = new String(
                        new GZIPInputStream(new ByteArrayInputStream(out.toByteArray())).readAllBytes(), UTF_8)
                .lines()
                .toList();
        String[] site = lines.get(lines.size() - 2).split("\t");
        assertEquals(
                List.of(1509, "0", "1", "m0", "FAF=0.500000", "0/1", "1/1"),
                List.of(
                        site.length,
                        site[0],
                        site[1],
                        site[2],
                        site[7],
                        site[1400].substring(0, 3),
                        site[1508].substring(0, 3)));
        assertTrue(lines.contains("##contig=<ID=0>"));
    }
}
