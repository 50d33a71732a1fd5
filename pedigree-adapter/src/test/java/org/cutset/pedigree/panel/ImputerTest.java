package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.network.Marginals;
import org.cutset.network.Model;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedPanel;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import org.cutset.spi.output.ScratchFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImputerTest {
    /** Full sibs, half sibs, a selfing and an unknown parent, with no loop. */
    private static final Pedigree TREE = Pedigree.builder()
            .add("c", "a", "b")
            .add("d", "a", "b")
            .add("e", "a", "b")
            .add("f", "a", null)
            .add("g", "c", "c")
            .add("h", "c", "c")
            .add("i", "f", "j")
            .build();

    private static final String TABLE = "id,m1,m2\nd,0,NA\ng,1,2\ni,2,1\n";
    private static final String VCF =
            "##fileformat=VCFv4.4\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\td\tg\ti\n"
                    + "1\t5\tm1\tA\tT\t.\t.\t.\tGT:DP\t0/0:3\t|1|0\t1/1:9\n"
                    + "1\t6\tthree\tA\tT,G\t.\t.\t.\tGT\t0/2\t0/0\t0/0\n"
                    + "X\t7\tsex\tA\tT\t.\t.\t.\tGT\t0/0\t0/0\t0/0\n"
                    + "2\t7\thaploid\tA\tT\t.\t.\t.\tGT\t0\t0/0\t0/0\n"
                    + "2\t8\tm2\tA\tT\t.\t.\t.\tGT\t./1\t1/1\t0|1\n";

    @TempDir
    Path folder;

    @Property(tries = 12, seed = "2")
    void bothMethodsAgreeWithInferenceAtOneLocus(@ForAll long seed, @ForAll boolean exact) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Integer> calls = TREE.ids().stream()
                .filter(id -> id.equals("g") || random.nextBoolean())
                .collect(Collectors.toMap(id -> id, _id -> random.nextInt(3)));
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path file = Files.write(
                    scratch.path().resolve("t.txt"),
                    calls.entrySet().stream()
                            .map(call -> call.getKey() + " " + call.getValue())
                            .toList());
            Map<String, float[]> dosages = dosages(Imputer.of(TREE, file)
                    .frequency(0.3)
                    .errorRate(0.02)
                    .method(exact ? Method.EXACT : Method.ITERATIVE_PEELING));
            Marginals marginals = infer(calls, 0.3, 0.02).marginals();
            dosages.forEach((id, own) -> assertEquals(
                    marginals.marginal(id).probability("A/a")
                            + 2 * marginals.marginal(id).probability("a/a"),
                    own[0],
                    exact ? 1e-4 : 2e-3));
        }
    }

    @Test
    void theFrequencyMaximizesTheLikelihood() throws IOException {
        try (Imputation result = Imputer.of(TREE, write("t.csv", TABLE)).run()) {
            double found = result.quality().markers().get(0).frequency();
            DoubleUnaryOperator log = frequency -> infer(Map.of("d", 0, "g", 1, "i", 2), frequency, 0.001)
                    .logLikelihood()
                    .value();
            assertTrue(log.applyAsDouble(found)
                    > Math.max(log.applyAsDouble(found - 1e-4), log.applyAsDouble(found + 1e-4)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d 0 9\ng 1 2\ni 2 1",
                "\uFEFFChip 7\r\n\r\nAnimal;m1;m2\r\nd;0,0;\r\ng;1;2\r\ni;2;1\r\n",
                "tag\tm1\tm2\nd\t0\t.\ng\t1\t2\ni\t2\t1\n",
                "FID IID PAT MAT SEX PHENOTYPE m1 m2\n1 d 0 0 0 -9 0 NA\n1 g 0 0 0 -9 1 2\n1 i 0 0 0 -9 2 1\n",
                VCF
            })
    void everyLayoutReadsAlike(String text) throws IOException {
        assertSame(Imputer.of(TREE, write("plain.csv", TABLE)), Imputer.of(TREE, write("other.txt", text)), 0);
    }

    @Test
    void aWrittenVcfReadsBackAndUnusableMarkersAreCounted() throws IOException {
        try (Imputation result = Imputer.of(TREE, write("in.vcf", VCF)).run();
                OutputStream out = Files.newOutputStream(folder.resolve("out.vcf.gz"))) {
            assertEquals(
                    List.of(List.of("three"), List.of("sex"), List.of("haploid")),
                    List.copyOf(result.skipped().values()));
            result.writeVcf(out, true);
        }
        try (Imputation again = Imputer.of(TREE, folder.resolve("out.vcf.gz")).run()) {
            assertEquals(List.of(new Snp("m1", "1", 5, "A", "T"), new Snp("m2", "2", 8, "A", "T")), again.markers());
            assertEquals(TREE.size(), again.quality().individuals().size());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,m/d,3 | line 2: '3' at the marker 'm'",
                "id,m/z,1 | 'z' is not in the pedigree",
                "d 1/d 2 | a second time",
                "d 1 2/g 1 | line 2: the row has 2"
            })
    void badTablesAreRefused(String text, String cause) throws IOException {
        String message = assertThrows(
                        InvalidInputException.class,
                        Imputer.of(TREE, write("bad.csv", text.replace('/', '\n')))
                                .workFolder(folder)::run)
                .getMessage();
        assertTrue(message.contains(cause), message);
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void aConflictIsImpossibleWithoutErrors() throws IOException {
        assertThrows(
                ImpossibleDataException.class,
                Imputer.of(TREE, write("t.txt", "a 0\nc 2\n")).errorRate(0)::run);
    }

    @Tag("slow")
    @Test
    void aLargeTableShowsAWrongSireAndNeedsLittleMemory() throws IOException {
        Pedigree herd = Populations.livestock(1200, 4, new SplittableRandom(1));
        SimulatedPanel panel = new SimulatedPanel(herd, 500, 0.001, 1);
        List<int[]> calls = IntStream.range(0, 500).mapToObj(panel::calls).toList();
        // The last animal's sample is really the first's, who is no relative.
        Path file = Files.write(
                folder.resolve("t.txt"),
                IntStream.range(0, 1200)
                        .mapToObj(i -> herd.ids().get(i)
                                + calls.stream()
                                        .map(marker -> " " + marker[i == 1199 ? 298 : i])
                                        .collect(Collectors.joining()))
                        .toList());
        try (Imputation result = Imputer.of(herd, file).holdout(0.05, 1).run()) {
            assertEquals(
                    Set.of("L1200"),
                    result.quality().contradicted().stream()
                            .map(PanelQuality.Parentage::id)
                            .collect(Collectors.toSet()));
            assertEquals(
                    "L1200",
                    Collections.max(
                                    result.quality().individuals(),
                                    Comparator.comparingDouble(PanelQuality.IndividualFigures::expectedErrors))
                            .id());
            // Two typed parents alone give a correlation of the root of one half.
            assertTrue(result.quality().holdout().orElseThrow().correlation() > 0.65);
        }
        assertSame(
                Imputer.of(herd, file).threads(1),
                Imputer.of(herd, file).threads(3).memory(1 << 21),
                0);
    }

    @Test
    void aSireOfThousandsStaysInRange() throws IOException {
        PedigreeBuilder builder = Pedigree.builder();
        IntStream.range(0, 3000).forEach(i -> builder.add("c" + i, "sire", i < 1500 ? "dam" : null));
        Path file = Files.write(
                folder.resolve("t.txt"),
                IntStream.range(0, 3000)
                        .mapToObj(i -> "c" + i + " " + (i % 2 + i / 2 % 2) + " 0")
                        .toList());
        Imputer exact = Imputer.of(builder.build(), file).method(Method.EXACT);
        assertArrayEquals(new float[] {1, 0}, dosages(exact).get("sire"));
        assertSame(exact, Imputer.of(builder.build(), file).method(Method.ITERATIVE_PEELING), 2e-3f);
    }

    private static void assertSame(Imputer some, Imputer other, float within) throws IOException {
        Map<String, float[]> others = dosages(other);
        dosages(some).forEach((id, own) -> assertArrayEquals(own, others.get(id), within));
    }

    private static Map<String, float[]> dosages(Imputer imputer) throws IOException {
        Map<String, float[]> all = new HashMap<>();
        try (Imputation result = imputer.run()) {
            result.forEachIndividual((id, dosages) -> all.put(id, dosages.clone()));
        }
        return all;
    }

    private static Solution infer(Map<String, Integer> calls, double frequency, double errorRate) {
        List<Observation> seen = calls.entrySet().stream()
                .<Observation>map(call -> new Observation.Genotype(
                        call.getKey(), List.of("A/A", "A/a", "a/a").get(call.getValue())))
                .toList();
        Model model =
                new PedigreeSpec(TREE, Locus.recessive(frequency).withErrorRate(errorRate), seen, List.of()).toModel();
        return Solver.of(model.network()).given(model.evidence()).solve();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aLargeTableKeepsLinesThatStartWithAHash() throws IOException {
        Pedigree pedigree = Pedigree.builder().add("#12", "a", "b").build();
        String padding = ("# " + "-".repeat(1000) + "\n").repeat(1100);
        Path file = write("large.txt", "#id|first|second\n" + padding + "#12|2|0\na|1|1\n");
        try (Imputation result = Imputer.of(pedigree, file).run()) {
            assertEquals(
                    List.of("first", "second"),
                    result.markers().stream().map(Snp::name).toList());
            assertEquals(2, result.quality().individuals().size());
        }
    }
}
