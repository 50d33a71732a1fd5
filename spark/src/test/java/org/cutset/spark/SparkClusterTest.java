package org.cutset.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.format.Pedigrees;
import org.cutset.pedigree.panel.Cluster;
import org.cutset.pedigree.panel.Imputation;
import org.cutset.pedigree.panel.Imputer;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedPanel;
import org.cutset.solve.Method;
import org.cutset.spark.internal.SparkProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkClusterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"exact,80,false", "iterative-peeling,900,false", "auto,200,true"})
    void sparkGivesTheSameNumbers(String method, int size, boolean linked) throws IOException {
        Pedigree pedigree = Populations.kennel(size, new SplittableRandom(1));
        int[] typed = IntStream.range(0, size).filter(i -> i % 3 > 0).toArray();
        Path bed = folder.resolve("chip.bed");
        try (OutputStream out = Files.newOutputStream(bed)) {
            new SimulatedPanel(pedigree, 600, 0.01, 1).writeBed(typed, false, out);
        }
        Files.write(
                folder.resolve("chip.fam"),
                Arrays.stream(typed)
                        .mapToObj(i -> "0 " + pedigree.ids().get(i) + " 0 0 0 0")
                        .toList());
        Files.write(
                folder.resolve("chip.bim"),
                IntStream.range(0, 600)
                        .mapToObj(m -> (1 + m / 250) + " m" + m + " " + (m + 1) + " " + m + " A C")
                        .toList());
        Imputer imputer = Imputer.of(pedigree, bed).method(Method.of(method)).holdout(0.1, 1);
        if (linked) {
            imputer.linked();
        }
        try (Imputation here = imputer.run();
                Imputation there = imputer.on(new SparkProvider().at("local[2]", warning -> {}))
                        .run()) {
            assertEquals(here.quality(), there.quality());
            assertEquals(here.linked(), there.linked());
            assertArrayEquals(vcf(here), vcf(there));
        }
    }

    private static byte[] vcf(Imputation result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        result.writeVcf(out, false);
        return out.toByteArray();
    }

    @Test
    void aWorkerThatCannotSeeTheGenotypesSaysWhatMustBeShared() throws IOException {
        for (String suffix : List.of("bed", "bim", "fam")) {
            Files.copy(Path.of("../testdata/chip." + suffix), folder.resolve("chip." + suffix));
        }
        Cluster elsewhere = new Cluster() {
            @Override
            public <R extends Serializable> R run(Cluster.Work<R> work, int tasks, IntConsumer done) {
                assertTrue(folder.resolve("chip.bed").toFile().delete());
                return new SparkProvider().at("local[1]", warning -> {}).run(work, tasks, done);
            }
        };
        Imputer imputer = Imputer.of(
                        Pedigrees.read(Path.of("../testdata/chip.csv"), ReadOptions.defaults()),
                        folder.resolve("chip.bed"))
                .on(elsewhere);
        String message = assertThrows(InvalidInputException.class, imputer::run).getMessage();
        assertTrue(message.contains("every machine must see workFolder() and the .bed at the same path"), message);
    }
}
