package org.cutset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Outputs that are pipes, that fail, or that are inputs too. */
@EnabledOnOs(OS.LINUX)
class OutputsTest {
    @TempDir
    Path folder;

    @Test
    void anOutputNeverReplacesStandardInput() throws IOException, InterruptedException {
        Path mine = Files.copy(Path.of("../testdata/kennel.csv"), folder.resolve("mine.csv"));
        Cli.of(Cli.process("-Xmx256m", "infer", "-", "--recessive", 0.1, "-o", mine)
                        .redirectInput(mine.toFile()))
                .assertRefused(2, "also an input");
        assertEquals(-1, Files.mismatch(mine, Path.of("../testdata/kennel.csv")));
    }

    @Test
    void genotypesMayComeFromStandardInput() throws IOException, InterruptedException {
        Path vcf = folder.resolve("calls.vcf.gz");
        Cli.run("impute @chip.csv --genotypes @chip.bed -o", vcf);
        Cli piped =
                Cli.of(Cli.process("-Xmx256m", "impute", "../testdata/chip.csv", "--genotypes", "-", "--format", "csv")
                        .redirectInput(vcf.toFile()));
        assertEquals(201, piped.out().lines().count(), piped.err());
        assertEquals(Cli.run("impute @chip.csv --format csv --genotypes", vcf).out(), piped.out());
    }

    @Test
    @Timeout(60)
    void aPipeIsWrittenIntoAndNotReplaced() throws IOException, InterruptedException {
        Path pipe = folder.resolve("out.csv");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            String shown = Cli.run("infer @rain.json --format csv -o", pipe).out();
            assertFalse(Files.isRegularFile(pipe));
            assertEquals(shown, new String(reader.getInputStream().readAllBytes(), UTF_8));
        } finally {
            reader.destroy();
        }
    }
}
