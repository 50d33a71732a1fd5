package org.cutset.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cutset.cli.terminal.Terminal;

/** Runs the usual commands on the examples, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    public static void main(String[] arguments) throws IOException {
        Path examples = Path.of(arguments[0]);
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        for (String command : List.of(
                "infer greenhouse.bif --observe Wilting=yes",
                "infer greenhouse.bif --evidence greenhouse.evidence.json --format json",
                "infer greenhouse.bif --cases greenhouse.cases.csv --format csv",
                "infer rain.json --method direct --draws 100",
                "infer kennel.csv --recessive 0.1",
                "infer blood-groups.json --format json",
                "explain blood-groups.json",
                "inspect kennel.csv",
                "sample rain.json --draws 4",
                "compare rain.json --methods esip,blocks --draws 40",
                "mim weights.json --burn-in 1 --draws 8",
                "evaluate flock.json",
                "fit kennel.csv --recessive fit",
                "suggest kennel.csv --recessive 0.1",
                "ibd cousins.ped",
                "impute chip.csv --genotypes chip.bed")) {
            Main.run(
                    silent,
                    Arrays.stream(command.split(" ", -1))
                            .map(word -> word.matches(".*\\.[a-z]+")
                                    ? examples.resolve(word).toString()
                                    : word)
                            .toArray(String[]::new));
        }
        // Networks are often passed round gzipped.
        Path packed = Files.createTempFile("cutset", ".bif.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(examples.resolve("greenhouse.bif"), out);
        }
        Main.run(silent, "infer", packed.toString());
        Files.delete(packed);
        // The real entry point has classes of its own. It exits, so it comes last.
        Main.main(new String[] {"--version"});
    }
}
